import type { CaseAvailableRuleScope, CaseChangeRuleScope, CaseScope } from '@wagewright/engine';
import type { CaseType } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { fromJson } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** The case that a rule belongs to. */
export class CurrentCase extends functionPart<CaseAvailableRuleScope | CaseChangeRuleScope>() {
  private get case(): CaseScope {
    const { scope } = this;
    return scope.kind === 'caseAvailable' ? scope.case : scope.change.case;
  }

  get caseName(): string {
    return this.case.name;
  }

  get caseType(): CaseType {
    return this.case.caseType;
  }

  getCaseAttribute(name: string): unknown {
    return fromJson(this.case.attributes.get(name));
  }

  getCaseAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getCaseAttribute(name), defaultValue);
  }
}
