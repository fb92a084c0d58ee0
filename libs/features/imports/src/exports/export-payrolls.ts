import { type ChangeKey, readWholeChanges } from '@wagewright/cases';
import { ApiError, clusterSetNameFields, type Payroll } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { StreamedObject } from '@wagewright/files';
import { payrollLayerStore } from '@wagewright/regulations';
import { chunksOf } from '@wagewright/utilities';
import { itemPages } from './export-definitions';

const CHANGES_PER_PAGE = 1000;

export type NamesById = Record<
  'users' | 'divisions' | 'employees' | 'payrolls' | 'payruns',
  ReadonlyMap<number | null, string>
>;

export interface PayrollExport {
  readonly session: Session;
  readonly tenantId: number;
  readonly names: NamesById;
  /** Revisions mean something only beside the jobs that were pinned to them. */
  readonly hasRevisions: boolean;
}

async function* changePages(
  { session, names, hasRevisions }: PayrollExport,
  keys: readonly (ChangeKey & { readonly position: number })[],
): AsyncGenerator<object[]> {
  for (const page of chunksOf(keys, CHANGES_PER_PAGE)) {
    const changes = await readWholeChanges(
      session,
      page.map(({ id }) => id),
    );
    yield page.flatMap(({ id, caseType, revision, position }) => {
      const { head, values = [] } = changes.get(id) ?? {};
      const [first] = values;
      if (!head || !first) return [];
      return {
        userIdentifier: names.users.get(head.userId),
        employeeIdentifier: names.employees.get(head.employeeId),
        reason: head.reason,
        forecast: first.forecast,
        created: head.created,
        stored: {
          caseType,
          cancellationType: head.cancellationType,
          position,
          revision: hasRevisions ? revision : null,
        },
        case: {
          caseName: head.validationCaseName ?? first.caseName,
          values: values.map(({ caseName, forecast, ...value }) => ({
            ...value,
            divisionName: names.divisions.get(value.divisionId),
          })),
        },
      };
    });
  }
}

/** Values belong to no payroll, but a file lists them under one: that of their division, or else the first. */
export function payrollsOf(
  context: PayrollExport,
  all: readonly Payroll[],
  chosen: readonly Payroll[],
  keys: readonly ChangeKey[],
): StreamedObject[] {
  const { session, tenantId, names } = context;
  if (keys.length > 0 && all.length === 0)
    throw new ApiError(409, 'The tenant has case values, but no payroll under which a file could list them.');
  const byPayroll = Map.groupBy(
    keys.map((key, position) => ({ ...key, position })),
    (key) => all.find(({ divisionId }) => divisionId === key.divisionId) ?? all[0],
  );
  return all.flatMap((payroll) => {
    const cases = changePages(context, byPayroll.get(payroll) ?? []);
    if (!chosen.includes(payroll))
      return byPayroll.has(payroll)
        ? [new StreamedObject({ name: payroll.name, updateMode: 'NoUpdate' }, { cases })]
        : [];
    const clusterSet = Object.fromEntries(Object.entries(payroll).filter(([name]) => name in clusterSetNameFields));
    const own = Object.fromEntries(Object.entries(payroll).filter(([name]) => !(name in clusterSetNameFields)));
    const layers = itemPages(session, payrollLayerStore, { tenantId, payrollId: payroll.id });
    return [
      new StreamedObject(
        { ...own, divisionName: names.divisions.get(payroll.divisionId), clusterSet },
        { layers, cases },
      ),
    ];
  });
}
