import type { PremiumRow, PremiumSubmission } from '@wagewright/contracts';
import { contentHash } from '@wagewright/utilities';
import { IDENTIFIER_LENGTH, newIdentifier } from '../identifiers';
import { centsOf } from '../rating/money';
import type { Assessment } from '../rows/assessment';
import type { Filed } from '../submissions/submissions.service';
import { ERRORS_PER_PAGE } from './tool-catalogue';

interface RowNote {
  readonly row: number;
  readonly field: string;
  readonly message: string;
}

function notesOf({ rows }: Assessment, kind: 'reasons' | 'warnings'): RowNote[] {
  return rows.flatMap((row) => row[kind].map(({ field, message }) => ({ row: row.rowNumber, field, message })));
}

export function dryRunAnswerOf(assessment: Assessment): object {
  const errors = notesOf(assessment, 'reasons');
  const warnings = notesOf(assessment, 'warnings');
  return {
    submission_id: newIdentifier(),
    status: 'dry_run_complete',
    dry_run: true,
    row_count: assessment.rows.length,
    validation: {
      valid: errors.length === 0,
      error_count: errors.length,
      warning_count: warnings.length,
      errors,
      warnings,
    },
  };
}

function messageOf({ submission: { greenRows, redRows }, assessment }: Filed, warningCount: number): string {
  const counts = `${greenRows} green, ${redRows} red.`;
  const sentences = [
    assessment ? `Filed: ${counts}` : `These rows were filed before, and nothing is billed again: ${counts}`,
  ];
  if (redRows > 0) sentences.push('Red rows are not billed; get_validation_errors tells why.');
  if (redRows > 0 && greenRows > 0 && !assessment) sentences.push('To have them checked anew, send them on their own.');
  if (warningCount > 0) sentences.push(`Warnings: ${warningCount}.`);
  return sentences.join(' ');
}

export function filedAnswerOf(filed: Filed): object {
  const { submission, assessment } = filed;
  const warnings = assessment ? notesOf(assessment, 'warnings') : [];
  return {
    submission_id: submission.identifier,
    file_id: submission.fileIdentifier,
    status: 'submitted_and_validated',
    row_count: submission.greenRows + submission.redRows,
    message: messageOf(filed, warnings.length),
    ...(!assessment && { duplicate: true }),
    ...(warnings.length > 0 && { warnings: warnings.slice(0, ERRORS_PER_PAGE) }),
  };
}

function countsOf({ greenRows, redRows }: PremiumSubmission): object {
  return { total_rows: greenRows + redRows, green_rows: greenRows, red_rows: redRows };
}

export function statusAnswerOf(submission: PremiumSubmission): object {
  const { greenRows, redRows } = submission;
  const done = { rows_processed: greenRows, status: 'complete' };
  return {
    submission_id: submission.identifier,
    file_id: submission.fileIdentifier,
    file_status: redRows === 0 ? 'completed' : 'validated',
    phase_1: { ...countsOf(submission), status: 'complete' },
    phase_2: { total_auditable_wages_cents: centsOf(submission.auditableWages), ...done },
    phase_3: { total_premium_cents: centsOf(submission.premium), ...done },
    row_breakdown: { green: greenRows, red: redRows },
  };
}

export function errorsAnswerOf(submission: PremiumSubmission, page: readonly PremiumRow[], offset: number): object {
  const { fileIdentifier, redRows } = submission;
  return {
    file_id: fileIdentifier,
    ...countsOf(submission),
    errors: page.map(({ rowNumber, employeeName, reasons }) => ({
      row_id: contentHash(`${fileIdentifier} ${rowNumber}`).slice(0, IDENTIFIER_LENGTH),
      row_number: rowNumber,
      employee_name: employeeName,
      reasons,
    })),
    has_more: offset + page.length < redRows,
  };
}
