export interface Diagnostic {
  /** `expression`, `actions` or a script's name. */
  readonly source: string;
  /** From 1. For actions, the entry of the list. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly message: string;
}

export type SourcePlace = Omit<Diagnostic, 'message'>;

function describe({ source, line, column, message }: Diagnostic): string {
  if (source === 'actions') return `action ${line}, column ${column}: ${message}`;
  const script = source === 'expression' ? '' : `script ${source}, `;
  return `${script}line ${line}, column ${column}: ${message}`;
}

export class RuleCompileError extends Error {
  override readonly name = 'RuleCompileError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(describe).join('\n'));
  }
}

export function refuse({ source, line, column }: SourcePlace, message: string): never {
  throw new RuleCompileError([{ source, line, column, message }]);
}
