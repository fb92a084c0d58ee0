import { Module } from '@nestjs/common';
import { pingController } from '@wagewright/platform';
import { resourceController, type Store } from '@wagewright/resources';
import { WebhooksModule } from '@wagewright/webhooks';
import { ChecksController } from './checks/checks.controller';
import { DraftsService } from './drafts/drafts.service';
import { BacklogMetrics } from './jobs/backlog-metrics';
import { JobAttributesController } from './jobs/job-attributes.controller';
import { JobSequences } from './jobs/job-sequences';
import { JobStarter } from './jobs/job-starter';
import { JobSteps } from './jobs/job-steps';
import { JobsController } from './jobs/jobs.controller';
import { JobsService } from './jobs/jobs.service';
import { Reconciler } from './jobs/reconciler';
import { ConsolidationController } from './results/consolidation.controller';
import { ConsolidationService } from './results/consolidation.service';
import { ResultsController } from './results/results.controller';
import { ResultsService } from './results/results.service';
import { payrunParameterStore, payrunStore } from './stores';
import { StepRunner } from './worker/step-runner';
import { WorkerMetrics } from './worker/worker-metrics';

/** For whoever starts jobs. */
@Module({ providers: [JobSteps, JobStarter, JobSequences], exports: [JobSteps, JobStarter, JobSequences] })
export class JobQueueModule {}

const stores: Store[] = [payrunStore, payrunParameterStore];

/** All that the payrun service answers. */
@Module({
  imports: [JobQueueModule, WebhooksModule],
  controllers: [
    JobsController,
    JobAttributesController,
    ResultsController,
    ConsolidationController,
    ChecksController,
    ...stores.map(resourceController),
    pingController('payrun'),
  ],
  providers: [ConsolidationService, DraftsService, JobsService, ResultsService, Reconciler, BacklogMetrics],
})
export class PayrunsModule {}

@Module({ imports: [JobQueueModule], providers: [StepRunner, WorkerMetrics] })
export class PayrunWorkerModule {}
