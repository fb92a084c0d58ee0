import { parseBankFile, type Transfer } from '../documents/bank-files';
import { amountIn, readList } from '../documents/tables';
import type { Findings, Subject } from '../findings';
import { paths, readText } from '../folder';
import { around, type Cents, divideRounded, formatCents, min, parseCents, sumOf } from '../money';
import { employeeNamed, type EmployeeRecord, nameOf, type YearEvent } from '../records';
import type { Year } from '../year';

/** One employee's money, followed through the year's events. */
class PayAccount {
  private readonly subject: Subject;
  /** The net pay of the standing jobs. */
  private due = 0n;
  /** What the bank has executed less what came back, and what was paid by hand. */
  private paid = 0n;
  /** In files that are made, and have been neither executed nor given up. */
  private pending = 0n;

  constructor(
    private readonly year: Year,
    private readonly employee: EmployeeRecord,
    private readonly findings: Findings,
  ) {
    this.subject = { check: 'payments', employee: nameOf(employee) };
  }

  follow(event: YearEvent): void {
    switch (event.type) {
      case 'released':
        this.due += this.netPayOf(event.job);
        break;
      case 'takenBack':
        this.due -= this.netPayOf(event.job);
        break;
      case 'fileMade':
        this.checkSplit(event.file);
        this.checkIsOwed(`The bank file ${event.file}`, this.amountIn(event.file));
        this.pending += this.amountIn(event.file);
        break;
      case 'fileExecuted':
        this.pending -= this.amountIn(event.file);
        this.paid += this.amountIn(event.file);
        break;
      case 'fileNeverSent':
        this.pending -= this.amountIn(event.file);
        break;
      case 'transferReturned':
        this.paid -= this.amountIn(event.file, event.account);
        break;
      case 'paidByHand':
        if (!this.isNamed(event.employee)) break;
        this.checkIsOwed('A cheque', parseCents(event.amount));
        this.paid += parseCents(event.amount);
        break;
      case 'balances':
        this.checkBalance(event.document, event.isSettled);
    }
  }

  private isNamed(identifier: string): boolean {
    return employeeNamed(this.year.records, identifier) === this.employee;
  }

  private netPayOf(job: number): Cents {
    return sumOf(this.year.payslipsOf(job), ({ employee, net }) => (employee === this.employee ? net : 0n));
  }

  private transfersIn(file: string): Transfer[] {
    const numbers = this.employee.accounts.flat().map(({ number }) => number);
    return transfersOf(this.year, file).filter(({ account }) => numbers.includes(account));
  }

  private amountIn(file: string, onlyAccount?: string): Cents {
    return sumOf(this.transfersIn(file), ({ account, amount }) => (account === (onlyAccount ?? account) ? amount : 0n));
  }

  /** A balance that later files put right would hide a second payment of the same wages, so each payment is checked. */
  private checkIsOwed(what: string, amount: Cents): void {
    const owed = this.due - this.paid - this.pending;
    if (amount > 0n && amount > owed)
      this.findings.add(this.subject, `${what} pays ${formatCents(amount)}, and only ${formatCents(owed)} is owed`);
  }

  private checkSplit(file: string): void {
    const [first] = this.transfersIn(file);
    const accounts = this.employee.accounts.find((set) => set.some(({ number }) => number === first?.account)) ?? [];
    let rest = this.amountIn(file);
    for (const { number, amount, percent } of accounts) {
      const [what, actual] = [`The transfer to ${number} in ${file}`, this.amountIn(file, number)];
      // A percentage leaves a fraction of a cent, which may go to either account.
      if (percent)
        this.findings.compare(this.subject, what, actual, around(divideRounded(rest * BigInt(percent), 100n), 1n));
      else this.findings.compare(this.subject, what, actual, amount ? min(parseCents(amount), rest) : rest);
      rest -= actual;
    }
  }

  private checkBalance(document: string, isSettled: boolean): void {
    const rows = readList(this.year.folder, document).filter((row) => this.isNamed(row['employeeIdentifier'] ?? ''));
    const open = sumOf(rows, (row) => amountIn(row, 'open'));
    const what = `What was paid, less returns, plus the open balance of ${formatCents(open)} in ${document}`;
    this.findings.compare(this.subject, what, this.paid + this.pending + open, this.due);
    if (isSettled && this.due > this.paid)
      this.findings.add(
        this.subject,
        `${formatCents(this.due - this.paid)} is unpaid after the file of all that is open`,
      );
  }
}

function transfersOf({ folder }: Year, file: string): Transfer[] {
  return parseBankFile(file, readText(folder, paths.ofBankFile(file)));
}

/** Bank files less returns, plus payments by hand and open balances, come to the net pay. Nobody is paid more than is owed. */
export function checkPayments(year: Year, findings: Findings): void {
  const { employees, events } = year.records;
  const known = new Set(employees.flatMap(({ accounts }) => accounts.flat().map(({ number }) => number)));
  for (const event of events) {
    if (event.type !== 'fileMade') continue;
    for (const { account } of transfersOf(year, event.file).filter(({ account }) => !known.has(account)))
      findings.add({ check: 'payments' }, `The bank file ${event.file} pays to ${account}, which is nobody's account`);
  }
  for (const employee of employees) {
    const account = new PayAccount(year, employee, findings);
    for (const event of events) account.follow(event);
  }
}
