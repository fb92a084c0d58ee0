import { Controller } from '@nestjs/common';
import { calendarQueries } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { tenantStore } from '@wagewright/organisation';
import { toCalendarSettings } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import type { Handled } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { Calendar, Decimal, DEFAULT_CULTURE, defaultCalendarSettings } from '@wagewright/values';
import { calendarStore } from '../definitions/payroll-stores';

type Routes = typeof calendarQueries;

const AMOUNT_DECIMALS = 6;

@Controller()
export class CalendarsController {
  constructor(private readonly database: Database) {}

  @Handles(calendarQueries.getPeriod)
  async getPeriod({ ids, query }: Command<Routes['getPeriod']>): Handled<Routes['getPeriod']> {
    const { start, end } = (await this.calendarOf(ids, query)).periodAt(query.periodMoment ?? now(), query.offset);
    return { start, end };
  }

  @Handles(calendarQueries.getCycle)
  async getCycle({ ids, query }: Command<Routes['getCycle']>): Handled<Routes['getCycle']> {
    const { start, end } = (await this.calendarOf(ids, query)).cycleAt(query.cycleMoment ?? now(), query.offset);
    return { start, end };
  }

  /** A whole period pays the full amount whichever it is, so the dates change nothing. */
  @Handles(calendarQueries.getValue)
  async getValue({ ids, query }: Command<Routes['getValue']>): Promise<Decimal> {
    const { settings, periodsPerCycle } = await this.calendarOf(ids, query);
    const periods = Decimal.fromInteger(settings.timeMap === 'Cycle' ? periodsPerCycle : 1);
    return query.value.dividedBy(periods).round(AMOUNT_DECIMALS, 'halfAwayFromZero');
  }

  private async calendarOf(
    { tenantId }: { tenantId: number },
    choice: { calendarName: string | null; cultureName: string | null },
  ): Promise<Calendar> {
    const tenant = await tenantStore.get(this.database, {}, tenantId);
    const name = choice.calendarName ?? tenant.calendar;
    const settings =
      name === null
        ? defaultCalendarSettings
        : toCalendarSettings(await calendarStore.byName(this.database, { tenantId }, name));
    return new Calendar(settings, choice.cultureName ?? tenant.culture ?? DEFAULT_CULTURE);
  }
}
