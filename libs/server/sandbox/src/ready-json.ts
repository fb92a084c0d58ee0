/** JSON text, such as Postgres has written, that is passed on without being parsed. */
export class ReadyJson {
  constructor(readonly text: string) {}
}

/** An object any of whose properties may already be JSON. */
export type PartlyReady<Whole> = { readonly [Name in keyof Whole]: Whole[Name] | ReadyJson };

export function jsonOf<Whole extends object>(parts: PartlyReady<Whole>): string {
  const members = Object.entries(parts)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `${JSON.stringify(name)}:${value instanceof ReadyJson ? value.text : JSON.stringify(value)}`,
    );
  return `{${members.join(',')}}`;
}
