import { isJsonObject, type JsonObject, type OverrideType } from '@wagewright/values';
import { type ClusterSet, fromJsonText, type JsonText, type Rule, type RuleId } from '../model';
import { hasAllClusters } from './clusters';
import type { MergeRule } from './merge-rules';

/** The definitions of one object in several layers, the top one first. */
export type Stack<Definition> = readonly [Definition, ...Definition[]];

export interface Layered {
  readonly overrideType: OverrideType;
  readonly clusters?: readonly string[];
}

export interface StackFilter {
  /** Definitions outside it are left out before they are stacked. */
  readonly clusterSet?: ClusterSet | null;
  /** What the top definition must have. The default, Active, drops the objects that a higher layer switches off. */
  readonly overrideType?: OverrideType;
}

/** A plan keeps maps as JSON text, and merging parses them. */
export type Merged<Definition> = {
  [Name in keyof Definition]: Name extends 'attributes' | 'valueAttributes' ? JsonObject | null : Definition[Name];
};

/** Groups definitions, which must come top layer first, into one stack for each object. */
export function stackDefinitions<Definition extends Layered>(
  rule: MergeRule<NoInfer<Definition>>,
  definitions: readonly Definition[],
  { clusterSet = null, overrideType = 'Active' }: StackFilter = {},
): Stack<Definition>[] {
  const included = definitions.filter((definition) => hasAllClusters(definition, clusterSet));
  return [...Map.groupBy(included, rule.key).values()].flatMap(([top, ...lower]): Stack<Definition>[] =>
    top?.overrideType === overrideType ? [[top, ...lower]] : [],
  );
}

/** Entries that are objects, such as slots, are told apart by their names. */
function distinct(entries: readonly unknown[]): unknown[] {
  const identify = (entry: unknown): unknown => (isJsonObject(entry) ? (entry['name'] ?? entry) : entry);
  return [...Map.groupBy(entries, identify).values()].map(([first]) => first);
}

function mergeMaps(topFirst: readonly unknown[]): object | null {
  if (topFirst.length === 0) return null;
  const maps = (topFirst as (object | JsonText)[]).map((map) => (typeof map === 'string' ? fromJsonText(map) : map));
  return Object.fromEntries(maps.reverse().flatMap((map) => Object.entries(map ?? {})));
}

/** The object that a stack adds up to. It has the properties of the top definition, and no others. */
export function mergeStack<Definition extends object>(
  { first = [], joined = [], byKey = [] }: MergeRule<NoInfer<Definition>>,
  stack: Stack<Definition>,
): Merged<Definition> {
  const properties = Object.entries(stack[0]).map(([name, topValue]: [string, unknown]): [string, unknown] => {
    const values = stack.map((definition) => definition[name as keyof Definition]).filter((value) => value !== null);
    if (first.includes(name) || name.endsWith('Localizations'))
      return [name, values.find((value) => value !== '') ?? null];
    if (joined.includes(name)) return [name, distinct(values.flat())];
    if (byKey.includes(name)) return [name, mergeMaps(values)];
    // Each layer runs only its own actions. They are shown together, repeats included.
    return [name, name.endsWith('Actions') ? values.flat() : topValue];
  });
  return Object.fromEntries(properties) as Merged<Definition>;
}

/** The rules that run for one function, top layer first. A sealed rule blocks the others, and the lowest sealed one wins. */
export function stackedRules<Definition>(
  stack: Stack<Definition>,
  pick: (definition: Definition) => RuleId,
  rules: readonly Rule[],
): number[] {
  const ids = stack.map(pick).filter((id) => id !== null);
  const sealed = ids.findLast((id) => rules[id]?.sealed);
  return sealed === undefined ? ids : [sealed];
}
