import { CasesModule } from '@wagewright/cases';
import { runInCluster, startService } from '@wagewright/platform';

await runInCluster('case-service', import.meta.dirname, (context) => startService(context, [CasesModule]));
