import { runInCluster, startService } from '@wagewright/platform';
import { PremiumModule } from '@wagewright/premium';

await runInCluster('premium-service', import.meta.dirname, (context) => startService(context, [PremiumModule]));
