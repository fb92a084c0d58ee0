import { caseHistories, type CaseHistory, type CaseValue, type Employee } from '@wagewright/contracts';
import type { CaseType, Instant } from '@wagewright/values';
import type { Culture } from '../format/culture';
import { useWorkspace } from '../session/workspace';

/** Whose cases: an employee's, or the tenant's own of one type. */
export interface CaseOwner {
  readonly caseType: CaseType;
  readonly employee: Employee | null;
}

export function ownerPagePath({ caseType, employee }: CaseOwner): string {
  return employee ? `employees/${employee.id}` : `shared-cases/${caseType.toLowerCase()}`;
}

interface OwnHistory {
  readonly history: typeof caseHistories.Employee;
  readonly ids: Readonly<Record<'tenantId' | 'employeeId', number>>;
  /** Null for an employee user, who sees all their divisions. */
  readonly divisionId: number | null;
}

/** The routes of the four case types differ only in that an employee's have one more id. */
export function useHistory({ caseType, employee }: CaseOwner): OwnHistory {
  const { tenantId, payroll } = useWorkspace();
  return {
    history: caseHistories[caseType] as CaseHistory as typeof caseHistories.Employee,
    ids: { tenantId, employeeId: employee?.id ?? 0 },
    divisionId: payroll?.divisionId ?? null,
  };
}

interface NamedValue {
  readonly caseFieldName: string;
  readonly caseFieldNameLocalizations: Record<string, string> | null;
  readonly caseSlot: string | null;
}

export function formatFieldLabel(
  { caseFieldName, caseFieldNameLocalizations, caseSlot }: NamedValue,
  culture: Culture,
): string {
  const name = culture.localized(caseFieldName, caseFieldNameLocalizations);
  return caseSlot ? `${name} (${caseSlot})` : name;
}

/** Null unless the value is an ending, which is stored from the day after the last. */
export function lastDayOf({ operation, start }: Pick<CaseValue, 'operation' | 'start'>): Instant | null {
  return operation === 'End' && start ? start.addDays(-1) : null;
}
