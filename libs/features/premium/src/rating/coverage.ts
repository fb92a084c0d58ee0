import type { PremiumCharge, PremiumPolicy, PremiumRate } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { inForce } from './validity';

function distinct(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort();
}

/** A policy with its rate lines and charges. */
export class Coverage {
  readonly classCodes: readonly string[];
  readonly states: readonly string[];
  private readonly linesByClass: ReadonlyMap<string, readonly PremiumRate[]>;
  private readonly chargesByName: readonly (readonly PremiumCharge[])[];

  constructor(
    readonly policy: PremiumPolicy,
    readonly rates: readonly PremiumRate[],
    charges: readonly PremiumCharge[],
  ) {
    this.classCodes = distinct(rates.map(({ classCode }) => classCode));
    this.states = distinct(rates.map(({ state }) => state));
    this.linesByClass = Map.groupBy(rates, ({ classCode }) => classCode);
    this.chargesByName = [...Map.groupBy(charges, ({ name }) => name).values()];
  }

  covers(day: Instant): boolean {
    return !day.isBefore(this.policy.effectiveDate) && day.isBefore(this.policy.expirationDate);
  }

  /** 0 for the first twelve months of the term. */
  yearOf(day: Instant): number {
    const { effectiveDate } = this.policy;
    const years = day.year - effectiveDate.year;
    return day.isBefore(effectiveDate.addYears(years)) ? years - 1 : years;
  }

  linesOf(classCode: string, state: string): PremiumRate[] {
    return (this.linesByClass.get(classCode) ?? []).filter((line) => line.state === state);
  }

  /** One of each name, and the state's own before one for all states. */
  chargesIn(state: string, day: Instant): PremiumCharge[] {
    return this.chargesByName.flatMap((charges) => {
      const chargeFor = (wanted: string | null): PremiumCharge | undefined =>
        inForce(
          charges.filter((charge) => charge.state === wanted),
          day,
        );
      return chargeFor(state) ?? chargeFor(null) ?? [];
    });
  }
}
