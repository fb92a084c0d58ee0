import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { Instant, TICKS_PER_DAY } from '@wagewright/values';
import { type FieldName, YEAR } from '@wagewright/workload';
import type { Entries, Month } from './month-facts';
import { payOf, positions } from './pay';
import type { RateTables } from './rate-tables';
import { centsText, unitsOf } from './whole-numbers';

/** It has the columns and indexes of the platform's results. `jobId` holds the month. */
export const FLOOR_RESULTS = 'public."FloorResult"';

export interface FloorBatch {
  readonly tenantId: number;
  readonly month: number;
  readonly employeeIds: readonly number[];
}

interface Person {
  readonly facts: Entries;
  /** The first day that a value entered this month changes. */
  changedFrom: number;
  /** The newest stored amounts, by month. Only retro pay needs more than the insured wage. */
  readonly insured: number[];
  readonly paid: number[][];
}

const firstDays = Array.from({ length: 14 }, (_, month) => Instant.of(YEAR, 1, 1).addMonths(month - 1).dayNumber);

function monthOf(month: number): Month {
  const [firstDay = 0, nextFirstDay = 0] = firstDays.slice(month);
  return { firstDay, dayCount: nextFirstDay - firstDay };
}

function newPerson(): Person {
  return { facts: {}, changedFrom: Infinity, insured: [], paid: [] };
}

/** Reads, calculates and stores one batch, with no more work than this one payroll needs. */
export class FloorRun {
  private readonly company = newPerson();
  private readonly people: Map<number, Person>;

  constructor(
    private readonly database: pg.Client,
    private readonly tables: RateTables,
    private readonly batch: FloorBatch,
  ) {
    this.people = new Map(batch.employeeIds.map((id) => [id, newPerson()]));
  }

  async run(): Promise<void> {
    await this.readFacts();
    await this.readResults();
    let rows = '';
    for (const [employeeId, person] of this.people) rows += this.rowsOf(employeeId, person);
    const columns = 'id, "jobId", "employeeId", created, "layoutId", culture, amounts';
    await pipeline([rows], this.database.query(copyFrom(`COPY ${FLOOR_RESULTS} (${columns}) FROM STDIN`)));
  }

  private async select<Row extends unknown[]>(name: string, text: string, values: unknown[]): Promise<Row[]> {
    return (await this.database.query<Row>({ name, text, values, rowMode: 'array' })).rows;
  }

  private async readFacts(): Promise<void> {
    const { tenantId, employeeIds, month } = this.batch;
    const { firstDay, dayCount } = monthOf(month);
    const rows = await this.select<[number | null, FieldName, string, number, number]>(
      'facts',
      `SELECT "employeeId", "caseFieldName", value, (start / ${TICKS_PER_DAY})::int, (created / ${TICKS_PER_DAY})::int
       FROM cases."CaseValue" WHERE "tenantId" = $1 AND ("employeeId" = ANY($2) OR "employeeId" IS NULL) ORDER BY id DESC`,
      [tenantId, employeeIds],
    );
    for (const [employeeId, name, value, startDay, createdDay] of rows) {
      if (createdDay >= firstDay + dayCount) continue;
      const person = this.people.get(employeeId ?? 0) ?? this.company;
      (person.facts[name] ??= []).push({ value, startDay });
      if (createdDay >= firstDay) person.changedFrom = Math.min(person.changedFrom, startDay);
    }
  }

  private async readResults(): Promise<void> {
    const { employeeIds, month } = this.batch;
    const { firstDay } = monthOf(month);
    const retroIds = employeeIds.filter((id) => (this.people.get(id)?.changedFrom ?? Infinity) < firstDay);
    const rows = await this.select<[number, number, string | null, string | null]>(
      'results',
      `SELECT result."employeeId", (job."periodStart" / ${TICKS_PER_DAY})::int, amounts[${positions.insured + 1}],
         CASE WHEN result."employeeId" = ANY($2) THEN array_to_string(amounts, ',', '') END
       FROM payruns."PackedResult" AS result JOIN payruns."PayrunJob" AS job ON job.id = result."jobId"
       WHERE result."employeeId" = ANY($1) AND result.created < $3 AND "layoutId" IS NOT NULL ORDER BY result.id`,
      [employeeIds, retroIds, Instant.fromDayNumber(firstDay).ticks.toString()],
    );
    for (const [employeeId, periodStart, insured, all] of rows) {
      const person = this.people.get(employeeId) ?? this.company;
      const paidMonth = firstDays.indexOf(periodStart);
      if (insured !== null) person.insured[paidMonth] = unitsOf(insured, 100);
      if (all === null) continue;
      const before = person.paid[paidMonth];
      person.paid[paidMonth] = all
        .split(',')
        .map((text, position) => (text ? unitsOf(text, 100) : (before?.[position] ?? 0)));
    }
  }

  private rowsOf(employeeId: number, { facts, changedFrom, insured, paid }: Person): string {
    const { tables } = this;
    const company = this.company.facts;
    const rowOf = (month: number, amounts: string[]): string =>
      `${employeeId * 16 + month}\t${month}\t${employeeId}\t0\t1\ten-US\t{${amounts.join()}}\n`;

    let rows = '';
    let insuredBefore = 0;
    let arrears = 0;
    for (let month = 1; month < this.batch.month; month++) {
      if (changedFrom >= (firstDays[month + 1] ?? 0)) {
        insuredBefore += insured[month] ?? 0;
        continue;
      }
      const before = paid[month] ?? [];
      const amounts = payOf({ month: monthOf(month), facts, company, tables, insuredBefore, arrears: 0 });
      rows += rowOf(
        month,
        amounts.map((amount, position) => (amount === before[position] ? 'NULL' : centsText(amount))),
      );
      insuredBefore += amounts[positions.insured] ?? 0;
      for (const position of [positions.salary, positions.seniority, positions.grade])
        arrears += (amounts[position] ?? 0) - (before[position] ?? 0);
    }
    const amounts = payOf({ month: monthOf(this.batch.month), facts, company, tables, insuredBefore, arrears });
    return rows + rowOf(this.batch.month, amounts.map(centsText));
  }
}
