import { Controller } from '@nestjs/common';
import { ApiError, type BankFile, payDocuments, payments } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, DocumentAnswer, Handles, withLeanHeap } from '@wagewright/platform';
import { type Listed, listRows } from '@wagewright/resources';
import { Semaphore } from '@wagewright/utilities';
import { Ledgers } from '../ledgers.service';
import { balanceFile } from './balance-files';
import {
  bankFileColumns,
  type BankDocument,
  bankFilesOf,
  keptDocument,
  markNeverSent,
  partsOf,
  readBankFile,
} from './file-record';
import { jobFile } from './job-files';
import { prenoteFile } from './prenotes';

type Routes = typeof payments;

/** Each holds a database connection and a whole file. */
const FILES_AT_ONCE = 2;
/** The answer copies each part that it is given. */
const PART_LENGTH = 100_000;

@Controller()
export class BankFilesController {
  private readonly semaphore = new Semaphore(FILES_AT_ONCE);

  constructor(
    private readonly database: Database,
    private readonly ledgers: Ledgers,
  ) {}

  @Handles(payDocuments.bankFile)
  ofJob(command: Command<typeof payDocuments.bankFile>): DocumentAnswer {
    return this.send(() =>
      this.ledgers.write(command, (ledger) => jobFile(ledger, command.ids.payrunJobId, command.body)),
    );
  }

  @Handles(payments.makeFile)
  ofBalances(command: Command<Routes['makeFile']>): DocumentAnswer {
    return this.send(() => this.ledgers.write(command, (ledger) => balanceFile(ledger, command.body)));
  }

  @Handles(payments.makePrenotes)
  ofPrenotes(command: Command<Routes['makePrenotes']>): DocumentAnswer {
    return this.send(() =>
      this.ledgers.write(command, (ledger) => prenoteFile(ledger, command.ids.payrollId, command.body)),
    );
  }

  @Handles(payments.listFiles)
  async list({ ids, query }: Command<Routes['listFiles']>): Promise<Listed<BankFile>> {
    await this.ledgers.catchUp(ids.tenantId);
    return listRows(this.database, bankFilesOf(ids.tenantId), bankFileColumns, query);
  }

  @Handles(payments.getFile)
  get({ ids }: Command<Routes['getFile']>): DocumentAnswer {
    return this.send(async () =>
      keptDocument(this.database, await readBankFile(this.database, ids.tenantId, ids.bankFileId)),
    );
  }

  @Handles(payments.markNeverSent)
  markNeverSent(command: Command<Routes['markNeverSent']>): Promise<BankFile> {
    const { tenantId, bankFileId } = command.ids;
    return this.ledgers.write(command, async (ledger) =>
      markNeverSent(ledger, await readBankFile(ledger.transaction, tenantId, bankFileId), command.body.reason),
    );
  }

  /** No byte leaves before the file and its payments are committed. */
  private send(make: () => Promise<BankDocument | ApiError>): DocumentAnswer {
    return new DocumentAnswer((write) =>
      this.semaphore.run(() =>
        withLeanHeap(async () => {
          const document = await make();
          if (document instanceof ApiError) throw document;
          const { content, ...head } = document;
          for (const part of partsOf(content, PART_LENGTH)) await write(part);
          return head;
        }),
      ),
    );
  }
}
