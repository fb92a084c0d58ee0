import { audit, type Finding, type Folder } from '@wagewright/auditor';
import { type Client, ConnectionError } from '@wagewright/client';
import { errorMessage } from '@wagewright/cli-common';
import { Clerk } from './clerk/clerk';
import { foundCompany } from './clerk/company-setup';
import { Office } from './clerk/office';
import { PayCalendar } from './plan/pay-calendar';
import type { Plan } from './plan/plan';
import type { Tally } from './tally';

/** The auditor's finding, or an answer of the product that the clerk could not go on from. */
export type Failure = Omit<Finding, 'check'> & { readonly check: Finding['check'] | 'clerk' };

export interface PlayedYear {
  readonly folder: Folder;
  readonly failures: readonly Failure[];
  readonly taxAmounts: { readonly exact: number; readonly bounded: number };
}

/** Plays a plan in a new tenant, and has its documents audited. */
export async function playYear(client: Client, plan: Plan, tally: Tally): Promise<PlayedYear> {
  const calendar = new PayCalendar(plan.company);
  const office = new Office(client, await foundCompany(client, plan, calendar), plan.company, calendar, tally);
  const clerk = new Clerk(office);
  const { folder } = office;
  let work = '';
  try {
    for (const action of plan.actions) {
      work = `The action "${action.type}" in period ${action.period}`;
      await clerk.act(action);
    }
    work = 'Closing the year';
    await clerk.closeYear();
  } catch (error) {
    if (error instanceof ConnectionError) throw error;
    const failure = { check: 'clerk', message: `${work} failed: ${errorMessage(error)}` } as const;
    return { folder, failures: [failure], taxAmounts: { exact: 0, bounded: 0 } };
  }
  const { all: failures, taxAmounts } = audit(folder);
  return { folder, failures, taxAmounts };
}
