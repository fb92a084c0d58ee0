import { Controller } from '@nestjs/common';
import { imports, payrunJobs, type ReplyOf } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { Answer, type Command, Dependencies, Handles } from '@wagewright/platform';
import type { Handled } from '@wagewright/resources';
import { DraftsService } from '../drafts/drafts.service';
import { failureTable, openCorrectionTable, statusChangeTable } from '../tables';
import { importJobs } from './job-import';
import { readJob } from './job-record';
import { JobSequences } from './job-sequences';
import { JobStarter } from './job-starter';
import { changeStatus } from './job-status';
import { JobsService, withoutEmployees } from './jobs.service';

type Routes = typeof payrunJobs;
type Reply<Name extends keyof Routes> = Handled<Routes[Name]>;

function withNotices(warnings: readonly Warning[]): Answer<undefined> {
  return new Answer(
    200,
    undefined,
    warnings.map(({ message }) => message),
  );
}

@Controller()
export class JobsController {
  constructor(
    private readonly database: Database,
    private readonly starter: JobStarter,
    private readonly jobs: JobsService,
    private readonly drafts: DraftsService,
    private readonly sequences: JobSequences,
    private readonly dependencies: Dependencies,
  ) {}

  @Handles(payrunJobs.start)
  async start({ ids, body }: Command<Routes['start']>): Reply<'start'> {
    // The reconciler would queue it later, but the caller should know that nothing is being calculated.
    this.dependencies.require('Redis');
    return withoutEmployees(await this.starter.start(ids.tenantId, body));
  }

  @Handles(payrunJobs.list)
  list({ ids, query }: Command<Routes['list']>): Reply<'list'> {
    return this.jobs.list(ids.tenantId, query);
  }

  @Handles(payrunJobs.listOfEmployee)
  listOfEmployee({ ids, query }: Command<Routes['listOfEmployee']>): Reply<'listOfEmployee'> {
    return this.jobs.listOfEmployee(ids.tenantId, ids.employeeId, query);
  }

  @Handles(payrunJobs.get)
  get({ ids }: Command<Routes['get']>): Reply<'get'> {
    return this.jobs.get(ids);
  }

  @Handles(payrunJobs.remove)
  async remove({ ids, query, caller }: Command<Routes['remove']>): Promise<Answer<undefined>> {
    return withNotices(
      await this.jobs.remove(ids, { author: caller.user?.identifier ?? null, allowPaid: query.allowPaid }),
    );
  }

  @Handles(payrunJobs.getStatus)
  async getStatus({ ids }: Command<Routes['getStatus']>): Reply<'getStatus'> {
    return (await readJob(this.database, ids.tenantId, ids.payrunJobId)).jobStatus;
  }

  @Handles(payrunJobs.changeStatus)
  async changeStatus({ ids, query, body }: Command<Routes['changeStatus']>): Promise<Answer<undefined>> {
    const change = { jobStatus: body, userId: query.userId, reason: query.reason };
    const warnings = await this.drafts.checkRelease(ids, body, query.allowStale);
    const raised = await this.database.transaction((transaction) =>
      changeStatus(transaction, ids.tenantId, ids.payrunJobId, change, {
        isPatch: query.patchMode,
        warnings,
        allowPaid: query.allowPaid,
      }),
    );
    return withNotices(raised);
  }

  @Handles(payrunJobs.getInputChanges)
  getInputChanges({ ids }: Command<Routes['getInputChanges']>): Reply<'getInputChanges'> {
    return this.drafts.inputChanges(ids);
  }

  @Handles(payrunJobs.recalculate)
  async recalculate({ ids, body }: Command<Routes['recalculate']>): Reply<'recalculate'> {
    this.dependencies.require('Redis');
    return withoutEmployees(await this.drafts.recalculate(ids, body));
  }

  @Handles(payrunJobs.listStatusChanges)
  listStatusChanges({ ids, query }: Command<Routes['listStatusChanges']>): Reply<'listStatusChanges'> {
    return this.jobs.listOfJob(statusChangeTable, ids, query);
  }

  @Handles(payrunJobs.listFailures)
  listFailures({ ids, query }: Command<Routes['listFailures']>): Reply<'listFailures'> {
    return this.jobs.listOfJob(failureTable, ids, query);
  }

  @Handles(payrunJobs.listOpenCorrections)
  listOpenCorrections({ ids, query }: Command<Routes['listOpenCorrections']>): Reply<'listOpenCorrections'> {
    return this.jobs.listOfJob(openCorrectionTable, ids, query);
  }

  @Handles(payrunJobs.import)
  import({ ids, body }: Command<Routes['import']>): Reply<'import'> {
    return importJobs(this.database, ids.tenantId, body);
  }

  @Handles(imports.getJobSequence)
  getSequence({
    caller,
    ids,
  }: Command<typeof imports.getJobSequence>): Promise<ReplyOf<typeof imports.getJobSequence>> {
    return this.sequences.get(caller, ids.jobSequenceId);
  }
}
