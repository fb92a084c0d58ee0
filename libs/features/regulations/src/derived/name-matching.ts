/** Whether a query's names ask for this one. They may differ in letter case, and leave out the namespace. */
export function isNamedBy(wanted: readonly string[], name: string, namespaces: readonly string[]): boolean {
  const prefixes = ['', ...namespaces.map((namespace) => `${namespace}.`)];
  const isMeant = (text: string): boolean =>
    prefixes.some((prefix) => (prefix + text).toLowerCase() === name.toLowerCase());
  return wanted.length === 0 || wanted.some(isMeant);
}
