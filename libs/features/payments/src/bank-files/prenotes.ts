import { bankFileFormat } from '@wagewright/banking';
import { ApiError, type BodyOf, type payments } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { employeeStore, isInDivision } from '@wagewright/organisation';
import { describeMissingEmployees } from '@wagewright/payroll';
import { type Ledger, readPaySources } from '@wagewright/payruns';
import { payrollStore } from '@wagewright/regulations';
import { chunksOf, now } from '@wagewright/utilities';
import { Decimal } from '@wagewright/values';
import { FileDraft } from './file-draft';
import type { BankDocument } from './file-record';
import { payeesOf } from './payees';

const EMPLOYEES_PER_PAGE = 2000;

/** A prenote is an entry of 0. It moves no money, so the ledger has nothing of it. */
export async function prenoteFile(
  ledger: Ledger,
  payrollId: number,
  { employeeIdentifiers: named, executionDate }: BodyOf<typeof payments.makePrenotes>,
): Promise<BankDocument> {
  const { transaction, tenantId } = ledger;
  const { divisionId } = await payrollStore.get(transaction, { tenantId }, payrollId);
  const sources = await readPaySources(transaction, tenantId, { payrollId, divisionId, periodEnd: now() });
  const isNamed = named.length === 0 ? sql`true` : sql`identifier = ANY(${named})`;
  const all = await employeeStore.all(
    transaction,
    { tenantId },
    sql`status = 'Active' AND ${isInDivision(sources.division.name)} AND ${isNamed}`,
  );
  const missing = describeMissingEmployees(named, all, sources.division.name);
  if (missing !== null) throw new ApiError(400, missing);

  const draft = await FileDraft.begin(ledger, {
    ...{ formatName: 'nacha', format: bankFileFormat('nacha', 'USD'), sources, executionDate },
    ...{ jobId: null, periodName: 'Prenote', payDay: null, leaveOut: [], isPrenote: true },
  });
  for (const employees of chunksOf(all, EMPLOYEES_PER_PAGE)) {
    const details = await sources.detailReader.read(employees);
    for (const employee of employees) {
      const own = details.of(employee);
      const hasUsAccount =
        own.has('bank.routingNumber') || JSON.stringify(own.get('bank.accounts')).includes('"routingNumber"');
      if (named.length === 0 && !hasUsAccount) draft.notices.add('Left out, since they have no US account', employee);
      else {
        for (const [position, { payee }] of draft.attempt(employee, () => payeesOf(draft, employee, own)).entries())
          draft.transfers.push({
            employeeId: employee.id,
            identifier: employee.identifier,
            position,
            payee,
            amount: Decimal.zero,
          });
      }
    }
  }
  draft.checkEmployees();
  if (draft.transfers.length === 0)
    throw new ApiError(422, 'No employee has a US account, in bank.routingNumber and bank.accountNumber');
  return draft.store();
}
