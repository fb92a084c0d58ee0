import { employees } from '@wagewright/contracts';
import { useList } from '../api/queries';
import { fullName } from '../format/words';
import { useWorkspace } from '../session/workspace';

interface OfEmployee {
  readonly employeeId: number | null;
  readonly employeeIdentifier: string;
}

/** Names the employees of one page of a list. One who has been deleted keeps their identifier. */
export function useEmployeeNames(items: readonly OfEmployee[]): (item: OfEmployee) => string {
  const { tenantId } = useWorkspace();
  const ids = [...new Set(items.map(({ employeeId }) => employeeId))];
  const named = useList(employees.list, { tenantId }, `id in (${ids.join()})`, { enabled: ids.length > 0 });
  return ({ employeeId, employeeIdentifier }) => {
    const employee = named.data?.find(({ id }) => id === employeeId);
    return employee ? fullName(employee) : employeeIdentifier;
  };
}
