import { Decimal, quote } from '@wagewright/values';
import { isSwitchedOn } from '../derivation/attributes';
import type { DerivedWageType, PayItems } from '../derivation/pay-items';
import { wageTypeKey } from '../layering';
import type { JobFacts } from '../model';
import { type ResultSet, standingAmount, type StoredAmount } from '../results/result-set';
import { Failure } from '../running/failures';

function sectionOf({ attributes }: DerivedWageType): unknown {
  return attributes?.['report.section'] ?? null;
}

function paysCorrections({ attributes }: DerivedWageType): boolean {
  return (attributes?.['report.retroOf'] ?? null) !== null;
}

/** A wage type without a section counts as one if it feeds a total of earnings, such as the gross pay. */
function isEarning(wageType: DerivedWageType, all: readonly DerivedWageType[]): boolean {
  if (sectionOf(wageType) !== null) return sectionOf(wageType) === 'earning';
  return wageType.feeds.some((collector) => {
    const sections = all.flatMap((other) => (other.feeds.includes(collector) ? (sectionOf(other) ?? []) : []));
    return sections.length > 0 && sections.every((section) => section === 'earning');
  });
}

function isHeld(wageType: DerivedWageType, all: readonly DerivedWageType[]): boolean {
  const { attributes } = wageType;
  const choice = attributes?.['offCycle.hold'] ?? null;
  if (choice !== null) return isSwitchedOn(choice);
  // Back pay belongs to one job, so a later job of the period does not state it again.
  const followsRetroPay = paysCorrections(wageType) || (attributes?.['report.offsetOf'] ?? null) !== null;
  return !followsRetroPay && isEarning(wageType, all);
}

function findWageType(name: string, { wageTypes, wageTypesByNumber }: PayItems): DerivedWageType {
  const number = Decimal.tryParse(name);
  const wageType = number ? wageTypesByNumber.get(wageTypeKey(number)) : wageTypes.findInAnyLayer(name);
  if (wageType && sectionOf(wageType) === 'earning') return wageType;
  const earnings = wageTypes.items.filter((item) => sectionOf(item) === 'earning').map((item) => item.name);
  const cure =
    earnings.length > 0 ? `Choose from ${earnings.join(', ')}` : 'Give the earnings the attribute report.section';
  throw new Failure(`An off-cycle job pays earnings, and ${quote(name)} is none. ${cure}`);
}

/**
 * One employee in an off-cycle job. The period's other earnings are held at what its earlier jobs have paid, which may be
 * nothing. Deductions are calculated on the sum, so the regular job deducts only the rest, whether it comes before or after.
 */
export class OffCycle {
  /** Null stands for no result. */
  readonly held = new Map<DerivedWageType, StoredAmount | null>();
  private readonly chosen: readonly DerivedWageType[];
  private readonly earlier: readonly ResultSet[];

  constructor(job: JobFacts, items: PayItems, ofPeriod: readonly ResultSet[]) {
    this.chosen = (job.offCycle?.wageTypes ?? []).map((name) => findWageType(name, items));
    this.earlier = ofPeriod.filter(({ origin }) => origin.payrunId === job.payrun.id);
    if (this.earlier.some(({ origin }) => origin.importRevision !== null))
      throw new Failure('This period was paid elsewhere and imported. Date the amount in a later period, and run that');
    for (const wageType of items.wageTypes.items) {
      if (!this.chosen.includes(wageType) && isHeld(wageType, items.wageTypes.items))
        this.held.set(wageType, this.standing(wageType));
    }
  }

  get paysCorrections(): boolean {
    return this.chosen.some(paysCorrections);
  }

  /** Whether a chosen wage type has an amount that no earlier job has paid. */
  hasNewPay(amountOf: (wageType: DerivedWageType) => Decimal | null): boolean {
    return this.chosen.some((wageType) => {
      const paid = paysCorrections(wageType) ? null : this.standing(wageType);
      return !(amountOf(wageType) ?? Decimal.zero).equals(paid?.value ?? Decimal.zero);
    });
  }

  private standing({ column }: DerivedWageType): StoredAmount | null {
    return standingAmount(this.earlier, 'wageType', column.wageTypeNumber);
  }
}
