import type { RuleScope } from '@wagewright/engine';
import { functionPart } from '../composition';
import type { Periods } from './periods';

type Needs = Pick<Periods, 'cycleEnd' | 'cycleStart' | 'periodEnd' | 'periodStart'>;

/** The year, month and day on which the period and the cycle start and end. */
export class PeriodBounds extends functionPart<RuleScope, Needs>() {
  get periodStartYear(): number {
    return this.periodStart.year;
  }

  get periodStartMonth(): number {
    return this.periodStart.month;
  }

  get periodStartDay(): number {
    return this.periodStart.day;
  }

  get periodEndYear(): number {
    return this.periodEnd.year;
  }

  get periodEndMonth(): number {
    return this.periodEnd.month;
  }

  get periodEndDay(): number {
    return this.periodEnd.day;
  }

  get cycleStartYear(): number {
    return this.cycleStart.year;
  }

  get cycleStartMonth(): number {
    return this.cycleStart.month;
  }

  get cycleStartDay(): number {
    return this.cycleStart.day;
  }

  get cycleEndYear(): number {
    return this.cycleEnd.year;
  }

  get cycleEndMonth(): number {
    return this.cycleEnd.month;
  }

  get cycleEndDay(): number {
    return this.cycleEnd.day;
  }
}
