import { accountsOf, DetailFault, type Details, type Payee, type SplitAccount } from '@wagewright/banking';
import { type Employee } from '@wagewright/contracts';
import { fullNameOf, type Person } from '@wagewright/payruns';
import type { FileDraft } from './file-draft';

export interface PaidAccount extends SplitAccount {
  readonly payee: Payee;
}

/** An employee as they are today. */
export interface PresentEmployee {
  readonly employee: Employee;
  readonly details: Details;
}

/** Throws a `DetailFault` unless the file's format can pay to each of the employee's accounts. */
export function payeesOf({ plan, payer }: FileDraft, employee: Person, details: Details): PaidAccount[] {
  return accountsOf(details).map((account) => {
    const holder = account.details.text('bank.accountHolder') ?? fullNameOf(employee);
    return { ...account, payee: plan.format.readPayee(holder, account.details, payer) };
  });
}

export function payeesOrFault(draft: FileDraft, employee: Person, details: Details): PaidAccount[] | DetailFault {
  try {
    return payeesOf(draft, employee, details);
  } catch (error) {
    if (error instanceof DetailFault) return error;
    throw error;
  }
}
