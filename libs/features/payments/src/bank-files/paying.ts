import { accountKeyOf, DetailFault, Details, placesOf, splitPay, usualFormatOf } from '@wagewright/banking';
import { ApiError, type BankFileChoices } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { carryingOver, type Ledger, type NewEntry } from '@wagewright/payruns';
import { quote } from '@wagewright/values';
import type { Claim } from '../claims';
import type { FileDraft } from './file-draft';
import { type PaidAccount, payeesOf, payeesOrFault, type PresentEmployee } from './payees';
import { readReturnedAccounts } from './returned-accounts';

type Exceptions = Pick<BankFileChoices, 'leaveOut' | 'presentAccounts'>;

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}

function hasChangedAccount({ employee }: Claim, present: PresentEmployee | undefined): boolean {
  return present !== undefined && accountKeyOf(present.details.own) !== accountKeyOf(employee.details);
}

/** Turns claims into a file's transfers and the ledger's entries. */
export class Paying {
  private readonly leaveOut: ReadonlySet<string>;
  private readonly presentAccounts: ReadonlySet<string>;
  private readonly unseen: Set<string>;
  /** Of those on the current page whose account has changed. */
  private returnedAccounts = new Map<number, string[]>();

  constructor(
    private readonly ledger: Ledger,
    private readonly draft: FileDraft,
    exceptions: Exceptions,
  ) {
    this.leaveOut = new Set(exceptions.leaveOut);
    this.presentAccounts = new Set(exceptions.presentAccounts);
    this.unseen = new Set([...this.leaveOut, ...this.presentAccounts]);
  }

  /** Throws if someone cannot be paid and is not left out. */
  async payAll(pages: AsyncIterable<readonly Claim[]>): Promise<void> {
    for await (const claims of pages) {
      const present = await this.readPresent(claims.map(({ employee }) => employee.id));
      const changed = claims.filter((claim) => hasChangedAccount(claim, present.get(claim.employee.id)));
      this.returnedAccounts = await readReturnedAccounts(
        this.ledger,
        changed.map(({ employee }) => employee.id),
      );
      await this.ledger.append(
        claims.flatMap((claim) =>
          this.draft.attempt(claim.employee, () => this.pay(claim, present.get(claim.employee.id))),
        ),
      );
    }
    const [unknown] = this.unseen;
    if (unknown !== undefined) {
      const path = [this.leaveOut.has(unknown) ? 'leaveOut' : 'presentAccounts'];
      const payer = this.draft.plan.jobId === null ? 'file' : 'job';
      throw ApiError.of(400, [{ path, message: `The ${payer} does not pay ${quote(unknown)}` }]);
    }
    this.draft.checkEmployees();
  }

  private async readPresent(ids: readonly number[]): Promise<Map<number, PresentEmployee>> {
    const { session, tenant, detailReader } = this.draft.plan.sources;
    const employees = await employeeStore.all(session, { tenantId: tenant.id }, sql`id = ANY(${ids})`);
    const details = await detailReader.read(employees);
    return new Map(employees.map((employee) => [employee.id, { employee, details: details.of(employee) }]));
  }

  /** An employee may have been given another identifier since the release. */
  private isAmong(names: ReadonlySet<string>, { employee }: Claim, present: PresentEmployee | undefined): boolean {
    const own = [employee.identifier, present?.employee.identifier ?? employee.identifier].filter((name) =>
      names.has(name),
    );
    for (const name of own) this.unseen.delete(name);
    return own.length > 0;
  }

  private pay(claim: Claim, present: PresentEmployee | undefined): NewEntry[] {
    const { employee, owner, payable, carried, doubt } = claim;
    const { notices, plan, fileId, executionDate } = this.draft;
    const { currency, largestAmount } = plan.format;
    const wantsPresent = this.isAmong(this.presentAccounts, claim, present);
    if (this.isAmong(this.leaveOut, claim, present)) {
      if (payable.sign > 0)
        notices.add(
          'Left out as asked. Their pay stays open until a further file pays it or a payment is recorded',
          employee,
        );
      return [];
    }
    if (!owner) throw new DetailFault('the currency is unknown; set pay.currency to a code such as EUR');
    if (owner.currency !== currency) {
      if (payable.sign > 0)
        notices.add(
          `Paid in ${owner.currency}, and so not in this file but in the format ${usualFormatOf(owner.currency)}`,
          employee,
        );
      return [];
    }
    if (doubt !== null && payable.sign > 0) throw new DetailFault(lowerFirst(doubt));
    this.noteBalance(claim);
    if (payable.isZero()) return carryingOver(carried, owner);

    const accounts = this.accountsOf(claim, present, wantsPresent);
    const parts = splitPay(payable, accounts, placesOf(currency));
    if (parts.some((part) => part.greaterThan(largestAmount)))
      throw new DetailFault('the pay is more than one transfer can hold');
    const transfers = accounts.flatMap(({ payee }, position) => {
      const amount = parts[position]?.withScale(placesOf(currency));
      return !amount || amount.isZero()
        ? []
        : { employeeId: employee.id, identifier: employee.identifier, position, payee, amount };
    });
    this.draft.transfers.push(...transfers);
    for (const { payee } of transfers) if (payee.notice) notices.add(payee.notice, employee);
    const payment = { ...owner, kind: 'Payment', method: 'BankFile', fileId, payDay: executionDate } as const;
    return [
      ...carryingOver(carried, owner),
      ...transfers.map(({ payee, amount }) => ({ ...payment, amount: amount.negated(), account: payee.account })),
    ];
  }

  /** Says why the transfer is not just the job's net pay. */
  private noteBalance({ employee, payable, carried, owed, untouched, doubt }: Claim): void {
    const { notices } = this.draft;
    for (const { from, amount } of carried) {
      const job = `job ${from.payrunJobId} (${from.payrunJobName})`;
      notices.add(
        amount.isNegative()
          ? `What is owed to the employer from ${job} is taken off`
          : `What is still open from ${job} is paid too`,
        employee,
      );
    }
    if (owed.sign > 0)
      notices.add('They owe the employer money, so there is no transfer. Later files take it off', employee);
    else if (payable.isZero()) notices.add(doubt ?? 'Nothing is open, so there is no transfer', employee);
    if (untouched.length > 0)
      notices.add(
        "Pay from another job is open too, and is not in this file. Make that job's file, or record how it was paid",
        employee,
      );
  }

  /** Money goes to the accounts that were approved with the job, unless they cannot take it or the request says otherwise. */
  private accountsOf(claim: Claim, present: PresentEmployee | undefined, wantsPresent: boolean): PaidAccount[] {
    const { draft } = this;
    const { employee, isReturned } = claim;
    const approved = payeesOrFault(draft, employee, new Details(employee.details));
    const hasChanged = hasChangedAccount(claim, present);
    const returned = this.returnedAccounts.get(employee.id) ?? [];
    const isUnusable =
      approved instanceof DetailFault || approved.some(({ payee }) => returned.includes(payee.account));
    if (present && (isUnusable || (hasChanged && (isReturned || wantsPresent)))) {
      const accounts = payeesOf(draft, present.employee, present.details);
      draft.notices.add('Paid to an account that was entered after the release, so check it', employee);
      return accounts;
    }
    if (approved instanceof DetailFault) throw approved;
    if (hasChanged)
      draft.notices.add(
        'The account was changed after the release, and the file pays the approved one. The option presentAccounts (--present-account) pays the new one',
        employee,
      );
    else if (isReturned) draft.notices.add('A transfer has come back, and the account is still the same', employee);
    return approved;
  }
}
