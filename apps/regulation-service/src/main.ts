import { ImportsModule } from '@wagewright/imports';
import { runInCluster, startService } from '@wagewright/platform';
import { RegulationsModule } from '@wagewright/regulations';

await runInCluster('regulation-service', import.meta.dirname, (context) =>
  startService(context, [RegulationsModule, ImportsModule]),
);
