import { Controller } from '@nestjs/common';
import {
  ApiError,
  type Comparison,
  type ExplainedFigure,
  jobChecks,
  type PayrollResultSet,
  type PayrunCheck,
  payrunJobs,
  type Preview,
  type ReplyOf,
  type Verification,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { type Command, Handles, Settings } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';
import { compare } from './compare';
import { explain } from './explain';
import { preview } from './preview';
import { previewChange } from './preview-change';
import { verify } from './verify';

/** The questions about pay that store nothing. */
@Controller()
export class ChecksController {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly settings: Settings,
  ) {}

  @Handles(payrunJobs.preview)
  preview({ ids, query, body }: Pick<Command<typeof payrunJobs.preview>, 'ids' | 'query' | 'body'>): Promise<Preview> {
    return preview(this.database, this.sandbox, this.settings, ids.tenantId, body, query);
  }

  @Handles(payrunJobs.check)
  async check({ ids, query, body }: Command<typeof payrunJobs.check>): Promise<PayrunCheck> {
    const { resultSets, retroResultSets, ...findings } = await this.preview({ ids, query, body });
    return findings;
  }

  @Handles(payrunJobs.previewChange)
  previewChange({
    ids,
    body,
  }: Command<typeof payrunJobs.previewChange>): Promise<ReplyOf<typeof payrunJobs.previewChange>> {
    return previewChange(this.database, { sandbox: this.sandbox, settings: this.settings }, ids.tenantId, body);
  }

  @Handles(payrunJobs.previewOne)
  async previewOne({ ids, body }: Command<typeof payrunJobs.previewOne>): Promise<PayrollResultSet> {
    if (body.employeeIdentifiers.length !== 1)
      throw new ApiError(400, 'Name exactly one employee, or use the route previews');
    const { resultSets, failures } = await preview(this.database, this.sandbox, this.settings, ids.tenantId, body, {
      skip: 0,
      top: 1,
    });
    const [resultSet] = resultSets;
    if (resultSet) return resultSet;
    throw new ApiError(
      RULE_FAULT_STATUS,
      failures.map(({ employeeIdentifier, message }) => `Employee ${employeeIdentifier}: ${message}`).join('\n'),
    );
  }

  @Handles(jobChecks.explain)
  explain({ ids, query }: Command<typeof jobChecks.explain>): Promise<ExplainedFigure> {
    return explain(this.database, this.sandbox, ids, query);
  }

  @Handles(jobChecks.verify)
  verify({ ids, query }: Command<typeof jobChecks.verify>): Promise<Verification> {
    return verify(this.database, this.sandbox, ids, query.batch);
  }

  @Handles(jobChecks.compare)
  compare({ ids, query }: Command<typeof jobChecks.compare>): Promise<Comparison> {
    return compare(this.database, ids, query);
  }
}
