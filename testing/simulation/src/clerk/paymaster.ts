import type { Draft, Invocation } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import type { ActionOf, Payment, ReleasedStatus } from '../plan/plan';
import type { Outcome } from '../tally';
import type { Jobs, ReleasedJob } from './jobs';
import type { Office } from './office';
import type { Personnel } from './personnel';
import type { Treasury } from './treasury';

interface JobChoices {
  readonly status?: ReleasedStatus;
  readonly payment?: Payment;
}

/** Takes jobs from their start to their payment, as the manual says. */
export class Paymaster {
  constructor(
    private readonly office: Office,
    private readonly personnel: Personnel,
    private readonly jobs: Jobs,
    private readonly treasury: Treasury,
  ) {}

  get isPeriodPaid(): boolean {
    return this.jobs.hasRegularJob(this.office.period);
  }

  /** Pays the current period, or what has changed since it was paid. */
  async catchUp(): Promise<void> {
    if (!this.isPeriodPaid || this.office.hasUnpaidChanges) await this.runForEveryone(this.office.period, {});
  }

  async regularJob(action: ActionOf<'regular job'>): Promise<Outcome> {
    const { office, jobs } = this;
    if (this.isPeriodPaid) return 'skipped';
    const person = this.personnel.present(action.draft?.employee ?? '');
    if (!action.draft || !person) return this.runForEveryone(office.period, action);

    const { fact, then } = action.draft;
    const draft = await jobs.calculate(office.period, {});
    await this.personnel.enter(person, fact);
    office.tally.count(`draft: ${then}`);
    if (then === 'abort') {
      await jobs.changeStatus(draft.id, 'Abort');
      return this.runForEveryone(office.period, action);
    }
    const job = then === 'recalculate' ? await jobs.recalculate(draft) : draft;
    office.hasUnpaidChanges = job === draft;
    await jobs.changeStatus(job.id, 'Release');
    await this.pay(await jobs.fileDocuments(job, 'Release'), action.payment);
    return 'done';
  }

  async offCycleBonus(action: ActionOf<'off-cycle bonus'>): Promise<Outcome> {
    const { period, calendar } = this.office;
    const person = this.personnel.present(action.employee);
    if (!person) return 'skipped';
    const payDay = Instant.parse(action.payDay);
    const start = Instant.min(payDay, calendar.period(period).end).toDateString();
    await this.personnel.enter(person, { field: 'Bonus', value: action.amount, start });
    return this.run(period, { offCycle: true, payDay, employeeIdentifiers: [person.stored.identifier] }, action);
  }

  async runAgain(action: ActionOf<'run again'>): Promise<Outcome> {
    const period = Math.max(this.office.period - action.periodsBack, 1);
    if (!this.jobs.hasRegularJob(period)) return 'skipped';
    if (action.employee === undefined) return this.runForEveryone(period, action);
    const person = this.personnel.present(action.employee);
    if (!person) return 'skipped';
    return this.run(period, { jobResult: 'Incremental', employeeIdentifiers: [person.stored.identifier] }, action);
  }

  async takeBack(action: ActionOf<'take back'>): Promise<Outcome> {
    const { office, jobs, treasury } = this;
    const job = jobs.standing.at(-1 - action.jobsBack);
    if (!job || this.paysDeletedEmployee(job)) return 'skipped';
    if (action.neverSent === 'before') await treasury.markNeverSent(job.id);
    if (!action.neverSent) treasury.executeWaitingFiles();
    const wasPaid = treasury.isPaidByFile(job.id);
    const isTakenBack = await jobs.takeBack(job, action.deletes);
    const way = action.deletes ? 'delete' : job.status === 'Release' ? 'abort' : 'cancel';
    office.tally.count(
      `take back: ${way} ${wasPaid ? 'after' : 'without'} a bank file`,
      isTakenBack ? 'done' : 'refused',
    );
    if (action.neverSent === 'after') await treasury.markNeverSent(job.id);

    const person = this.personnel.present(action.correction?.employee ?? '');
    if (action.correction && person) await this.personnel.enter(person, action.correction.fact);
    office.hasUnpaidChanges = true;
    // A bonus that is taken back before the regular job is left to that job. A refusal says to run the period again.
    if (job.period < office.period || !job.isOffCycle || this.isPeriodPaid)
      await this.runForEveryone(job.period, action);
    return isTakenBack ? 'done' : 'refused';
  }

  /** No job could pay such an employee anew. */
  private paysDeletedEmployee({ employees }: ReleasedJob): boolean {
    return [...this.personnel.people.values()].some(
      ({ record }) => record.lastPeriod !== undefined && record.identifiers.some((name) => employees.includes(name)),
    );
  }

  private runForEveryone(period: number, choices: JobChoices): Promise<Outcome> {
    this.office.hasUnpaidChanges = false;
    return this.run(period, {}, choices);
  }

  private async run(period: number, invocation: Draft<Invocation>, choices: JobChoices): Promise<Outcome> {
    const { status = 'Complete', payment } = choices;
    if (![...this.personnel.people.keys()].some((employee) => this.personnel.present(employee))) return 'skipped';
    if (period < this.office.period) this.office.hasUnpaidChanges = true;
    const job = await this.jobs.calculate(period, { ...invocation, completedJobStatus: status });
    await this.pay(await this.jobs.fileDocuments(job, status), payment);
    return 'done';
  }

  private async pay({ id, employees }: ReleasedJob, payment: Payment | undefined): Promise<void> {
    const { treasury } = this;
    const { tally } = this.office;
    if (payment === 'noFile') return tally.count('bank file: none asked for');
    if (payment === 'twoRequestsAtOnce') {
      const [outcome] = await Promise.all([treasury.askForJobFile(id), treasury.askForJobFile(id)]);
      return tally.count('bank file: two requests at once', outcome);
    }
    const identifiers = this.personnel.people.get(payment?.leaveOut ?? '')?.record.identifiers;
    const leftOut = employees.find((name) => identifiers?.includes(name));
    if (!payment || leftOut === undefined) return tally.count('bank file', await treasury.askForJobFile(id));

    tally.count('bank file: someone left out', await treasury.askForJobFile(id, { leaveOut: [leftOut] }));
    if (payment.then === 'cheque') tally.count('cheque', await treasury.payByCheque(id, leftOut));
    if (payment.then === 'furtherFile')
      tally.count('bank file: further', await treasury.askForJobFile(id, { further: true }));
  }
}
