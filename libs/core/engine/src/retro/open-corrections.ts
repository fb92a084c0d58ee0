import { Decimal, type Json, type OpenCorrectionCause } from '@wagewright/values';
import type { DerivedWageType, PayItems } from '../derivation/pay-items';
import { type OpenCorrection, toTickPeriod, type Warning } from '../model';
import type { WageTypeCorrection } from './corrections';
import type { ReadLog, WageTypeReads } from './read-log';

const PAID_SECTIONS: readonly Json[] = ['earning', 'deduction', 'employerCost'];
const SHOWN_DECIMALS = 2;

const sectionOf = ({ attributes }: DerivedWageType): Json => attributes?.['report.section'] ?? null;
const numberOf = ({ wageType }: WageTypeCorrection): string => wageType.column.wageTypeNumber;
const differenceOf = ({ corrected, previous }: WageTypeCorrection): Decimal => corrected.value.minus(previous);
const readsOf = (correction: WageTypeCorrection): WageTypeReads | undefined =>
  correction.periodRun.reads?.byWageType.get(numberOf(correction));

/** Arrears are 0 when their own period is calculated again, and that is no correction of anything. */
function isArrears(correction: WageTypeCorrection): boolean {
  return Boolean(correction.wageType.attributes?.['report.retroOf'] ?? readsOf(correction)?.corrections.size);
}

/** Whether it is money that is paid or withheld, and not a count, a base or a total. */
function isPay(correction: WageTypeCorrection, { wageTypes }: PayItems): boolean {
  const { wageType } = correction;
  if (wageTypes.items.some((item) => PAID_SECTIONS.includes(sectionOf(item))))
    return PAID_SECTIONS.includes(sectionOf(wageType));
  return (
    wageType.column.valueType === 'Money' && (wageType.feeds.length > 0 || Boolean(readsOf(correction)?.hasReadChange))
  );
}

type Payer = readonly [key: string, reads: WageTypeReads];

/** The wage types of the job's own period that asked for corrections. One that then comes to 0 pays only those that cancel out. */
function payersAmong(current: ReadLog | null, corrections: readonly WageTypeCorrection[]): Payer[] {
  const cancelOut = (keys: ReadonlySet<string>): boolean =>
    Decimal.sum(corrections.filter((correction) => keys.has(numberOf(correction))).map(differenceOf)).isZero();
  return [...(current?.byWageType ?? [])].filter(
    ([, own]) => own.corrections.size > 0 && (own.hasAmount || cancelOut(own.corrections)),
  );
}

/** The corrections of one period that none of the payers pays. */
function unpaidAmong(
  corrections: readonly WageTypeCorrection[],
  current: ReadLog | null,
  payers: readonly Payer[],
): WageTypeCorrection[] {
  const asked = new Set(payers.flatMap(([, own]) => [...own.corrections]));
  const changed = corrections.filter((correction) => !differenceOf(correction).isZero());
  const paid = changed.filter((correction) => asked.has(numberOf(correction)));

  // Paying the correction of a total pays its parts, but paying that of a tax on a bonus does not pay the bonus.
  const isPartOf = (part: WageTypeCorrection, wholeKey: string): boolean => {
    const { reads, items } = part.periodRun;
    const whole = items.wageTypesByNumber.get(wholeKey);
    if (!whole || !reads?.byWageType.get(wholeKey)?.inputs.has(numberOf(part))) return false;
    return !PAID_SECTIONS.includes(sectionOf(whole)) || sectionOf(whole) === sectionOf(part.wageType);
  };
  const takesArrearsIn = (correction: WageTypeCorrection): boolean =>
    payers.some(([key]) => current?.byWageType.get(numberOf(correction))?.inputs.has(key));

  const open: WageTypeCorrection[] = [];
  for (const correction of changed) {
    if (isArrears(correction) || !isPay(correction, correction.periodRun.items)) continue;
    if (asked.has(numberOf(correction)) || [...asked].some((key) => isPartOf(correction, key))) continue;
    // A tax on the gross follows the gross: it falls on the arrears, or on the open amount once that is paid.
    const reads = readsOf(correction);
    const causes = reads?.hasReadChange ? [] : changed.filter((other) => reads?.inputs.has(numberOf(other)));
    const follows =
      causes.length > 0 &&
      (takesArrearsIn(correction) || causes.every(isArrears) || causes.some((cause) => open.includes(cause)));
    if (!follows) open.push(correction);
  }
  // Rules can hand amounts on in runtime values, which no log of reads shows.
  const total = Decimal.sum(open.map(differenceOf));
  const isUnexplained = (whole: WageTypeCorrection): boolean =>
    !readsOf(whole)?.hasReadChange && readsOf(whole)?.inputs.size === 0;
  return paid.some((whole) => isUnexplained(whole) && differenceOf(whole).equals(total)) ? [] : open;
}

/** `current` is what the job's own period read once it knew the corrections, or null if it never got them. */
export function findOpenCorrections(
  corrections: readonly WageTypeCorrection[],
  current: ReadLog | null,
  cause: OpenCorrectionCause,
): OpenCorrection[] {
  const payers = payersAmong(current, corrections);
  return [...Map.groupBy(corrections, ({ periodRun }) => periodRun).values()]
    .flatMap((ofPeriod) => unpaidAmong(ofPeriod, current, payers))
    .map((correction) => ({
      period: toTickPeriod(correction.corrected.set.period),
      wageTypeNumber: numberOf(correction),
      wageTypeName: correction.wageType.name,
      amount: differenceOf(correction).toString(),
      cause,
    }));
}

const PAY_THEM = 'To pay them, run the job with retro pay from their first period (retroFrom).';
const explanations: Record<OpenCorrectionCause, string> = {
  NoWageType:
    'is paid by no wage type. Enter the amount in this period, or add a wage type that pays the retro sum and calculate this job again.',
  RetroSwitchedOff: `is not paid, because retroPayMode is None. ${PAY_THEM}`,
  RetroLimited: `is not paid, because the periods lie beyond the payrun's retroBackCycles. ${PAY_THEM}`,
  NotInEarlierJobs: `is not paid, because the jobs of those periods knew the values and ran without this employee. ${PAY_THEM}`,
};

/** One warning for each wage type and cause, with the sum over the periods. */
export function warnOfOpenCorrections(open: readonly OpenCorrection[]): Warning[] {
  return [...Map.groupBy(open, ({ wageTypeNumber, cause }) => `${wageTypeNumber} ${cause}`).values()].flatMap(
    (group) => {
      const total = Decimal.sum(group.map(({ amount }) => Decimal.parse(amount))).withScale(SHOWN_DECIMALS);
      const [first] = group;
      if (!first || total.isZero()) return [];
      const subject = `${total.toString()} of corrections to wage type ${first.wageTypeNumber} (${first.wageTypeName})`;
      return { code: 'correction-open' as const, message: `${subject} ${explanations[first.cause]}` };
    },
  );
}
