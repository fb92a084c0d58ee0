import type { PremiumStateRule } from '@wagewright/contracts';
import type { Decimal, Instant } from '@wagewright/values';
import { shippedStateRules } from './shipped-state-rules';
import { allInForce } from './validity';

export interface StateRule {
  readonly isMonopolistic: boolean;
  readonly allowsOvertimeExclusion: boolean;
  readonly officerWeeklyMinimum: Decimal | null;
  readonly officerWeeklyMaximum: Decimal | null;
  readonly yearlyCap: Decimal | null;
}

const shippedByState = Map.groupBy(shippedStateRules, ({ state }) => state);

export function isState(code: string): boolean {
  return shippedByState.has(code);
}

/** A tenant's own rules, laid over its earlier ones and the shipped ones, field by field. */
export class StateRules {
  private readonly ownByState: ReadonlyMap<string, readonly PremiumStateRule[]>;

  constructor(own: readonly PremiumStateRule[]) {
    this.ownByState = Map.groupBy(own, ({ state }) => state);
  }

  /** Null where the shipped rule has run out for want of a known cap, until the tenant gives one. */
  of(state: string, day: Instant): StateRule | null {
    const shipped = allInForce(shippedByState.get(state) ?? [], day);
    const layers = [...allInForce(this.ownByState.get(state) ?? [], day), ...shipped];
    const setting = <Name extends keyof StateRule>(name: Name): PremiumStateRule[Name] | null =>
      layers.find((layer) => layer[name] !== null)?.[name] ?? null;
    if (shipped.length === 0 && setting('yearlyCap') === null) return null;
    return {
      isMonopolistic: setting('isMonopolistic') ?? false,
      allowsOvertimeExclusion: setting('allowsOvertimeExclusion') ?? true,
      officerWeeklyMinimum: setting('officerWeeklyMinimum'),
      officerWeeklyMaximum: setting('officerWeeklyMaximum'),
      yearlyCap: setting('yearlyCap'),
    };
  }
}
