/** What a generic method learns about a type argument. `decimal?` is `decimal` with `nullable` set. */
export interface TypeArgument {
  readonly name: string;
  readonly nullable: boolean;
  readonly arguments: readonly TypeArgument[];
  readonly enumValues?: Readonly<Record<string, number>>;
  /** For a class whose instances can be told from those of others. */
  readonly isInstance?: (value: unknown) => boolean;
}
