import type { WageTypeAvailableRuleScope } from '@wagewright/engine';
import { Decimal } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** The wage type that a payrun may skip. */
export class CandidateWageType extends functionPart<WageTypeAvailableRuleScope>() {
  get wageTypeNumber(): Decimal {
    return this.scope.wageType.number;
  }

  getWageTypeAttribute(name: string): unknown {
    return readAttribute(this.scope.wageType.attributes, name);
  }

  getWageTypeAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getWageTypeAttribute(name), defaultValue);
  }
}
