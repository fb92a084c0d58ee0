const NULL_ACCESS = /properties of null|null is not|is not iterable|on null/;

export function isNullAccess(error: unknown): boolean {
  return error instanceof TypeError && NULL_ACCESS.test(error.message);
}

function describe(error: unknown): string {
  if (isNullAccess(error)) return 'A value that the rule uses is null';
  return error instanceof Error ? error.message : String(error);
}

/** An error at run time, with the author's line. */
export class RuleFailure extends Error {
  override readonly name = 'RuleFailure';

  constructor(
    cause: unknown,
    /** `expression`, `actions` or a script's name. */
    readonly source: string,
    readonly line: number,
  ) {
    const script = source === 'expression' ? '' : `script ${source}, `;
    super(`${source === 'actions' ? 'action' : `${script}line`} ${line}: ${describe(cause)}`, { cause });
  }
}
