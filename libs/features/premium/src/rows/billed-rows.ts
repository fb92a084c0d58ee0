import type { PremiumFinding } from '@wagewright/contracts';
import { Decimal, type Instant } from '@wagewright/values';
import { Coverage } from '../rating/coverage';

/** What tells one green row from the next. */
export interface Billed {
  readonly employeeKey: string | null;
  readonly date: Instant | null;
  readonly classCode: string | null;
  readonly state: string | null;
  readonly gross: Decimal | null;
  readonly isOfficer: boolean;
}

export interface CountedWages {
  readonly employeeKey: string;
  readonly date: Instant;
  readonly auditableWages: Decimal;
}

/** Null for an anonymous row, which never counts as a repeat. */
export function repeatKeyOf({ employeeKey, date, classCode, state, gross }: Billed): string | null {
  return employeeKey && JSON.stringify([employeeKey, date, classCode, state, gross?.normalized()]);
}

function officerKeyOf({ employeeKey, date, isOfficer }: Billed): string | null {
  return isOfficer && employeeKey ? `${date?.ticks} ${employeeKey}` : null;
}

/** The green rows of a policy, as far as they bear on a new file. The file's own are added one by one. */
export class BilledRows {
  private readonly submissionsByRow = new Map<string | null, string>();
  private readonly officers = new Set<string | null>();
  private readonly wagesByYear = new Map<string, Decimal>();

  constructor(
    private readonly coverage: Coverage,
    stored: readonly (Billed & { readonly submissionIdentifier: string })[],
    counted: readonly CountedWages[],
  ) {
    for (const row of stored) {
      this.submissionsByRow.set(repeatKeyOf(row), row.submissionIdentifier);
      this.officers.add(officerKeyOf(row));
    }
    for (const wages of counted) this.count(wages);
  }

  findingsFor(row: Billed): PremiumFinding[] {
    const repeatKey = repeatKeyOf(row);
    const submission = repeatKey && this.submissionsByRow.get(repeatKey);
    if (submission) {
      const message = `The row repeats one of submission ${submission}, with the same employee, date, class, state and gross`;
      return [{ field: 'row', message, suggestion: 'Nothing to do if it is the same pay: it is billed once' }];
    }
    const officerKey = officerKeyOf(row);
    if (officerKey === null || !this.officers.has(officerKey)) return [];
    const message = `This officer already has a row for ${row.date?.toDateString()}`;
    return [{ field: 'is_officer', message, suggestion: "Send an officer's pay of one date as one row" }];
  }

  countedBefore(employeeKey: string | null, date: Instant): Decimal {
    return (employeeKey ? this.wagesByYear.get(this.yearKeyOf(employeeKey, date)) : null) ?? Decimal.zero;
  }

  add(row: Billed, date: Instant, auditableWages: Decimal): void {
    this.officers.add(officerKeyOf(row));
    if (row.employeeKey) this.count({ employeeKey: row.employeeKey, date, auditableWages });
  }

  private count({ employeeKey, date, auditableWages }: CountedWages): void {
    this.wagesByYear.set(this.yearKeyOf(employeeKey, date), this.countedBefore(employeeKey, date).plus(auditableWages));
  }

  private yearKeyOf(employeeKey: string, date: Instant): string {
    return `${this.coverage.yearOf(date)} ${employeeKey}`;
  }
}
