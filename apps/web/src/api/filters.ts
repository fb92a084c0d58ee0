export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** The filter knows letter case, so the usual ways to write a word are all tried. */
export function searchFilter(names: readonly string[], search: string): string {
  const lower = search.toLowerCase();
  const capitalised = lower.replace(/(?<=^|[\s-])\p{L}/gu, (letter) => letter.toUpperCase());
  const spellings = new Set([
    search,
    lower,
    search.toUpperCase(),
    lower.charAt(0).toUpperCase() + lower.slice(1),
    capitalised,
  ]);
  return names.flatMap((name) => [...spellings].map((text) => `contains(${name}, ${quoted(text)})`)).join(' or ');
}

/** Joins the conditions that are given. Null is no filter. */
export function allOf(...conditions: readonly (string | false | null)[]): string | null {
  return conditions.flatMap((condition) => (condition ? `(${condition})` : [])).join(' and ') || null;
}
