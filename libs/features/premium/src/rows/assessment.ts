import type { PremiumFinding, PremiumRow, PremiumSubmission } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { Coverage } from '../rating/coverage';
import { auditableWagesOf, premiumOf } from '../rating/premium';
import { BilledRows, repeatKeyOf } from './billed-rows';
import type { Terms } from './policy-check';
import type { Warning } from './findings';
import type { ReportedRow } from './reported-row';

export interface CheckedRow {
  readonly row: ReportedRow;
  readonly terms: Terms;
  /** For a row that comes from a payrun job. */
  readonly employeeId: number | null;
  /** What its source has against it. */
  readonly objections: readonly PremiumFinding[];
}

export interface AssessedRow extends PremiumRow {
  readonly employeeKey: string | null;
  readonly warnings: readonly Warning[];
}

export interface Assessment extends Pick<PremiumSubmission, 'greenRows' | 'redRows' | 'auditableWages' | 'premium'> {
  readonly rows: readonly AssessedRow[];
}

const NO_FIGURES = {
  classCode: null,
  state: null,
  grossWages: null,
  auditableWages: null,
  rate: null,
  experienceMod: null,
  scheduleFactor: null,
  manualPremium: null,
  modifiedPremium: null,
  premium: null,
} as const;

function assessRow(checked: CheckedRow, coverage: Coverage, billed: BilledRows): Omit<AssessedRow, 'rowNumber'> {
  const { row, terms, employeeId, objections } = checked;
  const { employeeName, employeeKey, ssnLastFour, date, isOfficer, warnings, gross, classCode, state } = row;
  const head = {
    id: 0,
    submissionId: 0,
    employeeId,
    employeeName,
    employeeKey,
    ssnLastFour,
    date,
    isOfficer,
    warnings,
  };
  const repeats = objections.length > 0 ? objections : billed.findingsFor(row);
  const reasons = [...row.findings, ...terms.findings, ...repeats];
  if (reasons.length > 0) return { ...head, ...NO_FIGURES, charges: [], isGreen: false, reasons };

  const { rule, line } = terms;
  if (!rule || !line || !date || !gross || !state) throw new Error('A row without findings is incomplete');
  const { payrollFrequency, experienceMod, scheduleFactor } = coverage.policy;
  const countedBefore = billed.countedBefore(employeeKey, date);
  const auditableWages = auditableWagesOf({ ...row, gross }, rule, payrollFrequency, countedBefore);
  billed.add(row, date, auditableWages);
  return {
    ...head,
    ...{ classCode, state, grossWages: gross, auditableWages, rate: line.rate, experienceMod, scheduleFactor },
    ...premiumOf(auditableWages, line.rate, coverage.policy, coverage.chargesIn(state, date)),
    isGreen: true,
    reasons,
  };
}

/** All three phases, row by row: validation, auditable wages and premium. */
export function assess(file: readonly CheckedRow[], coverage: Coverage, billed: BilledRows): Assessment {
  const firstNumbers = new Map<string, number>();
  const rows = file.map((checked, index): AssessedRow => {
    const assessed = { ...assessRow(checked, coverage, billed), rowNumber: index + 1 };
    const key = assessed.isGreen ? repeatKeyOf(checked.row) : null;
    if (key === null) return assessed;
    const firstNumber = firstNumbers.get(key);
    if (firstNumber === undefined) {
      firstNumbers.set(key, assessed.rowNumber);
      return assessed;
    }
    const warning = { field: 'row', message: `The row repeats row ${firstNumber} of this file, and both are billed` };
    return { ...assessed, warnings: [...assessed.warnings, warning] };
  });
  const greenRows = rows.filter(({ isGreen }) => isGreen).length;
  return {
    rows,
    greenRows,
    redRows: rows.length - greenRows,
    auditableWages: Decimal.sum(rows.flatMap(({ auditableWages }) => auditableWages ?? [])),
    premium: Decimal.sum(rows.flatMap(({ premium }) => premium ?? [])),
  };
}
