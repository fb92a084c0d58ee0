import { Decimal } from '@wagewright/values';
import { ActionValue } from '../../values/action-value';
import { functionPart } from '../composition';
import type { InPayrun } from '../payrun-scope';

/** The wage types and collectors of the running pass. */
export class RunningTotals extends functionPart<InPayrun>() {
  getWageTypeNumber(wageTypeName: string): Decimal {
    return this.scope.payrun.wageTypeNumberOf(wageTypeName) ?? Decimal.zero;
  }

  getWageTypeName(wageTypeNumber: Decimal): string | null {
    return this.scope.payrun.wageTypeNameOf(wageTypeNumber);
  }

  getWageType(numberOrName: Decimal | string): Decimal {
    return this.scope.payrun.wageTypeValue(numberOrName);
  }

  getCollector(collectorName: string): Decimal {
    return this.scope.payrun.collectorValue(collectorName);
  }

  getWageTypeAction(numberOrName: Decimal | string): ActionValue {
    return new ActionValue(this.getWageType(numberOrName));
  }

  getCollectorAction(name: string): ActionValue {
    return new ActionValue(this.getCollector(name));
  }
}
