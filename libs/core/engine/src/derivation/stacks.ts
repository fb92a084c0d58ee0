import type { JsonObject, OverrideType } from '@wagewright/values';
import { type ClusterSet, fromJsonText, type JsonText, type Rule, type RuleId } from '../model';

/** The definitions of one object in several layers, the top one first. */
export type Stack<Entry> = readonly [Entry, ...Entry[]];

/** Groups entries that come top layer first, and drops the objects that their top entry switches off. */
export function stacksOf<Entry extends { readonly overrideType: OverrideType }>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Stack<Entry>[] {
  const stacks = new Map<string, [Entry, ...Entry[]]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const stack = stacks.get(key);
    if (stack) stack.push(entry);
    else stacks.set(key, [entry]);
  }
  return [...stacks.values()].filter(([top]) => top.overrideType === 'Active');
}

export function firstSet<Entry, Value>(stack: Stack<Entry>, pick: (entry: Entry) => Value | null): Value | null {
  return stack.map(pick).find((value) => value !== null && value !== '') ?? null;
}

export function joined<Entry>(stack: Stack<Entry>, pick: (entry: Entry) => readonly string[]): string[] {
  return [...new Set(stack.flatMap(pick))];
}

/** The higher layer wins each key. */
export function mergedByKey<Entry>(stack: Stack<Entry>, pick: (entry: Entry) => JsonText | null): JsonObject | null {
  const maps = stack.map((entry) => fromJsonText(pick(entry))).filter((map) => map !== null);
  return maps.length === 0 ? null : Object.fromEntries(maps.reverse().flatMap((map) => Object.entries(map)));
}

/** The rules of one function, top layer first. The lowest sealed one shuts out all others. */
export function rulesOf<Entry>(stack: Stack<Entry>, pick: (entry: Entry) => RuleId, rules: readonly Rule[]): number[] {
  const ids = stack.map(pick).filter((id) => id !== null);
  const sealed = ids.findLast((id) => rules[id]?.sealed);
  return sealed === undefined ? ids : [sealed];
}

interface Clustered {
  readonly clusters: readonly string[];
}

function isExcluded({ clusters }: Clustered, set: ClusterSet): boolean {
  return set.excludeClusters.some((cluster) => clusters.includes(cluster));
}

/** Without a set, everything passes. */
export function hasAllClusters(entry: Clustered, set: ClusterSet | null): boolean {
  if (set === null) return true;
  return set.includeClusters.every((cluster) => entry.clusters.includes(cluster)) && !isExcluded(entry, set);
}

export function hasAnyCluster(entry: Clustered, set: ClusterSet): boolean {
  const included = set.includeClusters;
  const isIncluded = included.length === 0 || included.some((cluster) => entry.clusters.includes(cluster));
  return isIncluded && !isExcluded(entry, set);
}
