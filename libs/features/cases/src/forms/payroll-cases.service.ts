import { Injectable } from '@nestjs/common';
import type { PayrollDates } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Surroundings, type Ticks, toTicks } from '@wagewright/engine';
import { Settings } from '@wagewright/platform';
import { type PayrollIds, PayrollLayers } from '@wagewright/regulations';
import { Sandbox } from '@wagewright/sandbox';
import { now } from '@wagewright/utilities';
import { CaseRules } from '../case-rules';

export interface OpenPayroll {
  readonly layers: PayrollLayers;
  readonly rules: CaseRules;
  /** What every task about these cases starts with. */
  readonly question: { readonly surroundings: Surroundings; readonly regulationDate: Ticks };
}

@Injectable()
export class PayrollCases {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly settings: Settings,
  ) {}

  async open(ids: PayrollIds, dates: PayrollDates): Promise<OpenPayroll> {
    const { database: session, sandbox, settings } = this;
    const layers = await PayrollLayers.open(session, ids, dates);
    const { payroll, evaluationDate, regulationDate } = layers;
    const rules = await CaseRules.open({
      sandbox,
      settings,
      session,
      tenantId: ids.tenantId,
      payroll,
      evaluationDate,
      now: now(),
    });
    return { layers, rules, question: { surroundings: rules.surroundings, regulationDate: toTicks(regulationDate) } };
  }
}
