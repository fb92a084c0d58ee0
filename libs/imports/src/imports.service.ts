import { Injectable } from '@nestjs/common';
import { ApiError, type Exchange, type ImportReport, type Invocation } from '@wagewright/contracts';
import { brokenConstraintOf, Database, sql } from '@wagewright/database';
import { parseExchange } from '@wagewright/exchange';
import { tenantStore } from '@wagewright/organisation';
import { JobSteps, scheduleJobs } from '@wagewright/payruns';
import { type Caller, type Command, now, Settings } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';
import { checkInvocations } from './import-invocations';
import { checkReach } from './import-reach';
import { ImportRun } from './import-run';
import { importShares } from './import-shares';
import { importTenantContent, importTenantPay } from './import-tenant';

/** The first key of the advisory lock that an import takes on each of its tenants. */
const IMPORT_LOCK = 3;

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

  async import(caller: Caller, file: Command['file'], isBulk: boolean): Promise<ImportReport> {
    const { exchange, warnings } = parseExchange(file.text, file.format);
    await checkReach(this.database, caller, exchange);
    const report = await this.database
      .transaction((transaction) => {
        const run = new ImportRun(transaction, now(), exchange.createdObjectDate, isBulk, this.settings);
        for (const { path, message } of warnings) run.warn(path, message);
        return this.write(run, exchange);
      })
      .catch((error: unknown) => {
        throw brokenConstraintOf(error)
          ? new ApiError(409, 'Another request changed the same objects; nothing was imported, so try again')
          : error;
      });
    if (report.jobSequenceId !== null)
      await this.steps.request([{ kind: 'sequence', sequenceId: report.jobSequenceId }]);
    return report;
  }

  private async write(run: ImportRun, exchange: Exchange): Promise<ImportReport> {
    for (const identifier of exchange.tenants.map((tenant) => tenant.identifier).sort()) {
      await run.transaction.rows(sql`SELECT pg_advisory_xact_lock(${IMPORT_LOCK}, hashtext(${identifier}))`);
    }
    const tenants = await run.save(tenantStore, {}, ['tenants'], exchange.tenants, { keptIfMissing: ['culture'] });
    for (const { entry, path, item } of tenants) await importTenantContent(run, item.id, path, entry);
    await importShares(run, exchange.regulationShares);

    const jobs: { tenantId: number; invocation: Invocation }[] = [];
    for (const { entry, path, item } of tenants) {
      await importTenantPay(run, { sandbox: this.sandbox, settings: this.settings }, item.id, path, entry);
      const invocations = await checkInvocations(
        run,
        item.id,
        [...path, 'payrunJobInvocations'],
        entry.payrunJobInvocations,
      );
      jobs.push(...invocations.map((invocation) => ({ tenantId: item.id, invocation })));
    }
    return {
      tenants: tenants.map(({ item: { id, identifier } }) => ({ id, identifier })),
      counts: run.counts,
      warnings: run.warnings,
      jobSequenceId: jobs.length === 0 ? null : await scheduleJobs(run.transaction, jobs),
    };
  }
}
