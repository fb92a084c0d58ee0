import { readCaseValueRows } from '@wagewright/cases';
import { ApiError, type CaseField, type Employee, type payDocuments } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { fromTicks, ReportedValues } from '@wagewright/engine';
import { divisionStore, employeeStore, isInDivision, tenantStore } from '@wagewright/organisation';
import { localizedName } from '@wagewright/payruns';
import type { Command } from '@wagewright/platform';
import { derivedCaseFields, PayrollLayers } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { contentKinds, Decimal, DEFAULT_CULTURE, quote } from '@wagewright/values';
import { Culture } from '../documents/cultures';
import type { ReportData, Row } from '../documents/tables';
import { columnsOf, employeeCells, employeeColumns } from './tables';

const EMPLOYEES_PER_PAGE = 500;

const columns = [
  ...employeeColumns,
  ...columnsOf('text', 'Field', 'Slot', 'Text'),
  ...columnsOf('decimal', 'Number'),
  ...columnsOf('date', 'Start', 'End', 'Entered'),
];

async function chosenFields(layers: PayrollLayers, names: readonly string[]): Promise<CaseField[]> {
  const fields = (await derivedCaseFields(layers))
    .filter(({ holder }) => holder.caseType === 'Employee')
    .map(({ field }) => field);
  const unknown = names.find((name) => !fields.some((field) => layers.isNamed([name], field.name)));
  if (unknown !== undefined) throw new ApiError(400, `The payroll has no employee's case field ${quote(unknown)}`);
  return fields.filter(({ name }) => layers.isNamed(names, name));
}

/** A row for each employee, field and slot that has a value in force. */
export async function employeeCaseValuesOf(
  session: Session,
  { ids, query }: Command<typeof payDocuments.caseValues>,
): Promise<ReportData> {
  const { tenantId } = ids;
  const clock = now();
  const valueDate = query.valueDate ?? clock;
  const layers = await PayrollLayers.open(session, ids, { regulationDate: valueDate, evaluationDate: clock });
  const fields = await chosenFields(layers, query.caseFieldNames);
  const division = await divisionStore.get(session, ids, layers.payroll.divisionId);
  const culture =
    query.culture ?? division.culture ?? (await tenantStore.get(session, {}, tenantId)).culture ?? DEFAULT_CULTURE;
  const chosen =
    query.employeeId === null
      ? sql`status = 'Active'`
      : sql`id = ${(await employeeStore.get(session, ids, query.employeeId)).id}`;
  const members = await session.rows<{ id: number }>(sql`
    SELECT id FROM ${employeeStore.table.name}
    WHERE ${employeeStore.ownedBy(ids)} AND ${isInDivision(division.name)} AND ${chosen} ORDER BY identifier`);
  const visibility = { divisionId: division.id, forecast: null, createdBefore: clock.addTicks(1n), startedBy: null };

  const employeeRows = (employee: Employee, values: ReportedValues): Row[] =>
    fields.flatMap((field) =>
      values
        .inForce(field, valueDate)
        .map(({ slot, value, start, end, created }) => [
          ...employeeCells({ employee }),
          localizedName(field.name, field.nameLocalizations, culture),
          slot,
          ...(['decimal', 'integer'].includes(contentKinds[field.valueType])
            ? [null, Decimal.tryParse(value ?? '')?.toString() ?? null]
            : [value, null]),
          ...[start, end, created].map((ticks) => ticks && fromTicks(ticks).toString()),
        ]),
    );

  async function* pages(): AsyncGenerator<Row[]> {
    for (let first = 0; first < members.length; first += EMPLOYEES_PER_PAGE) {
      const page = members.slice(first, first + EMPLOYEES_PER_PAGE).map(({ id }) => id);
      const employees = await employeeStore.all(session, ids, sql`id = ANY(${page})`);
      const stored = await readCaseValueRows(session, tenantId, page, null);
      employees.sort((left, right) => page.indexOf(left.id) - page.indexOf(right.id));
      yield employees.flatMap((employee) =>
        employeeRows(employee, new ReportedValues(stored.ofEmployee(employee.id), visibility)),
      );
    }
  }

  const subtitle = `${layers.payroll.name} · ${new Culture(culture).date(valueDate, 'long')}`;
  const tables = [{ name: 'CaseValues', columns, pages }];
  return {
    name: 'EmployeeCaseValues',
    title: 'Employee case values',
    subtitle,
    culture,
    parameters: {},
    relations: [],
    tables,
  };
}
