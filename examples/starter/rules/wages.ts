const REGULAR_HOURS = 160;
const OVERTIME_FACTOR = 1.5;

/** A month's pay, with each hour at the rate of its day. Numbers are exact decimals, and null was never entered. */
export function wages(): number | null {
  const allHours = caseValue<number | null>('Hours');
  if (allHours === null) return null;
  let [paidHours, pay] = [0, 0];
  for (const { start, end, value: rate } of caseSlices('HourlyRate')) {
    if (rate === null) continue;
    const hours = caseValue<number | null>('Hours', { start, end }) ?? 0;
    const overtime = Math.max(paidHours + hours, REGULAR_HOURS) - Math.max(paidHours, REGULAR_HOURS);
    pay += (hours - overtime + overtime * OVERTIME_FACTOR) * (rate as number);
    paidHours += hours;
  }
  if (paidHours !== allHours) reportMissingFact('There are hours without an hourly rate. Enter the case HourlyRate.');
  return round(pay);
}
