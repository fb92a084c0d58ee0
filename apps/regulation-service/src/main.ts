import { ImportsModule } from '@wagewright/imports';
import { RegulationsModule } from '@wagewright/regulations';
import { runInCluster, startService } from '@wagewright/platform';

await runInCluster('regulation-service', import.meta.dirname, (context) =>
  startService(context, [RegulationsModule, ImportsModule]),
);
