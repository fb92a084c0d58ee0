/** The stretches in which a box is ticked. */
function whileTicked(field: string, within: DatePeriod): DatePeriod[] {
  return caseSlices(field, within)
    .filter(({ value }) => value === true)
    .map(({ start, end }) => ({ start, end }));
}

/** Without a level, an employee works full time. */
function salaryIn(stretches: DatePeriod[]): number {
  const amounts = stretches.flatMap((stretch) => [
    caseValue<number | null>('Salary', stretch) ?? 0,
    ...caseSlices('Level', stretch).map(
      ({ start, end, value }) =>
        (caseValue<number | null>('Salary', { start, end }) ?? 0) * (((value as number | null) ?? 1) - 1),
    ),
  ]);
  return sum(amounts);
}

/** Salary times level, for the days on which the employee has not left and is not on unpaid leave. */
export function salary(): number | null {
  if (caseValue<number | null>('Salary') === null) return null;
  const onLeave = whileTicked('UnpaidLeave', period);
  const away = salaryIn(whileTicked('HasLeft', period)) + salaryIn(onLeave);
  return round(salaryIn([period]) - away + salaryIn(onLeave.flatMap((leave) => whileTicked('HasLeft', leave))));
}

/** Each entry of hours is paid at the rate of its day. */
export function hourlyPay(): number | null {
  const hours = caseValue<number | null>('Hours');
  if (hours === null) return null;
  const rates = caseSlices('HourlyRate').filter(({ value }) => value !== null);
  const parts = rates.map(({ start, end, value }) => ({
    hours: caseValue('Hours', { start, end }),
    rate: value as number,
  }));
  if (sum(parts.map((part) => part.hours)) !== hours)
    reportMissingFact('There are hours on a day without an hourly rate. Enter the case HourlyRate.');
  return round(sum(parts.map((part) => part.hours * part.rate))) || null;
}

/** When a month is run again, what later jobs have corrected in it was paid with them. */
export function paidAsArrears(): number | null {
  return -sum(['Salary', 'Bonus', 'HourlyPay', 'Commuting'].map((name) => correctedByLaterJobs(name))) || null;
}
