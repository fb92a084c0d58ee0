import { ApiError, limits } from '@wagewright/contracts';
import { type Database, sql } from '@wagewright/database';
import {
  fromTicks,
  type Plan,
  type ReportAnswer,
  type ReportInput,
  type ReportOutcome,
  type ReportQuestion,
  type TextTable,
} from '@wagewright/engine';
import { recordEffects } from '@wagewright/organisation';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import type { Caller, Settings } from '@wagewright/platform';
import { describeStoppedRule, regulationShareStore, reportLogStore } from '@wagewright/regulations';
import { unsaved } from '@wagewright/resources';
import { type Sandbox, SandboxError, type SandboxHost } from '@wagewright/sandbox';
import { contentHash, now } from '@wagewright/utilities';
import { isCulture, quote, type RuleFunction } from '@wagewright/values';
import { callForRule } from '@wagewright/webhooks';
import { type NamedQueries, queryNamed } from '../queries/named-queries';

export interface ReportServices {
  readonly database: Database;
  readonly settings: Settings;
  readonly sandbox: Sandbox;
  readonly queries: NamedQueries;
}

type Facts = Pick<ReportInput, 'surroundings' | 'user' | 'reportName'>;

/** Runs the functions of one report in the sandbox, and answers their queries. */
export class ReportFunctions {
  private readonly tenantId: number;
  private readonly deadline = Date.now() + limits.reportMinutes * 60_000;
  private queryCount = 0;

  constructor(
    private readonly services: ReportServices,
    private readonly caller: Caller,
    private readonly plan: Plan,
    private readonly facts: Facts,
  ) {
    this.tenantId = facts.surroundings.tenant.id;
  }

  /** Null if the report has no such function. */
  async run(ruleFunction: RuleFunction, data: Pick<ReportInput, 'state' | 'dataSet'>): Promise<ReportOutcome | null> {
    const { plan, tenantId, facts } = this;
    const { sandbox, database, settings } = this.services;
    const ruleId = plan.rules.findIndex((rule) => rule.function === ruleFunction);
    if (ruleId < 0) return null;

    const content = JSON.stringify(plan);
    const source = { tenantId, hash: contentHash(content), load: () => Promise.resolve(content) };
    const unavailable = (): Promise<never> => Promise.reject(new Error('A report reads through queries'));
    const host: SandboxHost = {
      loadLookupRows: unavailable,
      loadResults: unavailable,
      invokeWebhook: (call) =>
        this.caller.wantsNoEffects
          ? Promise.resolve({ body: null, failure: 'A request with the header No-Effects calls no webhook' })
          : callForRule(database, settings, tenantId, call),
      queryForReport: async (question) => JSON.stringify(await this.answer(JSON.parse(question) as ReportQuestion)),
    };
    const outcome = await sandbox
      .run(source, 'runReportFunction', { ...facts, ...data, ruleId }, host)
      .catch((error: unknown) => {
        throw error instanceof SandboxError ? new ApiError(RULE_FAULT_STATUS, describeStoppedRule(error, plan)) : error;
      });
    if (!this.caller.isReadOnly) await this.record(outcome);
    if (outcome.error !== null) throw new ApiError(RULE_FAULT_STATUS, outcome.error);
    return outcome;
  }

  private async answer({ methodName, culture, parameters, isConsolidated }: ReportQuestion): Promise<ReportAnswer> {
    this.queryCount += 1;
    if (this.queryCount > limits.reportQueries || Date.now() > this.deadline) {
      const limit = `${limits.reportQueries} queries and ${limits.reportMinutes} minutes`;
      throw new ApiError(RULE_FAULT_STATUS, `The report ${this.facts.reportName} was stopped at the limit of ${limit}`);
    }
    if (culture && !isCulture(culture)) return { refusal: `${quote(culture)} is not a culture` };
    try {
      const request = { methodName, culture, parameters: Object.entries(parameters) };
      const tenantIds = isConsolidated ? await this.consolidatedTenantIds(methodName) : [this.tenantId];
      const caller = isConsolidated ? { ...this.caller, user: null, claimedTenant: null } : this.caller;
      const tables: TextTable[] = await Array.fromAsync(tenantIds, (tenantId) =>
        this.services.queries.run({ ...request, caller, tenantId }),
      );
      return { tables };
    } catch (error) {
      if (error instanceof ApiError && error.status < 500) return { refusal: `${methodName}: ${error.message}` };
      throw error;
    }
  }

  /** Only a share of exactly this level: one that lends a regulation must not open its provider's pay. */
  private async consolidatedTenantIds(methodName: string): Promise<number[]> {
    if (!['staff', 'employees'].includes(queryNamed(methodName).audience))
      throw new ApiError(403, 'This query cannot be consolidated');
    const shares = await regulationShareStore.table.read(
      this.services.database,
      sql`"consumerTenantId" = ${this.tenantId} AND status = 'Active' AND "isolationLevel" = 'Consolidation'`,
    );
    return [...new Set(shares.map(({ providerTenantId }) => providerTenantId))];
  }

  private async record(outcome: ReportOutcome): Promise<void> {
    if (outcome.logs.length + outcome.tasks.length + outcome.reportLogs.length === 0) return;
    const { tenantId, facts } = this;
    const logs = outcome.reportLogs.map((entry) => ({
      ...unsaved,
      ...entry,
      reportName: facts.reportName,
      reportDate: fromTicks(entry.reportDate),
      user: facts.user.identifier,
    }));
    await this.services.database.transaction(async (transaction) => {
      await recordEffects(transaction, tenantId, facts.user, [outcome]);
      await reportLogStore.insert({ transaction, ids: { tenantId }, now: now() }, logs);
    });
  }
}
