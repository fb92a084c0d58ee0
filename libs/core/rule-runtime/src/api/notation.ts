/** The same lines of the API table for each of some words. */
export function forEach(words: readonly string[], lines: (word: string) => string): string {
  return words.map(lines).join('\n');
}

export function camelCase(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** A method that gives an `object`, and its generic overload, which converts it and takes a default. */
export function withGenericOverload(name: string, parameters: string, doc: string): string {
  return `
  object ${name}(${parameters}) // ${doc}
  T ${name}<T>(${parameters}, T defaultValue = default) => ${camelCase(name)}As // The same, converted, or the default.`;
}
