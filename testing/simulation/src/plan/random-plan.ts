import { Instant } from '@wagewright/values';
import { SeededRandom } from '@wagewright/workload';
import { PayCalendar } from './pay-calendar';
import type { Action, Company, Payment, Plan, ReleasedStatus } from './plan';
import { pickWeighted, randomCompany, randomWithholding } from './random-company';
import { type Entry, RandomStaff } from './random-staff';

const MOST_EMPLOYEES = 6;
/** About so many things happen in a year before a regular job, and as many after one. */
const EVENTS_PER_YEAR = 18;

type Choice = readonly [weight: number, make: () => Action[]];

class Planner {
  private readonly calendar: PayCalendar;
  private readonly staff: RandomStaff;
  private readonly cancellations: Action[] = [];
  private hires = 0;
  private period = 1;

  constructor(
    private readonly random: SeededRandom,
    private readonly company: Company,
  ) {
    this.calendar = new PayCalendar(company);
    this.staff = new RandomStaff(random, company, this.calendar);
  }

  planYear(): Action[] {
    const actions = Array.from({ length: this.random.between(3, 5) }, () => this.hire());
    for (; this.period <= this.calendar.periods.length; this.period++) {
      actions.push(...this.staff.timesheets(this.period), ...this.some(() => this.beforePay()));
      actions.push(...this.cancellations.filter(({ period }) => period === this.period));
      actions.push(this.regularJob(), ...this.some(() => this.afterPay()));
    }
    return actions;
  }

  private some(choices: () => Choice[]): Action[] {
    const tries = 4;
    const percent = (100 * EVENTS_PER_YEAR) / (tries * this.calendar.periods.length);
    return Array.from({ length: tries }, () =>
      this.random.chance(percent) ? pickWeighted(this.random, choices())() : [],
    ).flat();
  }

  private beforePay(): Choice[] {
    const { period, staff, random } = this;
    const withholding = randomWithholding(random, this.company);
    return [
      [20, () => [{ period, ...staff.change(period) }]],
      [6, () => [this.mistake()]],
      [3, () => this.offCycleBonus()],
      [this.hires < MOST_EMPLOYEES ? 2 : 0, () => [this.hire()]],
      [2, () => [{ type: 'new tax code or W-4', period, employee: staff.anyone(), withholding }]],
      [1, () => [{ type: 'split account', period, employee: staff.anyone() }]],
      [1, () => [this.takeBack()]],
    ];
  }

  private afterPay(): Choice[] {
    const { period, staff, random } = this;
    const employee = staff.anyone();
    return [
      [9, () => this.takeBackAndRepay()],
      [7, () => this.runAgain()],
      [4, () => this.offCycleBonus()],
      [6, () => [{ type: 'returned transfer', period, employee, furtherFile: random.chance(50) }]],
      [3, () => [{ type: 'replace file', period }]],
      [3, () => [{ type: 'ask for file again', period }]],
      [3, () => [{ type: 'all-open file', period }]],
      [2, () => [{ type: 'rename', period, employee }]],
      [1, () => [{ type: 'split account', period, employee }]],
      [staff.size > 3 ? 1 : 0, () => [this.deletion(employee)]],
    ];
  }

  private hire(): Action {
    return this.staff.hire(`sample-${++this.hires}`, this.period);
  }

  private deletion(employee: string): Action {
    this.staff.forget(employee);
    return { type: 'delete employee', period: this.period, employee };
  }

  private mistake(): Action {
    const { period } = this;
    const label = this.cancellations.length + 1;
    const noticed = Math.min(period + this.random.pick([0, 0, 1, 1, 2, 3]), this.calendar.periods.length);
    this.cancellations.push({ type: 'cancel mistake', period: noticed, label });
    return { type: 'mistake', period, ...this.staff.mistake(period), label };
  }

  private entry(): Entry {
    const { employee, fact } = this.staff.change(this.period);
    return { employee, fact };
  }

  private jobChoices(): { period: number; status?: ReleasedStatus; payment?: Payment } {
    const { random } = this;
    const then = random.pick(['furtherFile', 'cheque', 'nothing'] as const);
    const payment = pickWeighted<Payment | null>(random, [
      [14, null],
      [1, 'noFile'],
      [2, 'twoRequestsAtOnce'],
      [4, { leaveOut: this.staff.anyone(), then }],
    ]);
    const status = random.pick(['Release', 'Process', 'Complete'] as const);
    return { period: this.period, ...(status !== 'Complete' && { status }), ...(payment && { payment }) };
  }

  private regularJob(): Action {
    const then = this.random.pick(['recalculate', 'recalculate', 'abort', 'release stale'] as const);
    const isDraft = this.random.chance(200 / this.calendar.periods.length);
    return { type: 'regular job', ...this.jobChoices(), ...(isDraft && { draft: { ...this.entry(), then } }) };
  }

  private offCycleBonus(): Action[] {
    const { firstPayDay, lastPayDay } = this.calendar.period(this.period);
    const day = Instant.fromDayNumber(this.random.between(firstPayDay.dayNumber, lastPayDay.dayNumber));
    const payDay = this.calendar.bankingDays.onOrAfter(day);
    if (payDay.isAfter(lastPayDay)) return [];
    const bonus = { employee: this.staff.anyone(), amount: this.staff.bonus(), payDay: payDay.toDateString() };
    return [{ type: 'off-cycle bonus', ...this.jobChoices(), ...bonus }];
  }

  private runAgain(): Action[] {
    const change = this.staff.change(this.period);
    const periodsBack = this.random.pick([0, 0, 0, 1, 1, 2]);
    const named = this.random.chance(60) && { employee: change.employee };
    return [
      { period: this.period, ...change },
      { type: 'run again', ...this.jobChoices(), periodsBack, ...named },
    ];
  }

  private takeBack(): Action {
    const { random } = this;
    return {
      ...{ type: 'take back', ...this.jobChoices(), jobsBack: random.pick([0, 0, 0, 0, 1, 2]) },
      deletes: random.chance(25),
      ...(random.chance(45) && { neverSent: random.pick(['before', 'after'] as const) }),
      ...(random.chance(70) && { correction: this.entry() }),
    };
  }

  private takeBackAndRepay(): Action[] {
    const action = this.takeBack();
    const employee = action.type === 'take back' ? action.correction?.employee : undefined;
    return employee && this.random.chance(50) ? [action, { type: 'repay', period: this.period, employee }] : [action];
  }
}

/** The same seed always gives the same plan, whatever the product answers and whatever the date is. */
export function randomPlan(seed: number): Plan {
  const random = new SeededRandom(seed);
  const company = randomCompany(random);
  return { seed, company, actions: new Planner(random, company).planYear() };
}
