import { FaultList, RuleCompileError } from '../diagnostics';

/** The faults of each script. A faulty declaration is left out, so that the fault is blamed on its script alone. */
export class Faults {
  private readonly byScript = new Map<string, FaultList>();

  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof RuleCompileError)) throw error;
      const source = error.diagnostics[0]?.source ?? '';
      const faults = this.byScript.get(source) ?? new FaultList();
      faults.add(error.diagnostics);
      this.byScript.set(source, faults);
      return undefined;
    }
  }

  check(scriptName: string): void {
    this.byScript.get(scriptName)?.check();
  }
}
