// Node 24 has JSON source text access, which TypeScript's own declarations lack.
interface JsonWithSourceText {
  rawJSON(text: string): unknown;
  parse(text: string, reviver: (key: string, value: unknown, context: { source?: string }) => unknown): unknown;
}

const json = JSON as unknown as JsonWithSourceText;

/** A stand-in that `JSON.stringify` writes as exactly this text. */
export function rawJsonNumber(text: string): unknown {
  return json.rawJSON(text);
}

/** Parses JSON, handing the text of each number to `readNumber`. */
export function parseWithNumberText(text: string, readNumber: (source: string) => unknown): unknown {
  return json.parse(text, (_key, value, { source }) =>
    typeof value === 'number' && source !== undefined ? readNumber(source) : value,
  );
}
