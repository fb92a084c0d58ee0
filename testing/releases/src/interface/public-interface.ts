import type { JsonSchema } from './schemas';

/**
 * Named things, each with what a program may rely on. For example, the flag `wagewright serve --port` has the facts
 * `takes a value` and `variable WAGEWRIGHT_PORT`. `compare-facts.ts` says how facts may change.
 */
export type Facts = Record<string, string[]>;

/** What is sent to a route or an MCP tool, and what comes back, by status. */
export interface Call {
  readonly request: JsonSchema;
  readonly answers: Record<string, JsonSchema>;
}

/** All that programs outside the project may rely on. `interface.json` holds one. */
export interface PublicInterface {
  /** By their kind, such as `flag`. */
  readonly facts: Record<string, Facts>;
  /** By names such as `GET /api/tenants`. */
  readonly calls: Record<string, Call>;
  /** What the `$ref` of a schema names. */
  readonly schemas: Record<string, JsonSchema>;
}

export function addFacts(facts: Facts, name: string, ...added: string[]): void {
  facts[name] = [...new Set([...(Object.hasOwn(facts, name) ? (facts[name] ?? []) : []), ...added])];
}

/** For things that only have to be there. */
export function namesOnly(names: Iterable<string>): Facts {
  return Object.fromEntries(Array.from(names, (name) => [name, []]));
}

export interface Parameter {
  readonly text: string;
  readonly isOptional: boolean;
}

/** Such as `(string name; [int count]) => decimal`. A later release may add optional parameters at the end. */
export function signature(parameters: readonly Parameter[], result = ''): string {
  const texts = parameters.map(({ text, isOptional }) => (isOptional ? `[${text}]` : text).replaceAll(';', ','));
  return `(${texts.join('; ')}) => ${result || 'void'}`;
}
