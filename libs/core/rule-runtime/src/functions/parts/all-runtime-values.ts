import type { PayrunEndRuleScope } from '@wagewright/engine';
import { Dictionary } from '../../dotnet';
import { functionPart } from '../composition';

/** The runtime values of the job and of all its employees, once the last one is calculated. */
export class AllRuntimeValues extends functionPart<PayrunEndRuleScope>() {
  getPayrunRuntimeValues(): Dictionary<string, string> {
    return new Dictionary(this.scope.payrun.payrunValues.entries());
  }

  getEmployeeRuntimeValues(employeeIdentifier: string): Dictionary<string, string> {
    return new Dictionary(this.scope.end.employeeValues.get(employeeIdentifier));
  }

  getRuntimeValuesEmployees(): string[] {
    return [...this.scope.end.employeeValues.keys()];
  }
}
