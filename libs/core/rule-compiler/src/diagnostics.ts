import { MAX_DIAGNOSTICS } from './limits';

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

/** Gathers the faults of steps that do not depend on each other. */
export class FaultList {
  private readonly diagnostics: Diagnostic[] = [];

  get length(): number {
    return this.diagnostics.length;
  }

  attempt<Result>(step: () => Result): Result | undefined {
    if (this.length >= MAX_DIAGNOSTICS) return undefined;
    try {
      return step();
    } catch (error) {
      if (!(error instanceof RuleCompileError)) throw error;
      this.add(error.diagnostics);
      return undefined;
    }
  }

  add(diagnostics: readonly Diagnostic[]): void {
    const isNew = (diagnostic: Diagnostic): boolean =>
      !this.diagnostics.some((known) => describe(known) === describe(diagnostic));
    for (const diagnostic of diagnostics)
      if (this.length < MAX_DIAGNOSTICS && isNew(diagnostic)) this.diagnostics.push(diagnostic);
  }

  check(): void {
    if (this.length > 0) throw new RuleCompileError(this.diagnostics);
  }
}
