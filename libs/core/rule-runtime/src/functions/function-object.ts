import type { PayrollScope, RuleScope } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';

/** The object that compiled code calls the rule API on. One object serves one call of a rule, so it holds little. */
export class FunctionObject<Scope extends RuleScope = RuleScope> {
  // With `declare`, each field is written once for a call, and not first set to undefined.
  declare readonly scope: Scope;
  declare readonly payroll: PayrollScope;

  constructor(scope: Scope) {
    this.scope = scope;
    this.payroll = scope.payroll;
  }

  get clock(): Instant {
    return this.payroll.now;
  }
}
