import { paths, type Records } from '@wagewright/auditor';
import { PERIODS_PER_YEAR } from '../plan/pay-calendar';
import type { Action, ActionOf } from '../plan/plan';
import type { Outcome } from '../tally';
import { Jobs } from './jobs';
import type { Office } from './office';
import { Paymaster } from './paymaster';
import { type Person, Personnel } from './personnel';
import { Treasury } from './treasury';

/** Carries out a plan's actions through the public API. */
export class Clerk {
  private readonly personnel: Personnel;
  private readonly jobs: Jobs;
  private readonly treasury: Treasury;
  private readonly paymaster: Paymaster;

  constructor(private readonly office: Office) {
    this.personnel = new Personnel(office);
    this.jobs = new Jobs(office);
    this.treasury = new Treasury(office);
    this.paymaster = new Paymaster(office, this.personnel, this.jobs, this.treasury);
  }

  async act(action: Action): Promise<void> {
    const { office } = this;
    for (; office.period < action.period; office.period++) {
      if (!this.paymaster.isPeriodPaid) await this.paymaster.catchUp();
      this.treasury.executeWaitingFiles();
    }
    const name = this.nameOf(action);
    office.tally.count(name, await this.perform(action));
  }

  /** Pays what is left, and completes the auditor's folder. */
  async closeYear(): Promise<void> {
    const { office, treasury } = this;
    await this.paymaster.catchUp();
    await treasury.keepBalances('balances/before-last-file.json', false);
    await treasury.askForAllOpen();
    treasury.executeWaitingFiles();
    await treasury.keepBalances('balances/final.json', true);
    await this.jobs.fetchYearEndDocuments();
    await treasury.fetchFilesAgain();

    const { country, taxYear, frequency, isSalaryYearly } = office.company;
    const periods = office.calendar.periods.slice(0, office.period);
    const records: Records = {
      ...{ country, taxYear, periodsPerYear: PERIODS_PER_YEAR[frequency], isSalaryYearly },
      periods: periods.map(({ start, end }) => ({ start: start.toDateString(), end: end.toDateString() })),
      employees: [...this.personnel.people.values()].map(({ record }) => record),
      events: office.events,
    };
    office.folder.set(paths.records, JSON.stringify(records, null, 1));
  }

  private nameOf(action: Action): string {
    if (action.type === 'run again') return `run again: ${action.periodsBack > 0 ? 'an earlier' : 'this'} period`;
    if (action.type !== 'off-cycle bonus') return action.type;
    return `off-cycle bonus: ${this.paymaster.isPeriodPaid ? 'after' : 'before'} the regular job`;
  }

  private async perform(action: Action): Promise<Outcome> {
    const { personnel, paymaster, treasury } = this;
    const standing = this.jobs.standing.map(({ id }) => id);
    const latest = standing.at(-1);
    switch (action.type) {
      case 'hire':
        return personnel.hire(action);
      case 'cancel mistake':
        return this.cancelMistake(action);
      case 'regular job':
        return paymaster.regularJob(action);
      case 'off-cycle bonus':
        return paymaster.offCycleBonus(action);
      case 'run again':
        return paymaster.runAgain(action);
      case 'take back':
        return paymaster.takeBack(action);
      case 'replace file':
        return treasury.replace(standing);
      case 'ask for file again':
        return latest === undefined ? 'skipped' : treasury.askForJobFile(latest);
      case 'all-open file':
        return treasury.askForAllOpen();
      default: {
        const person = personnel.present(action.employee);
        return person ? ((await this.performFor(person, action)) ?? 'done') : 'skipped';
      }
    }
  }

  private async performFor(person: Person, action: Action): Promise<Outcome | undefined> {
    const { personnel, office } = this;
    if (action.type === 'repay') return this.treasury.collectOverpayment(person);
    if (action.type === 'returned transfer') return this.returnTransfer(person, action.furtherFile);
    if (action.type === 'new tax code or W-4')
      await personnel.setWithholding(person, action.withholding, office.period);
    else if (action.type === 'split account') await personnel.changeAccounts(person, true);
    else if (action.type === 'rename') await personnel.rename(person);
    else if (action.type === 'delete employee') {
      await this.paymaster.catchUp();
      await personnel.remove(person, office.period);
    } else if ('fact' in action)
      return personnel.enter(person, action.fact, 'label' in action ? action.label : undefined);
    return undefined;
  }

  private async cancelMistake({ label }: ActionOf<'cancel mistake'>): Promise<Outcome> {
    const madeAt = await this.personnel.cancel(label);
    if (madeAt === null) return 'skipped';
    const wasPaid = this.jobs.standing.some(({ calculatedStep }) => calculatedStep > madeAt);
    this.office.tally.count(`cancel mistake: ${wasPaid ? 'after' : 'before'} a job`);
    return 'done';
  }

  private async returnTransfer(person: Person, wantsFurtherFile: boolean): Promise<Outcome> {
    const file = await this.treasury.returnTransfer(person);
    if (!file) return 'skipped';
    await this.personnel.changeAccounts(person, false);
    const job = this.jobs.standing.find(({ id }) => id === file.job);
    if (job && wantsFurtherFile)
      this.office.tally.count('bank file: further', await this.treasury.askForJobFile(job.id, { further: true }));
    return 'done';
  }
}
