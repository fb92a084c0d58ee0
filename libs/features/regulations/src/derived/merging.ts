import { firstSet, type Stack } from '@wagewright/engine';
import { isJsonObject } from '@wagewright/values';

type Keys<Item, Value> = { [Key in keyof Item]-?: Item[Key] extends Value ? Key : never }[keyof Item];

/** How the definitions of one object add up. Any other property is the top layer's. */
export interface Merging<Item> {
  /** The first that is set, from the top. All localisations are merged so. */
  readonly first?: readonly (keyof Item)[];
  readonly joined?: readonly Keys<Item, readonly unknown[]>[];
  /** The higher layer wins each key. */
  readonly byKey?: readonly Keys<Item, object | null>[];
}

function distinct(entries: readonly unknown[]): unknown[] {
  const identityOf = (entry: unknown): unknown => (isJsonObject(entry) ? (entry['name'] ?? entry) : entry);
  return [...Map.groupBy(entries, identityOf).values()].map(([first]) => first);
}

export function merged<Item extends object>(stack: Stack<Item>, merging: Merging<NoInfer<Item>>): Item {
  const [top] = stack;
  const result = { ...top } as Record<keyof Item, unknown>;
  const names = Object.keys(top) as (keyof Item & string)[];
  const valuesOf = (name: keyof Item): unknown[] => stack.map((entry) => entry[name]).filter((value) => value !== null);

  for (const name of [...(merging.first ?? []), ...names.filter((key) => key.endsWith('Localizations'))]) {
    result[name] = firstSet(stack, (entry) => entry[name]);
  }
  for (const name of merging.joined ?? []) result[name] = distinct(valuesOf(name).flat());
  // Each layer runs only its own actions. They are shown together, repeats included.
  for (const name of names.filter((key) => key.endsWith('Actions'))) result[name] = valuesOf(name).flat();
  for (const name of merging.byKey ?? []) {
    const maps = valuesOf(name).reverse() as object[];
    result[name] = maps.length === 0 ? null : Object.fromEntries(maps.flatMap((map) => Object.entries(map)));
  }
  return result as Item;
}

/** Whether a query's names ask for this one. They may differ in letter case, and leave out the namespace. */
export function isNamedBy(wanted: readonly string[], name: string, namespaces: readonly string[]): boolean {
  const prefixes = ['', ...namespaces.map((namespace) => `${namespace}.`)];
  const isMeant = (text: string): boolean =>
    prefixes.some((prefix) => (prefix + text).toLowerCase() === name.toLowerCase());
  return wanted.length === 0 || wanted.some(isMeant);
}
