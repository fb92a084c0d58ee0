import { type Cents, exactly, formatCents, type Range } from './money';

export type Check = 'documents' | 'payslips' | 'gross' | 'payments' | 'tax' | 'limits' | 'journals' | 'frozen';

export interface Finding {
  readonly check: Check;
  readonly message: string;
  /** The employee's first identifier. */
  readonly employee?: string;
}

/** What a comparison is about. */
export interface Subject {
  readonly check: Check;
  readonly employee?: string;
  readonly job?: number;
}

export class Findings {
  readonly all: Finding[] = [];
  /** How many amounts of tax were compared with one figure, and how many only with a range. */
  readonly taxAmounts = { exact: 0, bounded: 0 };

  add({ check, employee, job }: Subject, message: string): void {
    const place = [employee, job === undefined ? undefined : `job ${job}`].filter(Boolean).join(', ');
    this.all.push({ check, employee, message: place ? `${place}: ${message}` : message });
  }

  compare(subject: Subject, what: string, actual: Cents, expected: Cents | Range): void {
    const { least, most } = typeof expected === 'bigint' ? exactly(expected) : expected;
    if (subject.check === 'tax') this.taxAmounts[least === most ? 'exact' : 'bounded']++;
    if (actual >= least && actual <= most) return;
    const wanted = least === most ? formatCents(least) : `from ${formatCents(least)} to ${formatCents(most)}`;
    this.add(subject, `${what} is ${formatCents(actual)}, and should be ${wanted}`);
  }
}

export function describeFinding({ check, message }: Finding): string {
  return `[${check}] ${message}`;
}
