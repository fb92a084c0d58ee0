import { PayrunWorkerModule } from '@wagewright/payruns';
import { runInCluster, startService } from '@wagewright/platform';

await runInCluster('payrun-worker', import.meta.dirname, (context) => startService(context, [PayrunWorkerModule]));
