import { grossOf } from '../documents/payslips';
import { earningsIn, factsKnownAt } from '../earnings';
import type { Findings } from '../findings';
import { sumOfRanges } from '../money';
import { nameOf } from '../records';
import type { Year } from '../year';

/** However the facts came about, the year's standing payslips have paid what the final facts earn. */
export function checkGross(year: Year, findings: Findings): void {
  const { records } = year;
  for (const employee of records.employees) {
    const facts = factsKnownAt(employee, Infinity);
    const earned = records.periods.slice(0, employee.lastPeriod).map((period) => earningsIn(records, facts, period));
    const subject = { check: 'gross', employee: nameOf(employee) } as const;
    findings.compare(subject, "The year's gross pay", grossOf(year.standingOf(employee)), sumOfRanges(earned));
  }
}
