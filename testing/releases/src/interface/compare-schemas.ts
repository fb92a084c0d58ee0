import { type JsonSchema, LOWER_BOUNDS, UPPER_BOUNDS } from './schemas';

/** A request must still take all that it took. An answer must still give all that it gave. */
export type Direction = 'request' | 'answer';

type Table = Record<string, JsonSchema>;

function resolve(schema: JsonSchema, table: Table): JsonSchema {
  if (schema.$ref === undefined) return schema;
  const target = table[schema.$ref];
  if (!target) throw new Error(`There is no schema ${schema.$ref}`);
  return resolve(target, table);
}

function describeType({ type, format }: JsonSchema): string {
  return `${[type ?? 'any'].flat().join(' or ')}${format ? ` (${format})` : ''}`;
}

function lostValues(released: JsonSchema, current: JsonSchema, direction: Direction): string[] {
  const { enum: values } = current;
  if (!values) return [];
  if (!released.enum) return direction === 'request' ? [`now takes only ${values.join(', ')}`] : [];
  return released.enum.filter((value) => !values.includes(value)).map((value) => `has lost the value ${String(value)}`);
}

function narrowedInput(released: JsonSchema, current: JsonSchema): string[] {
  const bounds = [
    ...LOWER_BOUNDS.filter((bound) => (current[bound] ?? -Infinity) > (released[bound] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((bound) => (current[bound] ?? Infinity) < (released[bound] ?? Infinity)),
  ];
  const [before, after] = [released, current].map((schema) => JSON.stringify(schema.default));
  const isClosed = current.additionalProperties === false && released.additionalProperties !== false;
  return [
    ...bounds.map((bound) => `has the ${bound} ${current[bound]}, and had ${released[bound] ?? 'none'}`),
    ...(released.nullable && !current.nullable ? ['no longer takes null'] : []),
    ...(current.pattern && current.pattern !== released.pattern ? [`must now match ${current.pattern}`] : []),
    ...(before && before !== after ? [`has the default ${after ?? 'none'}, and had ${before}`] : []),
    ...(isClosed ? ['no longer takes unknown fields'] : []),
  ];
}

/** Compares the schemas of two interfaces by their structure, so that their names may change. */
export class SchemaComparison {
  /** The pairs being compared, since a schema may contain itself. */
  private readonly open = new Set<string>();

  constructor(
    private readonly releasedTable: Table,
    private readonly currentTable: Table,
    private readonly direction: Direction,
  ) {}

  /** A sentence for each break, which begins with `place`. */
  breaks(released: JsonSchema, current: JsonSchema, place: string): string[] {
    const pair = released.$ref === undefined ? null : JSON.stringify([released.$ref, current]);
    if (pair && this.open.has(pair)) return [];
    if (pair) this.open.add(pair);
    const found = this.compare(resolve(released, this.releasedTable), resolve(current, this.currentTable), place);
    if (pair) this.open.delete(pair);
    return found;
  }

  private compare(released: JsonSchema, current: JsonSchema, place: string): string[] {
    const isRequest = this.direction === 'request';
    const nullBreaks = !isRequest && current.nullable && !released.nullable ? ['may now be null'] : [];
    const own = [
      ...lostValues(released, current, this.direction),
      ...(isRequest ? narrowedInput(released, current) : nullBreaks),
    ].map((fault) => `${place} ${fault}`);
    if (released.anyOf || current.anyOf) return [...own, ...this.compareChoices(released, current, place)];

    const [before, after] = [describeType(released), describeType(current)];
    if (before !== after) return [`${place} has the type ${after}, and had ${before}`];
    const [others, currentOthers] = [released.additionalProperties, current.additionalProperties];
    return [
      ...own,
      ...this.compareFields(released, current, place),
      ...(released.items ? this.breaks(released.items, current.items ?? {}, `${place}[]`) : []),
      ...(typeof others === 'object' && typeof currentOthers === 'object'
        ? this.breaks(others, currentOthers, `${place}.*`)
        : []),
    ];
  }

  /** Each released choice must live on in some current one. The closest of the same type explains why it does not. */
  private compareChoices(released: JsonSchema, current: JsonSchema, place: string): string[] {
    const choices = current.anyOf ?? [current];
    const lost = (released.anyOf ?? [released]).flatMap((choice) => {
      const type = describeType(resolve(choice, this.releasedTable));
      const alike = choices.filter((other) => describeType(resolve(other, this.currentTable)) === type);
      const [closest] = alike.map((other) => this.breaks(choice, other, place)).sort((a, b) => a.length - b.length);
      return closest ?? [`${place} can no longer be of the type ${type}`];
    });
    const isWider = this.direction === 'answer' && !released.anyOf && choices.length > 1;
    return isWider ? [...lost, `${place} may now be of another type than ${describeType(released)}`] : lost;
  }

  private compareFields(released: JsonSchema, current: JsonSchema, place: string): string[] {
    const changed = Object.entries(released.properties ?? {}).flatMap(([name, field]) => {
      const currentField = current.properties?.[name];
      return currentField ? this.breaks(field, currentField, `${place}.${name}`) : [`${place}.${name} is gone`];
    });
    const [before, after] = [released.required ?? [], current.required ?? []];
    const presence =
      this.direction === 'request'
        ? after.filter((name) => !before.includes(name)).map((name) => `${place}.${name} is now required`)
        : before
            .filter((name) => !after.includes(name) && current.properties?.[name])
            .map((name) => `${place}.${name} may now be missing`);
    return [...changed, ...presence];
  }
}
