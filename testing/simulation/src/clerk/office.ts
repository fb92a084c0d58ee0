import type { YearEvent } from '@wagewright/auditor';
import type { Client, Download } from '@wagewright/client';
import { ApiError } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import type { PayCalendar } from '../plan/pay-calendar';
import type { Company } from '../plan/plan';
import type { Tally } from '../tally';
import type { CompanyIds } from './company-setup';

const STEP_MS = 60_000;

/** What all of the clerk's work shares: the connection, the clock, and the folder for the auditor. */
export class Office {
  readonly folder = new Map<string, string>();
  readonly events: YearEvent[] = [];
  period = 1;
  step = 0;
  /** Something has happened since the last job for everyone, so another job is needed to pay it. */
  hasUnpaidChanges = false;

  constructor(
    readonly client: Client,
    readonly ids: CompanyIds,
    readonly company: Company,
    readonly calendar: PayCalendar,
    readonly tally: Tally,
  ) {}

  /** Takes a step, and gives its moment. Moments rise, and never depend on today's date. */
  tick(): Instant {
    const { start } = this.calendar.period(this.period);
    return Instant.fromUnixMilliseconds(Date.parse(start.toDateString()) + ++this.step * STEP_MS);
  }

  async keep(path: string, download: Promise<Download>): Promise<void> {
    this.folder.set(path, await textOf(await download));
  }
}

export function textOf({ content }: Download): Promise<string> {
  return new Response(content).text();
}

/** Gives null for the one refusal that is a right answer here. Any other fails the year. */
export async function unlessRefused<Result>(
  status: number,
  reason: RegExp,
  request: Promise<Result>,
): Promise<Result | null> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError && error.status === status && reason.test(error.message)) return null;
    throw error;
  }
}
