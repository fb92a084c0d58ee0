import { Controller } from '@nestjs/common';
import {
  ApiError,
  type CaseChange,
  caseChanges,
  type CaseChangeSetup,
  type CaseValidation,
  type CaseValue,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import type { NewCaseValue } from '@wagewright/engine';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { Answer, type Command, Handles, Settings } from '@wagewright/platform';
import { type PayrollIds, payrollStore } from '@wagewright/regulations';
import { Sandbox } from '@wagewright/sandbox';
import { now } from '@wagewright/utilities';
import { BulkTally } from './bulk-tally';
import { CaseEntry, type CaseServices } from './case-entry';
import { CaseChangeError, CaseRules } from './case-rules';
import { checkChanges } from './change-check';
import { caseValueOf } from './store-changes';

type Routes = typeof caseChanges;

@Controller()
export class CaseChangesController {
  private readonly services: CaseServices;

  constructor(
    private readonly database: Database,
    sandbox: Sandbox,
    settings: Settings,
  ) {
    this.services = { sandbox, settings };
  }

  @Handles(caseChanges.add)
  async add({ ids, body }: Command<Routes['add']>): Promise<Answer<CaseChange | undefined>> {
    const stored: CaseChange[] = [];
    await this.enter(ids, [body], (changes) => stored.push(...changes));
    return new Answer(stored[0]?.id ? 201 : 200, stored[0]);
  }

  @Handles(caseChanges.addMany)
  async addMany({ ids, body: setups }: Command<Routes['addMany']>): Promise<Answer<number>> {
    if (setups.length === 0) throw new ApiError(400, 'The list of case changes is empty');
    const tally = new BulkTally();
    try {
      const cancellation = setups.findIndex(({ cancellationId }) => cancellationId !== null);
      if (cancellation >= 0) throw new CaseChangeError(400, 'A cancellation must be sent alone', cancellation);
      await this.enter(ids, setups, (changes) => tally.add(changes));
    } catch (error) {
      throw error instanceof CaseChangeError
        ? new ApiError(error.status, `Case change at index ${error.index}: ${error.message}`)
        : error;
    }
    return new Answer(caseChanges.addMany.status, tally.storedCount, tally.notices);
  }

  @Handles(caseChanges.validate)
  async validate({ ids, query, body }: Command<Routes['validate']>): Promise<CaseValidation> {
    const { database: session } = this;
    const clock = now();
    const payroll = await payrollStore.get(session, ids, ids.payrollId);
    const evaluationDate = query.evaluationDate ?? clock;
    const rules = await CaseRules.open({
      ...this.services,
      session,
      tenantId: ids.tenantId,
      payroll,
      evaluationDate,
      now: clock,
    });
    const [outcome] = await checkChanges(session, rules, [body], query.regulationDate ?? clock);
    if (outcome?.status === 'accepted') {
      const spelt = (values: readonly NewCaseValue[]): CaseValue[] =>
        values.map((value) => caseValueOf(value, outcome));
      return {
        isValid: true,
        issues: [],
        values: spelt(outcome.values),
        ignoredValues: spelt(outcome.ignoredValues),
        warnings: [...outcome.warnings],
      };
    }
    if (outcome?.status !== 'invalid') throw new ApiError(RULE_FAULT_STATUS, outcome?.issues[0]?.message ?? '');
    return { isValid: false, issues: [...outcome.issues], values: [], ignoredValues: [], warnings: [] };
  }

  private enter(
    ids: PayrollIds,
    setups: readonly CaseChangeSetup[],
    onStored: (changes: readonly CaseChange[]) => void,
  ): Promise<void> {
    return this.database.transaction(async (transaction) => {
      const payroll = await payrollStore.get(transaction, ids, ids.payrollId);
      const entry = await CaseEntry.open(this.services, transaction, ids.tenantId, payroll, now());
      await entry.add(setups, onStored);
    });
  }
}
