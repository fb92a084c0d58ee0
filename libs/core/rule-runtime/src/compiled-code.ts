/**
 * A rule's or script's `code` is the JSON of a list of these. Line n of the JavaScript comes from line n of the
 * source, so that a stack trace leads to the author's line at no cost to rules that do not fail.
 */
export interface CodeUnit {
  /** `actions`, `expression` or a script's name. */
  readonly source: string;
  /** An expression: a function of the library and the TypeScript support, which returns the function to run. */
  readonly javaScript: string;
}
