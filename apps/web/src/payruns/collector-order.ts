import { derivedPayroll } from '@wagewright/contracts';
import { useCall } from '../api/queries';
import { useWorkspace } from '../session/workspace';

/** Puts collectors last, in the order in which wage types first feed them: gross before net, whatever their names. */
export function useCollectorOrder(): <Item>(
  items: readonly Item[],
  collectorOf: (item: Item) => string | null,
) => Item[] {
  const { tenantId, payroll } = useWorkspace();
  const wageTypes = useCall(
    derivedPayroll.wageTypes,
    { tenantId, payrollId: payroll?.id ?? 0 },
    {},
    { enabled: payroll !== null },
  );
  const names = [...new Set(wageTypes.data?.flatMap(({ collectors }) => collectors))];
  const collectorRank = (name: string | null): number => {
    if (name === null) return -1;
    return names.includes(name) ? names.indexOf(name) : names.length;
  };
  return (items, collectorOf) =>
    items.toSorted((left, right) => collectorRank(collectorOf(left)) - collectorRank(collectorOf(right)));
}
