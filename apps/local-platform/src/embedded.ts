import { CasesModule } from '@wagewright/cases';
import { ImportsModule } from '@wagewright/imports';
import { PayrunsModule, PayrunWorkerModule } from '@wagewright/payruns';
import { inProcessTransport, Log, type Settings } from '@wagewright/platform';
import { RegulationsModule } from '@wagewright/regulations';
import { ReportsModule } from '@wagewright/reports';
import { startGateway } from '@wagewright/rest-api';
import type { Parts } from './parts';

/** All services in this process, with the queue in Postgres. */
export async function startEmbedded(parts: Parts, settings: Settings): Promise<void> {
  const context = {
    name: 'embedded',
    settings,
    transport: inProcessTransport(),
    log: new Log('embedded', settings.logLevel),
  };
  const platform = await startGateway(context, {
    services: [CasesModule, RegulationsModule, ImportsModule, ReportsModule, PayrunsModule, PayrunWorkerModule],
    onStopRequest: () => parts.requestStop(),
  });
  parts.add('The platform', { stop: () => platform.close() });
}
