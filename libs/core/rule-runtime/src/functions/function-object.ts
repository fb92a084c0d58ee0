import type { PayrollScope, RuleScope } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';

/** The object that compiled code calls the rule API on. One object serves one call of a rule, so it holds little. */
export class FunctionObject<Scope extends RuleScope = RuleScope> {
  readonly payroll: PayrollScope;

  constructor(readonly scope: Scope) {
    this.payroll = scope.payroll;
  }

  get clock(): Instant {
    return this.payroll.now;
  }
}
