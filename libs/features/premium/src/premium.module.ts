import { Module } from '@nestjs/common';
import { pingController } from '@wagewright/platform';
import { resourceController, Store } from '@wagewright/resources';
import { AgentTools } from './agents/agent-tools.service';
import { AgentController } from './agents/agent.controller';
import { JobSubmissions } from './jobs/job-submissions.service';
import { PremiumImportController } from './setup/import.controller';
import { KeysController } from './setup/keys.controller';
import { chargeStore, policyStore, premiumEmployerStore, rateStore, stateRuleStore } from './setup/stores';
import { SubmissionsController } from './submissions/submissions.controller';
import { Submissions } from './submissions/submissions.service';

const stores = [premiumEmployerStore, policyStore, rateStore, chargeStore, stateRuleStore] as readonly Store[];

@Module({
  controllers: [
    ...stores.map((store) => resourceController(store)),
    KeysController,
    PremiumImportController,
    SubmissionsController,
    AgentController,
    pingController('premium'),
  ],
  providers: [Submissions, JobSubmissions, AgentTools],
})
export class PremiumModule {}
