import { Controller } from '@nestjs/common';
import { type JobSubmission, premiumReporting, type PremiumRow, type PremiumSubmission } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { type Command, Handles } from '@wagewright/platform';
import { type Listed, listRows } from '@wagewright/resources';
import { JobSubmissions } from '../jobs/job-submissions.service';
import { rowTable, submissionTable } from './tables';

type Routes = typeof premiumReporting;

@Controller()
export class SubmissionsController {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobSubmissions,
  ) {}

  @Handles(premiumReporting.listSubmissions)
  listSubmissions({ ids, query }: Command<Routes['listSubmissions']>): Promise<Listed<PremiumSubmission>> {
    const source = sql`SELECT * FROM ${submissionTable.name} WHERE "tenantId" = ${ids.tenantId}`;
    return listRows(this.database, source, submissionTable.columns, query);
  }

  @Handles(premiumReporting.listRows)
  listRows({ ids, query }: Command<Routes['listRows']>): Promise<Listed<PremiumRow>> {
    const source = sql`SELECT * FROM ${rowTable.name} WHERE "tenantId" = ${ids.tenantId}`;
    return listRows(this.database, source, rowTable.columns, query);
  }

  @Handles(premiumReporting.submitJob)
  submitJob(command: Command<Routes['submitJob']>): Promise<JobSubmission> {
    return this.jobs.submit(command);
  }
}
