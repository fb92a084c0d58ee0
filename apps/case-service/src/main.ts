import { CasesModule } from '@wagewright/cases';
import { AccessModule, OrganisationModule } from '@wagewright/organisation';
import { runInCluster, startService } from '@wagewright/platform';

await runInCluster('case-service', import.meta.dirname, (context) =>
  startService(context, [OrganisationModule, AccessModule, CasesModule]),
);
