import { startGateway } from '@wagewright/rest-api';
import { runInCluster } from '@wagewright/platform';

await runInCluster('gateway', import.meta.dirname, startGateway);
