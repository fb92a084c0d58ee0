// What a list of entries comes to, day by day, in whole cents. It shares no code with the engine or the rules.

const DAY_MS = 86_400_000;
const FIRST_DAY_MS = Date.UTC(2026, 0, 1);
const YEAR_DAYS = 365;

/** Days are counted from 0, which is 1 January 2026, and months likewise. */
export const firstDayOf = (month) => (Date.UTC(2026, month, 1) - FIRST_DAY_MS) / DAY_MS;
export const dateOf = (day) => new Date(FIRST_DAY_MS + day * DAY_MS).toISOString().slice(0, 10);

/** For each day of the year, the entry of a field that counts on it. */
export function daysOf(entries, field) {
  const days = Array(YEAR_DAYS).fill(null);
  for (const own of entries.filter((other) => other.field === field && !other.isCancelled)) {
    if (own.operation === 'End') days.fill(null, own.last + 1);
    else if (own.operation !== 'Correct') days.fill(own, own.first, (own.last ?? YEAR_DAYS) + 1);
    else {
      let isBeforeAnyValue = true;
      for (let day = own.first; day < YEAR_DAYS; day++) {
        isBeforeAnyValue &&= days[day] === null;
        if (isBeforeAnyValue || (days[day] && days[day].first <= own.first)) days[day] = own;
      }
    }
  }
  return days;
}

/** Amounts are in cents. A monthly salary must divide by the days of each month. */
export function grossCents(entries, monthCount) {
  const [salary, rate, left, leave] = ['Salary', 'HourlyRate', 'HasLeft', 'UnpaidLeave'].map((field) =>
    daysOf(entries, field),
  );
  let cents = 0;
  for (let month = 0; month < monthCount; month++) {
    const [first, next] = [firstDayOf(month), firstDayOf(month + 1)];
    for (let day = first; day < next; day++) {
      if (salary[day] && !left[day]?.value && !leave[day]?.value) cents += salary[day].value / (next - first);
      for (const { field, value } of entries.filter((own) => own.first === day && !own.isCancelled)) {
        if (field === 'Hours') cents += value * rate[day].value;
        if (field === 'Bonus') cents += value;
      }
    }
  }
  return cents;
}
