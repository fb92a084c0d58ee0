import { ApiError, limits, type Problem } from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import type { JobPay, Statement } from '../pay/job-pay';
import { describeEmployee, fullNameOf } from '../pay/notices';
import { type BankFileFormat, DetailFault, type Transfer } from './bank-format';

export interface Exceptions {
  /** The identifiers of those who are paid in another way. */
  readonly leaveOut: readonly string[];
  /** The ids of those whom another file of the job pays. */
  readonly paidIds: ReadonlySet<number>;
  /** The currencies that the other formats pay. */
  readonly otherCurrencies: readonly string[];
}

const NAMED_PROBLEMS = 10 * limits.reportedProblems;

/** Null for an employee who rightly has no transfer in this file. */
function transferOf<Payee>(
  statement: Statement,
  pay: JobPay,
  format: BankFileFormat<unknown, Payee>,
  exceptions: Exceptions,
): Transfer<Payee> | null {
  const { employee, details, currency, net, doubt, amounts } = statement;
  const passOver = (reason: string): null => {
    pay.notices.add(reason, employee);
    return null;
  };
  if (exceptions.leaveOut.includes(employee.identifier))
    return passOver('Left out as asked, and to be paid in another way');

  if (currency === null) throw new DetailFault('the currency is unknown; set pay.currency');
  if (exceptions.otherCurrencies.includes(currency)) return passOver(`Paid in ${currency}, and so not in this file`);
  if (exceptions.paidIds.has(employee.id)) return passOver("Paid by the job's other bank file");
  if (currency !== format.currency)
    throw new DetailFault(`the pay is in ${currency}, and this file is in ${format.currency}`);
  if (doubt) throw new DetailFault(doubt.charAt(0).toLowerCase() + doubt.slice(1));
  if (pay.items.net && !amounts.has(pay.items.net)) throw new DetailFault('the job has no result for the net pay');
  if (net.isNegative()) throw new DetailFault('the net pay is negative');
  if (net.isZero()) return passOver('The net pay is 0, so there is no transfer');
  if (net.greaterThan(format.largestAmount)) throw new DetailFault('the net pay is more than one transfer can hold');
  const payee = format.readPayee(details.text('bank.accountHolder') ?? fullNameOf(employee), details);
  return { employeeId: employee.id, identifier: employee.identifier, payee, amount: net };
}

/** Refuses the file, naming everyone who cannot be paid, unless the request leaves them out. */
export async function transfersOf<Payee>(
  pay: JobPay,
  format: BankFileFormat<unknown, Payee>,
  exceptions: Exceptions,
): Promise<Transfer<Payee>[]> {
  if (!pay.items.net)
    throw new ApiError(422, 'No wage type or collector of the job has the attribute report.section with the value net');
  const transfers: Transfer<Payee>[] = [];
  const problems: Problem[] = [];
  const unseen = new Set(exceptions.leaveOut);
  for await (const statements of pay.statements(await pay.employeeIds())) {
    for (const statement of statements) {
      unseen.delete(statement.employee.identifier);
      try {
        const transfer = transferOf(statement, pay, format, exceptions);
        if (transfer) transfers.push(transfer);
      } catch (error) {
        if (!(error instanceof DetailFault)) throw error;
        problems.push({
          path: ['employees'],
          message: `${describeEmployee(statement.employee)} cannot be paid: ${error.message}`,
        });
      }
    }
  }
  const [unknown] = unseen;
  if (unknown !== undefined)
    throw ApiError.of(400, [{ path: ['leaveOut'], message: `The job does not pay ${quote(unknown)}` }]);
  if (problems.length > 0) {
    const message = `No file was made, because of ${problems.length} of the job's employees. Correct them, or leave them out and pay them in another way`;
    throw ApiError.of(422, [...problems.slice(0, NAMED_PROBLEMS), { path: ['leaveOut'], message }]);
  }
  if (transfers.length === 0)
    throw new ApiError(422, [`The job has nothing to pay in ${format.currency}.`, ...pay.notices.texts].join(' '));
  return transfers;
}
