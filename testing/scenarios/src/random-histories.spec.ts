// Whatever is entered, and however late: once a last job has run, the gross paid in all is what the final facts say.
import fc from 'fast-check';
import { dateOf, daysOf, firstDayOf, grossCents } from './test-support/day-by-day';
import {
  cancellationOf,
  enteredAt,
  entry,
  forEmployee,
  importRegulation,
  openEmployer,
  pay,
} from './test-support/employer';

const EMPLOYEES = 12;
/** The last has no new entries. For the UK, they span the end of a tax year. */
const MONTHS = 7;
/** In cents, it divides by 28, 30 and 31, so no rounding can differ. */
const SALARY_STEP = 13_020;
const CASE_OF = { HasLeft: 'Leaving' };
const IN_CENTS = ['Salary', 'HourlyRate', 'Bonus'];

const COUNTRIES = {
  UK: {
    calendar: { firstMonthOfYear: 'April', attributes: { 'schedule.firstDayOfYear': 6 } },
    taxFacts: () => [entry('TaxCode', '1257L', '2026-01-01'), entry('NiCategory', 'A', '2026-01-01')],
  },
  US: { calendar: undefined, taxFacts: () => [entry('FormW4', { W4FilingStatus: 'Single' }, '2026-01-01')] },
};

const salaryOf = (size) => ({ field: 'Salary', value: SALARY_STEP * (5 + size) });
/** Each gives an entry from a day, a size and the entries so far, or null where it does not apply. */
const ACTIONS = {
  raiseOrCut: (first, size) => ({ ...salaryOf(size), first }),
  temporarySalary: (first, size) => ({ ...salaryOf(size), first, last: first + size }),
  correctSalary: (first, size) => ({ ...salaryOf(size), first, operation: 'Correct' }),
  endSalary: (last, _, entries) =>
    daysOf(entries, 'Salary')
      .slice(last + 1)
      .some(Boolean)
      ? { field: 'Salary', last, operation: 'End' }
      : null,
  rate: (first, size) => ({ field: 'HourlyRate', value: 1200 + 25 * size, first }),
  correctRate: (first, size) => ({ field: 'HourlyRate', value: 1200 + 25 * size, first, operation: 'Correct' }),
  hours: (first, size) => ({ field: 'Hours', value: size, first }),
  bonus: (first, size) => ({ field: 'Bonus', value: 1234 * size, first }),
  leave: (first, size) => ({ field: 'UnpaidLeave', value: true, first, last: first + size }),
  leaving: (first) => ({ field: 'HasLeft', value: true, first }),
  rehire: (first) => ({ field: 'HasLeft', value: false, first }),
  // The first entry is the hourly rate, without which hours cannot be paid.
  cancel: (first, _, entries) => ({ cancels: entries[1 + (first % (entries.length - 1))] }),
};

const action = fc.record({
  name: fc.constantFrom(...Object.keys(ACTIONS)),
  day: fc.nat(),
  size: fc.integer({ min: 1, max: 45 }),
});
const career = fc.record({
  hiredIn: fc.constantFrom(0, 0, 1, 3),
  hire: action,
  months: fc.array(fc.array(action, { maxLength: 4 }), { minLength: MONTHS - 1, maxLength: MONTHS - 1 }),
});

/** One employee's entries, both as the platform gets them and as the day-by-day calculation does. */
class History {
  entries = [];

  constructor(identifier, career, nextMoment) {
    Object.assign(this, { identifier, career, nextMoment });
  }

  changesIn(month, taxFacts) {
    const { hiredIn, hire, months } = this.career;
    if (month < hiredIn) return [];
    const actions = [...(month === hiredIn ? [{ ...hire, name: 'raiseOrCut' }] : []), ...(months[month] ?? [])];
    const changes = month === hiredIn ? [...taxFacts(), this.add({ field: 'HourlyRate', value: 1500, first: 0 })] : [];
    for (const { name, day, size } of actions)
      changes.push(this.add(ACTIONS[name](day % firstDayOf(month + 2), size, this.entries)));
    return forEmployee(this.identifier, ...changes.filter(Boolean));
  }

  add(own) {
    if (!own || own.cancels?.isCancelled) return null;
    if (own.cancels) {
      own.cancels.isCancelled = true;
      return cancellationOf(own.cancels.change);
    }
    // The platform passes over a value that is stored already.
    const isSame = (other) => ['field', 'value', 'first', 'last'].every((part) => other[part] === own[part]);
    if (this.entries.some(isSame)) return null;
    const { field, value = null, first, last, operation } = own;
    const [start, end] = [first, last].map((day) => (day === undefined ? null : dateOf(day)));
    const fields = { [field]: value && IN_CENTS.includes(field) ? value / 100 : value };
    own.change = enteredAt(this.nextMoment(), entry(CASE_OF[field] ?? field, fields, start, end, operation));
    this.entries.push(own);
    return own.change;
  }
}

const cents = (amount = 0) => Math.round(amount * 100);

/** What one employee has been paid. A job that runs a month again states that whole month, but for the back pay before it. */
class Account {
  months = new Map();

  add(month, { Earnings, BackPayOfEarlierJobs, EarlierYearRepayment, Deductions, NetPay } = {}) {
    const repaidBefore = this.months.get(month)?.repaid ?? 0;
    const net = cents(NetPay) + cents(BackPayOfEarlierJobs) - repaidBefore;
    expect(net).toBeGreaterThanOrEqual(this.months.get(month)?.net ?? 0);
    const repaid = repaidBefore + cents(EarlierYearRepayment);
    const gross = cents(Earnings) + cents(BackPayOfEarlierJobs) - repaid;
    this.months.set(month, { gross, repaid, net, withheld: cents(Deductions) - cents(EarlierYearRepayment) });
  }

  total(figure) {
    return this.months.values().reduce((sum, month) => sum + month[figure], 0);
  }
}

beforeAll(async () => {
  for (const country of Object.keys(COUNTRIES)) await importRegulation(country);
});

it.each([
  ['UK', 1, { wholePeriod: true }],
  ['US', 2, { wholePeriod: false }],
  ['UK', 3, { wholePeriod: false, runsAgain: true }],
  ['US', 4, { wholePeriod: true, runsAgain: true }],
])('pays in the %s what the final facts say (seed %i, %j)', async (country, seed, { wholePeriod, runsAgain }) => {
  const { calendar, taxFacts } = COUNTRIES[country];
  const employer = await openEmployer(country, calendar, { first: [] });
  let momentMs;
  const nextMoment = () => new Date((momentMs += 60_000)).toISOString();
  const histories = fc
    .sample(career, { seed, numRuns: EMPLOYEES })
    .map((own, index) => new History(`E${index}`, own, nextMoment));
  const accounts = new Map(histories.map(({ identifier }) => [identifier, new Account()]));

  async function run(month, evaluationDay, employeeIdentifiers = undefined) {
    const choices = { evaluationDate: dateOf(evaluationDay), wholePeriod, employeeIdentifiers };
    const amounts = await pay(employer, dateOf(firstDayOf(month)), choices);
    expect(await employer.openCorrectionsOf(amounts.job)).toEqual([]);
    for (const identifier of employeeIdentifiers ?? accounts.keys())
      accounts.get(identifier).add(month, amounts[identifier]);
    return amounts;
  }

  for (let month = 0; month < MONTHS - 1; month++) {
    momentMs = Date.UTC(2026, month, 10);
    const joiners = histories.filter(({ career: { hiredIn } }) => hiredIn === month);
    await employer.add({ employees: joiners.map(({ identifier }) => ({ identifier, divisions: ['Office'] })) });
    await employer.enter(...histories.flatMap((history) => history.changesIn(month, taxFacts)));
    const some = histories.filter(({ career: { hiredIn } }, index) => hiredIn <= month && (index + month) % 2 === 0);
    if (runsAgain && month > 0)
      await run(
        Math.max(month - 1 - (month % 2), 0),
        firstDayOf(month) + 14,
        some.map(({ identifier }) => identifier),
      );
    await run(month, firstDayOf(month) + 19);
  }
  const last = await run(MONTHS - 1, firstDayOf(MONTHS));

  for (const { identifier, entries } of histories) {
    const [gross, withheld, net] = ['gross', 'withheld', 'net'].map((figure) => accounts.get(identifier).total(figure));
    expect({ identifier, gross }).toEqual({ identifier, gross: grossCents(entries, MONTHS) });
    // What was paid beyond the net that was earned is still owed.
    expect({ identifier, debt: cents(last[identifier]?.DebtBalance) }).toEqual({
      identifier,
      debt: net - (gross - withheld),
    });
  }
});
