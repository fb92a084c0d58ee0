import { Controller } from '@nestjs/common';
import { ApiError, type DocumentChoice, payDocuments } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { JobPay, type JobPayRequest, type Reach } from '@wagewright/payruns';
import { type Command, DocumentAnswer, Handles, ownEmployeeIdOf } from '@wagewright/platform';
import { cumulativeJournalOf } from './built-in/cumulative-journal';
import { employeeCaseValuesOf } from './built-in/employee-case-values';
import { ledgerJournalOf } from './built-in/ledger-journal';
import { registerOf } from './built-in/register';
import type { DocumentWriter } from './documents/document-writer';
import { Documents } from './documents/documents.service';
import { payslipLayout, payslipTables } from './payslips/payslip-documents';

type Routes = typeof payDocuments;

/** The only document that a deleted job still has, since what was posted must be reversed. */
const LEDGER_JOURNAL = 'ledger-journal';

/** The reports that every payroll has. */
@Controller()
export class PayDocumentsController {
  constructor(
    private readonly database: Database,
    private readonly documents: Documents,
  ) {}

  @Handles(payDocuments.payslips)
  payslips(command: Command<Routes['payslips']>): DocumentAnswer {
    const { format, culture, skip, top } = command.query;
    const employeeId = ownEmployeeIdOf(command.caller) ?? command.query.employeeId;
    return this.ofJob(
      command,
      employeeId === null ? 'payslips' : `payslip-${employeeId}`,
      'cycle',
      async (pay, writer) => {
        const all = await pay.employeeIds(employeeId);
        if (employeeId !== null && all.length === 0) throw new ApiError(404, 'The job has no payslip of this employee');
        const chosen = all.slice(skip, top ? skip + top : undefined);
        if (format === 'pdf' || format === 'html')
          return writer.writeLayout(await payslipLayout(pay, chosen, culture), format);
        return writer.writeData(payslipTables(pay, chosen, culture ?? pay.culture));
      },
    );
  }

  @Handles(payDocuments.register)
  register(command: Command<Routes['register']>): DocumentAnswer {
    return this.ofJob(command, 'register', 'period', (pay, writer) =>
      writer.writeData(registerOf(pay, command.query.culture ?? pay.culture)),
    );
  }

  @Handles(payDocuments.cumulativeJournal)
  cumulativeJournal(command: Command<Routes['cumulativeJournal']>): DocumentAnswer {
    const { employeeId, culture } = command.query;
    return this.ofJob(command, 'cumulative-journal', 'cycle', async (pay, writer) =>
      writer.writeData(await cumulativeJournalOf(pay, employeeId, culture ?? pay.culture)),
    );
  }

  @Handles(payDocuments.ledgerJournal)
  ledgerJournal(command: Command<Routes['ledgerJournal']>): DocumentAnswer {
    return this.ofJob(command, LEDGER_JOURNAL, 'period', async (pay, writer) =>
      writer.writeData(await ledgerJournalOf(pay, command.query.culture ?? pay.culture)),
    );
  }

  @Handles(payDocuments.caseValues)
  caseValues(command: Command<Routes['caseValues']>): DocumentAnswer {
    return this.documents.answer(command.query, (writer) =>
      this.database.snapshot(async (session) => {
        await writer.writeData(await employeeCaseValuesOf(session, command));
        return writer.head('case-values', []);
      }),
    );
  }

  private ofJob(
    request: JobPayRequest & { readonly query: DocumentChoice },
    name: string,
    reach: Reach,
    write: (pay: JobPay, writer: DocumentWriter) => Promise<void>,
  ): DocumentAnswer {
    return this.documents.answer(request.query, (writer) =>
      this.database.snapshot(async (session) => {
        const pay = await JobPay.open(session, request, reach, name === LEDGER_JOURNAL);
        await write(pay, writer);
        return writer.head(`${name}-${pay.job.name}`, pay.notices.texts);
      }),
    );
  }
}
