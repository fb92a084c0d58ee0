// Federal figures for wages paid in 2026, from Publications 15 and 15-T.
import { type Cents, divideRounded, max, parseCents } from '../money';
import type { FormW4 } from '../records';

export const SOCIAL_SECURITY_BASE = 184_500_00n;
export const ADDITIONAL_MEDICARE_FROM = 200_000_00n;
export const FUTA_BASE = 7_000_00n;

/** In hundredths of a percent. */
export const rates = { socialSecurity: 620n, medicare: 145n, additionalMedicare: 90n, futa: 60n, supplemental: 2200n };

export function atRate(wages: Cents, rate: bigint): Cents {
  return divideRounded(wages * rate, 10_000n);
}

const PERCENTAGES = [10n, 12n, 22n, 24n, 32n, 35n, 37n];

/** For each of the percentages: the yearly wage at which it starts, and the tax up to there. */
const SCHEDULES: Record<FormW4['status'], { standard: string; multipleJobs: string }> = {
  MarriedJointly: {
    standard: '19300:0 44100:2480 120100:11600 230700:35932 422850:82048 531750:116896 788000:206583.50',
    multipleJobs: '16100:0 28500:1240 66500:5800 121800:17966 217875:41024 272325:58448 400450:103291.75',
  },
  Single: {
    standard: '7500:0 19900:1240 57900:5800 113200:17966 209275:41024 263725:58448 648100:192979.25',
    multipleJobs: '8050:0 14250:620 33250:2900 60900:8983 108938:20512 136163:29224 328350:96489.63',
  },
  HeadOfHousehold: {
    standard: '15550:0 33250:1770 83000:7740 121250:16155 217300:39207 271750:56631 656150:191171',
    multipleJobs: '12075:0 20925:885 45800:3870 64925:8077.50 112950:19603.50 140175:28315.50 332375:95585.50',
  },
};

/** Worksheet 1A, rounded once to the cent. */
export function withholding(wages: Cents, form: FormW4, periodsPerYear: number): Cents {
  if (wages <= 0n) return 0n;
  const periods = BigInt(periodsPerYear);
  const adjustment = form.status === 'MarriedJointly' ? 12_900_00n : 8_600_00n;
  const yearlyWages = wages * periods - (form.hasMultipleJobs ? 0n : adjustment);
  const lines = SCHEDULES[form.status][form.hasMultipleJobs ? 'multipleJobs' : 'standard'].split(' ');
  let hundredths = 0n;
  for (const [index, line] of lines.entries()) {
    const [from = 0n, base = 0n] = line.split(':').map(parseCents);
    if (yearlyWages >= from) hundredths = base * 100n + (yearlyWages - from) * (PERCENTAGES[index] ?? 0n);
  }
  const afterCredits = max(hundredths - parseCents(form.credits) * 100n, 0n);
  return divideRounded(afterCredits, periods * 100n) + parseCents(form.extraWithholding);
}
