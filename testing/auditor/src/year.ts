import { type Job, type Payslip, readPayslips } from './documents/payslips';
import { type Folder, paths, readText } from './folder';
import type { EmployeeRecord, Records, Withholding } from './records';

/** A payslip, with the same employee's payslips that counted when it was released. */
export interface Release {
  readonly payslip: Payslip;
  readonly earlier: readonly Payslip[];
}

/** The jobs of a year. A job stands from its release until it is taken back. */
export class Year {
  readonly records: Records;
  readonly jobs: Job[] = [];
  readonly releases: Release[] = [];
  private standing: Payslip[] = [];

  constructor(readonly folder: Folder) {
    this.records = JSON.parse(readText(folder, paths.records)) as Records;
    for (const event of this.records.events) {
      if (event.type === 'takenBack') this.standing = this.standing.filter(({ job }) => job !== event.job);
      if (event.type !== 'released') continue;
      const payslips = readPayslips(folder, this.records, event);
      this.jobs.push(event);
      this.releases.push(...payslips.map((payslip) => ({ payslip, earlier: this.standingOf(payslip.employee) })));
      this.standing.push(...payslips);
    }
  }

  /** The employee's payslips that count at the end of the year, oldest first. */
  standingOf(employee: EmployeeRecord): Payslip[] {
    return this.standing.filter((payslip) => payslip.employee === employee);
  }

  /** Of a deleted job only the journal is left. */
  get keptJobs(): Job[] {
    return this.jobs.filter(({ job }) => !this.takingBackOf(job)?.isDeleted);
  }

  payslipsOf(job: number): Payslip[] {
    return this.releases.map(({ payslip }) => payslip).filter((payslip) => payslip.job === job);
  }

  takingBackOf(job: number): { readonly isDeleted: boolean } | undefined {
    return this.records.events.filter((event) => event.type === 'takenBack').find((event) => event.job === job);
  }
}

/** The tax code or Form W-4 of a period, as the clerk knew it when the payslip was calculated. */
export function withholdingOf({ employee, calculatedStep }: Payslip, period: number): Withholding {
  const known = employee.withholding.findLast((own) => own.enteredStep < calculatedStep && own.fromPeriod <= period);
  if (!known) throw new Error(`The records have no tax code or Form W-4 of ${employee.identifiers.join(', ')}`);
  return known.value;
}
