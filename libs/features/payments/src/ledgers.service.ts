import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { findUnfrozenJobs, freezeEarlierJobs, Ledger } from '@wagewright/payruns';
import { type Caller, Log, withLeanHeap } from '@wagewright/platform';
import { enterEarlierFile, findEarlierFiles } from './bank-files/earlier-files';

export interface LedgerRequest {
  readonly caller: Caller;
  readonly ids: { readonly tenantId: number };
  readonly body: { readonly userIdentifier: string | null };
}

/** Opens tenants' ledgers, once they hold all that an earlier version of the platform has released and paid. */
@Injectable()
export class Ledgers implements OnApplicationBootstrap {
  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const pending = [
      ...(await findUnfrozenJobs(this.database, null)),
      ...(await findEarlierFiles(this.database, null)),
    ];
    // One tenant's fault must not keep the service from the others. Its next request tries again.
    for (const tenantId of new Set(pending.map((item) => item.tenantId)))
      await this.catchUp(tenantId).catch((error: unknown) =>
        this.log.fault('A ledger could not be filled', error, { tenantId }),
      );
  }

  /**
   * Net pay follows from the regulations' layers, which SQL cannot merge, so this is the part of the migration that fills the
   * ledger. It also finds what an older service stores during a rolling update. Each job and file has a transaction of its own.
   */
  async catchUp(tenantId: number): Promise<void> {
    const { database } = this;
    for (let count = (await findUnfrozenJobs(database, tenantId)).length; count > 0; count--)
      await database.transaction((transaction) => freezeEarlierJobs(transaction, tenantId, 1));
    for (const { id } of await findEarlierFiles(database, tenantId))
      await database.transaction(async (transaction) =>
        enterEarlierFile(await Ledger.open(transaction, tenantId, null), id),
      );
  }

  /** All of the work is stored, or none of it. */
  async write<Result>(
    { caller, ids: { tenantId }, body }: LedgerRequest,
    work: (ledger: Ledger) => Promise<Result>,
  ): Promise<Result> {
    await this.catchUp(tenantId);
    const named =
      body.userIdentifier === null ? null : await userStore.byName(this.database, { tenantId }, body.userIdentifier);
    const author = (caller.user ?? named)?.identifier ?? null;
    return withLeanHeap(() =>
      this.database.transaction(async (transaction) => work(await Ledger.open(transaction, tenantId, author))),
    );
  }
}
