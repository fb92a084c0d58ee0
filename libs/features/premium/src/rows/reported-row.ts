import { limits, type PremiumFinding } from '@wagewright/contracts';
import { Decimal, type Instant, isJsonObject, type Json, type JsonObject } from '@wagewright/values';
import { Coverage } from '../rating/coverage';
import { Cells, shown } from './cells';
import { suggestionOf, type Warning } from './findings';
import { type RowField, rowFields } from './row-fields';
import { SsnHasher, withoutSsn } from './ssn';
import { readWages, type Wages } from './wages';

const NAMED_UNKNOWN_FIELDS = 10;

/** A row as far as it can be read, with what is left out filled in. Its social security number is gone. */
export interface ReportedRow extends Wages {
  readonly employeeName: string;
  /** Null for an anonymous row. */
  readonly employeeKey: string | null;
  readonly ssnLastFour: string | null;
  readonly classCode: string | null;
  readonly state: string | null;
  readonly date: Instant | null;
  readonly periodStart: Instant | null;
  readonly periodEnd: Instant | null;
  readonly dateField: RowField;
  readonly isOfficer: boolean;
  readonly findings: readonly PremiumFinding[];
}

export interface Reading {
  readonly coverage: Coverage;
  readonly today: Instant;
  readonly ssns: SsnHasher;
}

type Person = Pick<ReportedRow, 'employeeName' | 'employeeKey' | 'ssnLastFour'>;
type Dates = Pick<ReportedRow, 'date' | 'periodStart' | 'periodEnd' | 'dateField'>;

/** The same for two spellings of one name. */
export function comparableName(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}

function readPerson(cells: Cells, ssns: SsnHasher): Person {
  const names = [cells.text('employee_first_name'), cells.text('employee_last_name')];
  const employeeName = withoutSsn(names.filter((name) => name !== null).join(' '));
  const digits = cells.text('ssn')?.replaceAll('-', '');
  if (digits === undefined)
    return {
      employeeName,
      employeeKey: employeeName ? `name ${comparableName(employeeName)}` : null,
      ssnLastFour: null,
    };
  if (/^\d{9}$/.test(digits))
    return { employeeName, employeeKey: `ssn ${ssns.hashOf(digits)}`, ssnLastFour: digits.slice(-4) };
  cells.refuse('ssn', 'ssn does not have nine digits', 'Send it as text with nine digits, with or without dashes');
  return { employeeName, employeeKey: null, ssnLastFour: null };
}

function readDates(cells: Cells, today: Instant): Dates {
  const checkDate = cells.day('check_date');
  const periodStart = cells.day('pay_period_start');
  const periodEnd = cells.day('pay_period_end');
  if (periodStart && periodEnd?.isBefore(periodStart)) {
    const message = `pay_period_end "${periodEnd.toDateString()}" is before pay_period_start "${periodStart.toDateString()}"`;
    cells.refuse('pay_period_end', message, 'Check both dates');
  }
  const period = { periodStart, periodEnd };
  if (cells.has('check_date')) return { ...period, date: checkDate, dateField: 'check_date' };
  if (cells.has('pay_period_end')) return { ...period, date: periodEnd, dateField: 'pay_period_end' };
  return { ...period, date: today, dateField: 'check_date' };
}

/** A policy that has only one supplies it. */
function readOrInfer(cells: Cells, field: 'class_code' | 'state', choices: readonly string[]): string | null {
  if (cells.has(field)) return cells.text(field);
  const [only, ...others] = choices;
  if (only !== undefined && others.length === 0) return only;
  return cells.refuse(field, `${field} is missing, and cannot be inferred from the policy`, suggestionOf(choices));
}

function unknownFieldsOf(row: JsonObject): Warning[] {
  const unknown = Object.keys(row).filter((name) => !Object.hasOwn(rowFields, name));
  const warnings = unknown.slice(0, NAMED_UNKNOWN_FIELDS).map((name) => ({
    field: withoutSsn(name).slice(0, limits.nameLength),
    message: `The unknown field ${shown(name)} is ignored`,
  }));
  const moreCount = unknown.length - warnings.length;
  return moreCount > 0
    ? [...warnings, { field: 'row', message: `${moreCount} more unknown fields are ignored` }]
    : warnings;
}

function unreadable(value: Json): ReportedRow {
  const message = `The row is ${shown(value)}, not an object`;
  return {
    ...{ employeeName: '', employeeKey: null, ssnLastFour: null, classCode: null, state: null, isOfficer: false },
    ...{ date: null, periodStart: null, periodEnd: null, dateField: 'check_date' },
    ...{ gross: null, overtime: Decimal.zero, doubleTime: Decimal.zero, warnings: [] },
    findings: [{ field: 'row', message, suggestion: 'Send an object such as {"gross_wages": 1250.50}' }],
  };
}

export function readRow(row: Json, { coverage, today, ssns }: Reading): ReportedRow {
  if (!isJsonObject(row)) return unreadable(row);
  const cells = new Cells(row);
  const classCode = readOrInfer(cells, 'class_code', coverage.classCodes);
  const state = readOrInfer(cells, 'state', coverage.states)?.toUpperCase() ?? null;
  const wages = readWages(cells, coverage.policy.payrollFrequency);
  return {
    classCode,
    state,
    ...wages,
    ...readDates(cells, today),
    ...readPerson(cells, ssns),
    isOfficer: cells.flag('is_officer') ?? false,
    findings: cells.findings,
    warnings: [...wages.warnings, ...unknownFieldsOf(row)],
  };
}

/** Equal for two rows that say the same, however they spell it. */
export function normalFormOf(row: ReportedRow): string {
  const { employeeKey, classCode, state, date, periodStart, periodEnd, isOfficer } = row;
  const amounts = [row.gross, row.overtime, row.doubleTime].map((amount) => amount?.normalized());
  const faults = row.findings.map(({ message }) => message);
  const person = [employeeKey, comparableName(row.employeeName), isOfficer];
  return JSON.stringify([person, classCode, state, date, periodStart, periodEnd, amounts, faults]);
}
