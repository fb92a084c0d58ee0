import { readCaseValueRows } from '@wagewright/cases';
import { ApiError, type Employee, type LinePart, type PartField } from '@wagewright/contracts';
import { Calendars, fromTicks, lastCountingStart, ReportedValues } from '@wagewright/engine';
import { Period, quote } from '@wagewright/values';
import type { PaidResults } from '../results/paid-results';
import { describeItem, isCalled, type PayItem, type PayItems } from './pay-items';

/** The case fields that an item's attribute `report.partsBy` names. */
export function partFieldsOf(item: PayItem, fields: readonly PartField[]): PartField[] {
  return item.partsBy.map((name) => {
    const field = fields.find((candidate) => isCalled(candidate.name, name));
    if (field) return field;
    throw new ApiError(
      422,
      `The attribute report.partsBy of ${describeItem(item)} names ${quote(name)}, which is no case field`,
    );
  });
}

/** By employee: the stretches into which changes of those fields split a line, from the values as the job saw them. */
export async function readLineParts(
  results: PaidResults,
  items: PayItems,
  fields: readonly PartField[],
  employees: readonly Pick<Employee, 'id' | 'calendar'>[],
): Promise<Map<number, LinePart[]>> {
  const { session, tenantId, job } = results;
  const split = items.all.filter(({ partsBy }) => partsBy.length > 0);
  const { caseRevision: revision, facts } = split.length > 0 ? await results.pins() : { caseRevision: 0, facts: null };
  if (!facts) return new Map();
  const { divisionId, forecast, evaluationDate } = job;
  const period = new Period(job.periodStart, job.periodEnd);
  const calendars = new Calendars(facts, period.start);
  const lastStart = lastCountingStart(facts);
  const visibility = {
    divisionId,
    forecast,
    createdBefore: evaluationDate,
    startedBy: lastStart ? fromTicks(lastStart) : null,
  };
  const ids = employees.map(({ id }) => id);
  const rows = await readCaseValueRows(
    session,
    tenantId,
    ids,
    { revision, divisionId, forecast },
    fields.map(({ name }) => name),
  );

  const partsOf = ({ id, calendar }: (typeof employees)[number]): LinePart[] => {
    const values = new ReportedValues([...rows.tenantCaseValues, ...rows.ofEmployee(id)], visibility);
    return split.flatMap((item) => {
      const found = values.partsOf(partFieldsOf(item, fields), period, calendars, item.calendar ?? calendar);
      if (found.every((part) => part.period.equals(period))) return [];
      return found.map(({ period: { start, end }, values, product }) => ({
        itemName: item.name,
        start,
        end,
        values: [...values],
        product,
      }));
    });
  };
  return new Map(employees.map((employee) => [employee.id, partsOf(employee)]));
}
