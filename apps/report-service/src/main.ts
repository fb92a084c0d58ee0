import { PaymentsModule } from '@wagewright/payments';
import { runInCluster, startService } from '@wagewright/platform';
import { ReportsModule } from '@wagewright/reports';

await runInCluster('report-service', import.meta.dirname, (context) =>
  startService(context, [ReportsModule, PaymentsModule]),
);
