import { PayrunsModule } from '@wagewright/payruns';
import { runInCluster, startService } from '@wagewright/platform';

await runInCluster('payrun-service', import.meta.dirname, (context) => startService(context, [PayrunsModule]));
