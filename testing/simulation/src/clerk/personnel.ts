import type { Account, EmployeeRecord, Fact, RecordedFact, Withholding } from '@wagewright/auditor';
import { caseChanges, type CaseValueSetup, type Draft, type Employee, employees } from '@wagewright/contracts';
import { Decimal, Instant } from '@wagewright/values';
import type { ActionOf } from '../plan/plan';
import type { Outcome } from '../tally';
import { FOUNDING_DAY, names, sampleBank } from './company-setup';
import { type Office, unlessRefused } from './office';

export interface Person {
  readonly record: EmployeeRecord;
  stored: Employee;
}

interface Mistake {
  readonly person: Person;
  readonly fact: RecordedFact;
  /** 0 if the product took the entry for a repeat, and stored nothing. */
  readonly changeId: number;
}

type Value = Draft<CaseValueSetup>;

function caseOf({ field }: Fact): string {
  return field === 'HasLeft' ? 'Leaving' : field;
}

function valueOf({ field: caseFieldName, value, start, end, isCorrection }: Fact, step: number): Value {
  if (value === null) return { caseFieldName, operation: 'End', end: Instant.parse(start).addDays(-1) };
  // Equal amounts of one day need different times, or the second is taken for a repeat.
  const seconds = caseFieldName === 'Hours' || caseFieldName === 'Bonus' ? step : 0;
  return {
    ...{ caseFieldName, value, start: Instant.fromUnixMilliseconds(Date.parse(start) + seconds * 1000) },
    ...(end && { end: Instant.parse(end) }),
    ...(isCorrection && { operation: 'Correct' }),
  };
}

/** Keeps the employees and their facts in the product, and the clerk's own record of what was meant. */
export class Personnel {
  readonly people = new Map<string, Person>();
  private readonly mistakes = new Map<number, Mistake>();
  private accountCount = 0;

  constructor(private readonly office: Office) {}

  /** An employee who has been hired and not deleted. */
  present(employee: string): Person | undefined {
    const person = this.people.get(employee);
    return person?.record.lastPeriod === undefined ? person : undefined;
  }

  async hire({ employee, fact, withholding, niCategory }: ActionOf<'hire'>): Promise<Outcome> {
    if (this.people.has(employee)) return 'skipped';
    const { client, ids, calendar } = this.office;
    const accounts = [this.newAccount()];
    const body = {
      ...{ identifier: employee, firstName: 'Sample', lastName: employee, divisions: [names.division] },
      ...{ created: Instant.parse(FOUNDING_DAY), attributes: this.attributesOf(accounts) },
    };
    const record = { identifiers: [employee], accounts: [accounts], facts: [], withholding: [], niCategory };
    const person = { record, stored: await client.call(employees.create, ids, { body }) };
    this.people.set(employee, person);
    await this.enter(person, fact);
    await this.setWithholding(person, withholding, 1);
    const start = calendar.period(1).start;
    if (niCategory)
      await this.addCase(person, 'NiCategory', [{ caseFieldName: 'NiCategory', value: niCategory, start }]);
    return 'done';
  }

  /** With a label, the entry can be cancelled later. */
  async enter(person: Person, fact: Fact, label?: number): Promise<Outcome> {
    const adding = this.addCase(person, caseOf(fact), [valueOf(fact, this.office.step)]);
    // A salary that has ended cannot be ended again on a later day.
    const changeId = await (fact.value === null
      ? unlessRefused(400, /already ends on|no value to end/, adding)
      : adding);
    if (changeId === null) return 'refused';
    // The product says that it has stored nothing if the entry only repeats a mistake, so it goes when that is cancelled.
    const repeatsMistake = [...this.mistakes.values()].some(
      (own) => own.person === person && own.fact.field === fact.field,
    );
    if (changeId === 0 && repeatsMistake) return 'refused';
    const recorded = { ...fact, enteredStep: this.office.step };
    person.record.facts.push(recorded);
    if (label !== undefined) this.mistakes.set(label, { person, fact: recorded, changeId });
    return 'done';
  }

  /** Gives the step at which the mistake was made, or null if there is none to cancel. */
  async cancel(label: number): Promise<number | null> {
    const mistake = this.mistakes.get(label);
    if (!mistake || mistake.person.record.lastPeriod !== undefined) return null;
    this.mistakes.delete(label);
    if (mistake.changeId > 0) await this.addCase(mistake.person, caseOf(mistake.fact), [], mistake.changeId);
    mistake.fact.cancelledStep = this.office.step;
    return mistake.fact.enteredStep;
  }

  async setWithholding(person: Person, value: Withholding, fromPeriod: number): Promise<void> {
    const start = this.office.calendar.period(fromPeriod).firstPayDay;
    const fields: Record<string, string> =
      typeof value === 'string'
        ? { TaxCode: value }
        : {
            W4FilingStatus: value.status,
            W4MultipleJobs: String(value.hasMultipleJobs),
            W4Credits: value.credits,
            W4ExtraWithholding: value.extraWithholding,
          };
    const values = Object.entries(fields).map(([caseFieldName, text]) => ({
      caseFieldName,
      value: text,
      start,
    }));
    await this.addCase(person, typeof value === 'string' ? 'TaxCode' : 'FormW4', values);
    person.record.withholding.push({ value, fromPeriod, enteredStep: this.office.step });
  }

  async changeAccounts(person: Person, isSplit: boolean): Promise<void> {
    const shares = isSplit ? [{ amount: '200' }, { percent: 20 }, {}] : [{}];
    const accounts = shares.map((share) => ({ ...this.newAccount(), ...share }));
    await this.update(person, { attributes: this.attributesOf(accounts) });
    person.record.accounts.push(accounts);
  }

  async rename(person: Person): Promise<void> {
    const { identifiers } = person.record;
    const identifier = `${identifiers[0]}.${identifiers.length}`;
    await this.update(person, { identifier, lastName: `Renamed ${identifier}` });
    identifiers.push(identifier);
  }

  async remove(person: Person, lastPeriod: number): Promise<void> {
    await this.office.client.call(employees.remove, { ...this.office.ids, employeeId: person.stored.id });
    person.record.lastPeriod = lastPeriod;
  }

  private async update(person: Person, changes: Draft<Employee>): Promise<void> {
    const ids = { ...this.office.ids, employeeId: person.stored.id };
    person.stored = await this.office.client.call(employees.update, ids, { body: { ...person.stored, ...changes } });
  }

  private async addCase(
    { stored }: Person,
    caseName: string,
    values: Value[],
    cancellationId?: number,
  ): Promise<number> {
    const { client, ids } = this.office;
    const created = this.office.tick();
    const body = {
      ...{ userId: ids.userId, divisionId: ids.divisionId, employeeId: stored.id, created, cancellationId },
      case: { caseName, values: values.map((value) => ({ ...value, created })) },
    };
    this.office.hasUnpaidChanges = true;
    return (await client.call(caseChanges.add, ids, { body })).id;
  }

  private newAccount(): Account {
    return { number: String(10_000_000 + ++this.accountCount) };
  }

  private attributesOf(accounts: readonly Account[]): Employee['attributes'] {
    const bank = sampleBank[this.office.company.country];
    if (accounts.length === 1) return { ...bank, 'bank.accountNumber': accounts[0]?.number ?? null };
    const entries = accounts.map(({ number, amount, percent }) => ({
      accountNumber: number,
      ...(amount !== undefined && { amount }),
      ...(percent !== undefined && { percent: Decimal.parse(String(percent)) }),
    }));
    return { ...bank, 'bank.accounts': entries };
  }
}
