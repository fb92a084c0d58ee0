import { Injectable } from '@nestjs/common';
import {
  type Exchange,
  type ImportReport,
  imports,
  type Invocation,
  isExport,
  type QueryOf,
} from '@wagewright/contracts';
import { Database, type Transaction } from '@wagewright/database';
import { parseExchange } from '@wagewright/files';
import { tenantStore } from '@wagewright/organisation';
import { JobSteps, scheduleJobs } from '@wagewright/payruns';
import { type Caller, type Command, Settings } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';
import { now } from '@wagewright/utilities';
import { admitHistory, restoreHistory, warnOfOtherChanges } from './history/import-history';
import { checkInvocations, withoutRepeats } from './import-invocations';
import { importPayrolls, importPayruns } from './import-payrolls';
import { checkReach } from './import-reach';
import { ImportRun } from './import-run';
import { importShares } from './import-shares';
import { importTenantContent } from './import-tenant';
import { inImportTransaction, lockTenants } from './import-transaction';

/**
 * An import is the one write that spans the services' schemas: it runs each library's own writers in a single
 * transaction, since nothing less is all or nothing.
 */
@Injectable()
export class ImportsService {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly steps: JobSteps,
    private readonly settings: Settings,
  ) {}

  async import(
    caller: Caller,
    file: Command['file'],
    { bulk, dryRun }: QueryOf<typeof imports.importExchange>,
  ): Promise<ImportReport> {
    const { exchange, warnings } = parseExchange(file.text, file.format);
    await checkReach(this.database, caller, exchange);
    const work = (transaction: Transaction): Promise<ImportReport> => {
      const run = new ImportRun(
        transaction,
        now(),
        exchange.createdObjectDate,
        bulk,
        this.settings,
        exchange.tenants.some(isExport),
      );
      for (const { path, message } of warnings) run.warn(path, message);
      return this.write(run, exchange);
    };
    const report = await inImportTransaction(this.database, work, () => !dryRun);
    if (dryRun) return { ...report, jobSequenceId: null };
    if (report.jobSequenceId !== null)
      await this.steps.request([{ kind: 'sequence', sequenceId: report.jobSequenceId }]);
    return report;
  }

  private async write(run: ImportRun, exchange: Exchange): Promise<ImportReport> {
    await lockTenants(
      run.transaction,
      exchange.tenants.map(({ identifier }) => identifier),
    );
    const tenants = await run.save(tenantStore, {}, ['tenants'], exchange.tenants, { keptIfMissing: ['culture'] });
    for (const { entry, path, item } of tenants) await importTenantContent(run, item.id, path, entry);
    await importShares(run, exchange.regulationShares);

    // Case changes come after the shares, so that they can use the cases of a shared regulation.
    const jobs: { tenantId: number; invocation: Invocation }[] = [];
    for (const { entry, path, item } of tenants) {
      const history = (await admitHistory(run, item.id, path, entry)) ? entry.history : null;
      const services = { sandbox: this.sandbox, settings: this.settings };
      await importPayrolls(run, services, item.id, [...path, 'payrolls'], entry.payrolls, history !== null);
      await importPayruns(run, item.id, [...path, 'payruns'], entry.payruns);
      if (history) await restoreHistory(run, this.database, item.id, path, history);
      else if (entry.history) await warnOfOtherChanges(run, item.id, path, entry);
      const invocations = await checkInvocations(
        run,
        item.id,
        [...path, 'payrunJobInvocations'],
        entry.payrunJobInvocations,
      );
      const toRun = isExport(entry) ? await withoutRepeats(run, item.id, invocations) : invocations;
      jobs.push(...toRun.map((invocation) => ({ tenantId: item.id, invocation })));
    }
    return {
      tenants: tenants.map(({ item: { id, identifier } }) => ({ id, identifier })),
      counts: run.counts,
      warnings: run.warnings,
      jobSequenceId: jobs.length === 0 ? null : await scheduleJobs(run.transaction, jobs),
    };
  }
}
