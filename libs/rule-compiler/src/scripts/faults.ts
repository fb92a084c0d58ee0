import { RuleCompileError } from '../diagnostics';

/** The first fault of each script. A faulty declaration is left out, so that the fault is blamed on its script alone. */
export class Faults {
  private readonly byScript = new Map<string, RuleCompileError>();

  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof RuleCompileError)) throw error;
      const source = error.diagnostics[0]?.source ?? '';
      if (!this.byScript.has(source)) this.byScript.set(source, error);
      return undefined;
    }
  }

  check(scriptName: string): void {
    const fault = this.byScript.get(scriptName);
    if (fault) throw fault;
  }
}
