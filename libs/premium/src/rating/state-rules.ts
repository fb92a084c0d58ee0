import type { PremiumStateRule } from '@wagewright/contracts';
import type { Decimal, Instant } from '@wagewright/values';
import { shippedStateRules } from './shipped-state-rules';
import { inForce } from './validity';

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

/** A tenant's own rules, laid over the shipped ones field by field. */
export class StateRules {
  private readonly ownByState: ReadonlyMap<string, readonly PremiumStateRule[]>;

  constructor(own: readonly PremiumStateRule[]) {
    this.ownByState = Map.groupBy(own, ({ state }) => state);
  }

  /** Null if none is in force. */
  of(state: string, day: Instant): StateRule | null {
    const own = inForce(this.ownByState.get(state) ?? [], day);
    const shipped = inForce(shippedByState.get(state) ?? [], day);
    if (!own && !shipped) return null;
    return {
      isMonopolistic: own?.isMonopolistic ?? shipped?.isMonopolistic ?? false,
      allowsOvertimeExclusion: own?.allowsOvertimeExclusion ?? shipped?.allowsOvertimeExclusion ?? true,
      officerWeeklyMinimum: own?.officerWeeklyMinimum ?? shipped?.officerWeeklyMinimum ?? null,
      officerWeeklyMaximum: own?.officerWeeklyMaximum ?? shipped?.officerWeeklyMaximum ?? null,
      yearlyCap: own?.yearlyCap ?? shipped?.yearlyCap ?? null,
    };
  }
}
