import { Controller } from '@nestjs/common';
import { ApiError, type CaseTimeline, type Payroll, payrollCases } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { compareNames, type Entry, splitIntoStretches, Timelines, withoutCancelled } from '@wagewright/engine';
import { divisionStore, employeeStore } from '@wagewright/organisation';
import { type Command, Handles, ownEmployeeIdOf } from '@wagewright/platform';
import { derivedCaseFields, PayrollLayers, payrollStore } from '@wagewright/regulations';
import { Instant, Period, type TimeType } from '@wagewright/values';
import { readCaseValueRows } from '../case-value-rows';

type Question = Command<typeof payrollCases.listTimelines>;
type Stretch = CaseTimeline['stretches'][number];

const ALL_TIME = new Period(Instant.minValue, Instant.maxValue);

function stretchOf({ row, created }: Entry, start: Instant | null, end: Instant | null): Stretch {
  return { start, end, value: row.value, caseValueId: row.id, created };
}

/** The entries come newest first. */
function stretchesOf(entries: readonly Entry[], timeType: TimeType): Stretch[] {
  if (timeType === 'Timeless') return entries.slice(0, 1).map((entry) => stretchOf(entry, null, null));
  if (timeType === 'Moment') {
    return withoutCancelled(entries)
      .flatMap((entry) => (entry.start ? [{ entry, start: entry.start }] : []))
      .sort((left, right) => left.start.compare(right.start) || left.entry.created.compare(right.entry.created))
      .map(({ entry, start }) => stretchOf(entry, start, null));
  }
  return splitIntoStretches(entries, ALL_TIME).map(({ entry, period: { start, end } }) =>
    stretchOf(entry, start.equals(ALL_TIME.start) ? null : start, end.equals(ALL_TIME.end) ? null : end),
  );
}

/** Tells which value counts when, by the engine's own reading. No rule runs. */
@Controller()
export class TimelinesController {
  constructor(private readonly database: Database) {}

  @Handles(payrollCases.listTimelines)
  async list(question: Question): Promise<CaseTimeline[]> {
    const { caller, ids, query } = question;
    const isEmployeeCase = query.caseType === 'Employee';
    if (ownEmployeeIdOf(caller) !== null && (!isEmployeeCase || query.forecast !== null))
      throw new ApiError(403, 'An employee user sees only their own data');
    if (isEmployeeCase && query.employeeId === null) throw new ApiError(400, "An employee's cases need an employeeId");

    const payrolls = await this.payrollsFor(question);
    const employeeId = isEmployeeCase ? query.employeeId : null;
    const stored = await readCaseValueRows(this.database, ids.tenantId, employeeId === null ? [] : [employeeId]);
    const rows = employeeId === null ? stored.tenantCaseValues : stored.ofEmployee(employeeId);
    const createdBefore = query.evaluationDate ?? Instant.maxValue;
    const perPayroll = await Array.fromAsync(payrolls, (payroll) => {
      const visibility = { divisionId: payroll.divisionId, forecast: query.forecast, createdBefore, startedBy: null };
      return this.timelinesIn(payroll, new Timelines(rows, visibility), question);
    });
    return perPayroll.flat();
  }

  private async payrollsFor({ ids, query: { payrollId, employeeId } }: Question): Promise<Payroll[]> {
    const { database } = this;
    const employee = employeeId === null ? null : await employeeStore.get(database, ids, employeeId);
    if (payrollId !== null) return [await payrollStore.get(database, ids, payrollId)];
    const divisions = (await divisionStore.all(database, ids)).filter(
      ({ name }) => !employee || employee.divisions.includes(name),
    );
    return (await payrollStore.all(database, ids)).filter(
      ({ status, divisionId }) => status === 'Active' && divisions.some(({ id }) => id === divisionId),
    );
  }

  private async timelinesIn(payroll: Payroll, timelines: Timelines, { ids, query }: Question): Promise<CaseTimeline[]> {
    const dates = { regulationDate: query.regulationDate, evaluationDate: null };
    const layers = await PayrollLayers.open(this.database, { ...ids, payrollId: payroll.id }, dates);
    const byField = Map.groupBy(timelines.all(), ({ fieldName }) => fieldName);
    const fields = (await derivedCaseFields(layers)).filter(({ holder }) => holder.caseType === query.caseType);
    return fields.flatMap(({ field }) =>
      (byField.get(field.name) ?? [])
        .toSorted((left, right) => compareNames(left.slot ?? '', right.slot ?? ''))
        .map(({ slot, known }) => ({
          payrollName: payroll.name,
          caseFieldName: field.name,
          caseFieldNameLocalizations: field.nameLocalizations,
          caseSlot: slot,
          valueType: field.valueType,
          timeType: field.timeType,
          stretches: stretchesOf(known, field.timeType),
        })),
    );
  }
}
