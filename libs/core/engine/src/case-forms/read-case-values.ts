import { Period, writeValueText } from '@wagewright/values';
import { Entry } from '../case-values/entry';
import { slicesOf } from '../case-values/slices';
import { cutAtBoundaries, entryAt } from '../case-values/stretches';
import { type Timeline, Timelines } from '../case-values/timeline';
import type { DerivedField } from '../derivation/cases';
import { compareNames } from '../derivation/directory';
import type { CaseValuesInput, FoundCaseValue } from '../model/case-forms';
import type { CaseValueRow, Employee } from '../model/facts';
import { fromTickPeriod, fromTicks, toTickPeriod } from '../model/wire';
import { Task } from '../running/task';
import { visibilityOf } from './case-context';

interface Owner {
  readonly timelines: Timelines;
  readonly fields: readonly DerivedField[];
  readonly calendarName: string | null;
}

function timelinesOf({ timelines, fields }: Owner): { field: DerivedField; timeline: Timeline }[] {
  const byField = Map.groupBy(timelines.all(), ({ fieldName }) => fieldName);
  return fields.flatMap((field) =>
    (byField.get(field.name) ?? [])
      .toSorted((left, right) => compareNames(left.slot ?? '', right.slot ?? ''))
      .map((timeline) => ({ field, timeline })),
  );
}

function foundOf({ row }: Entry): FoundCaseValue {
  return { caseValueId: row.id };
}

/** The fields are cut at each other's changes, as when a rule reads them together. */
function slicesIn(task: Task, owners: readonly Owner[], period: Period): FoundCaseValue[] {
  const { calendars } = task;
  const { proration } = calendars.overriding(calendars.job, owners.at(-1)?.calendarName ?? null);
  const all = owners.flatMap(timelinesOf).filter(({ timeline }) => timeline.slot === null);
  const stretches = all.flatMap(({ field, timeline }) => slicesOf(field, timeline.known, period, proration));
  const parts = cutAtBoundaries(
    period,
    stretches.map((slice) => slice.period),
  );
  return all
    .flatMap(({ field, timeline }) => slicesOf(field, timeline.known, period, proration, parts))
    .flatMap(({ entries: [entry], period: stretch, value }) =>
      entry ? { ...foundOf(entry), slice: { ...toTickPeriod(stretch), value: writeValueText(value) } } : [],
    );
}

/** The tenant's values come first, then each employee's, in the order of the fields. */
export function readCaseValues(task: Task, input: CaseValuesInput): FoundCaseValue[] {
  const { reading } = input;
  const payroll = task.payrolls.at(fromTicks(input.regulationDate));
  const visibility = visibilityOf(task, null, input.forecast);
  const fields = input.fieldNames.flatMap((name) => payroll.fields.find(name) ?? []);
  const ownerOf = (rows: readonly CaseValueRow[], employee: Employee | null): Owner => ({
    timelines: new Timelines(rows, visibility),
    fields: fields.filter(({ caseType }) => (caseType === 'Employee') === (employee !== null)),
    calendarName: employee?.calendar ?? null,
  });
  const owners = [
    ownerOf(input.tenantCaseValues, null),
    ...input.owners.map(({ caseValues, employee }) => ownerOf(caseValues, employee)),
  ];

  if (reading.kind === 'slices') return slicesIn(task, owners, fromTickPeriod(reading.period));
  const all = owners.flatMap(timelinesOf);
  if (reading.kind === 'inForce') {
    const moment = fromTicks(reading.moment);
    return all.flatMap(({ field, timeline }) => entryAt(timeline.known, field.timeType, moment) ?? []).map(foundOf);
  }
  const range = fromTickPeriod(reading.period);
  return all
    .filter(({ timeline }) => reading.slot === null || timeline.slot === reading.slot)
    .flatMap(({ timeline }) => timeline.entered.filter(({ created }) => range.contains(created)).reverse())
    .map(foundOf);
}
