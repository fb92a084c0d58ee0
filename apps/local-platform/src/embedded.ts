import { CasesModule } from '@wagewright/cases';
import { ImportsModule } from '@wagewright/imports';
import { AccessModule, OrganisationModule } from '@wagewright/organisation';
import { PaymentsModule } from '@wagewright/payments';
import { PayrunsModule, PayrunWorkerModule } from '@wagewright/payruns';
import {
  Dependencies,
  inProcessTransport,
  Log,
  migrateDatabase,
  type Settings,
  startOperationsServer,
  startTelemetry,
} from '@wagewright/platform';
import { PremiumModule } from '@wagewright/premium';
import { RegulationsModule } from '@wagewright/regulations';
import { ReportsModule } from '@wagewright/reports';
import { startGateway } from '@wagewright/rest-api';
import type { Parts } from './parts';

/** All services in this process, with the queue in Postgres. */
export async function startEmbedded(parts: Parts, settings: Settings): Promise<void> {
  const telemetry = await startTelemetry('wagewright', settings.telemetry);
  parts.add('The telemetry', telemetry);
  await migrateDatabase(settings);
  const context = {
    dependencies: new Dependencies(),
    name: 'embedded',
    settings,
    transport: inProcessTransport(),
    log: new Log('embedded', settings.logLevel),
  };
  const platform = await startGateway(context, {
    services: [
      OrganisationModule,
      AccessModule,
      CasesModule,
      RegulationsModule,
      ImportsModule,
      ReportsModule,
      PaymentsModule,
      PremiumModule,
      PayrunsModule,
      PayrunWorkerModule,
    ],
    onStopRequest: () => parts.requestStop(),
  });
  parts.add('The platform', { stop: () => platform.close() });
  const operations = await startOperationsServer(settings, telemetry, () => []);
  if (operations) parts.add('The operations port', { stop: () => operations[Symbol.asyncDispose]() });
}
