import type { Withholding } from '@wagewright/auditor';
import { BankingDays } from '@wagewright/values';
import type { SeededRandom } from '@wagewright/workload';
import { DAYS_PER_PERIOD, startOfTaxYear } from './pay-calendar';
import type { Company } from './plan';

const TAX_CODES = ['1257L', '1257L', '1257L', '1100L', '1383M', '500T', 'S1257L', 'C1257L', 'K585', '0T', 'BR', 'D0'];

export function pickWeighted<Choice>(random: SeededRandom, choices: readonly (readonly [number, Choice])[]): Choice {
  return random.pick(choices.flatMap(([weight, choice]) => Array<Choice>(weight).fill(choice)));
}

export function randomCompany(random: SeededRandom): Company {
  const country = random.pick(['UK', 'US'] as const);
  const taxYear = country === 'UK' ? random.pick([2025, 2026] as const) : 2026;
  const frequency = pickWeighted<Company['frequency']>(random, [
    [14, 'CalendarMonth'],
    [country === 'UK' ? 4 : 2, country === 'UK' ? 'LunisolarMonth' : 'SemiMonth'],
    [2, 'BiWeek'],
    [1, 'Week'],
  ]);
  const company = {
    ...{ country, taxYear, frequency, payDayOffset: 0, isSalaryYearly: random.chance(50) },
    bankFormat: random.chance(25) ? 'csv' : country === 'UK' ? 'bacs' : 'nacha',
  } as const;
  const days = DAYS_PER_PERIOD[frequency];
  if (!days) return company;

  // A first pay day at the very start of the year makes room for a 53rd week.
  const day = startOfTaxYear(company).addDays(random.chance(30) ? 0 : random.between(0, days - 2));
  const firstPayDay = country === 'UK' ? day : new BankingDays('FederalReserve').onOrAfter(day);
  return { ...company, firstPayDay: firstPayDay.toDateString(), payDayOffset: random.pick([0, 3, 5]) };
}

export function randomWithholding(random: SeededRandom, { country }: Company): Withholding {
  if (country === 'UK') return random.pick(TAX_CODES);
  return {
    status: random.pick(['Single', 'MarriedJointly', 'HeadOfHousehold'] as const),
    hasMultipleJobs: random.chance(25),
    credits: random.pick(['0', '0', '2200', '4400']),
    extraWithholding: random.pick(['0', '0', '0', '25.50']),
  };
}
