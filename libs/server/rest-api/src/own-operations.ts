import { stat } from 'node:fs/promises';
import path from 'node:path';
import { Injectable } from '@nestjs/common';
import { administration, type AuditGroup, type Information, type Operation } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { type BusReply, productVersion, Settings } from '@wagewright/platform';
import { Instant } from '@wagewright/values';

export const API_VERSION = '1.0';

/** Lets the answer leave first. */
const STOP_DELAY_MS = 100;

/** Whoever started the gateway says what stopping means. */
export class StopRequest {
  constructor(readonly send: () => void) {}
}

function secondsOf(milliseconds: number): number {
  return Math.ceil(milliseconds / 1000);
}

function runtimeOf(settings: Settings): Information['runtime'] {
  const { requestRate, jobStartRate, cors } = settings;
  const audits = (group: AuditGroup): boolean => settings.auditedGroups.includes(group);
  return {
    maxParallelEmployees: settings.workers,
    maxRetroPayrunPeriods: settings.maxRetroPeriods,
    dbCommandTimeoutSeconds: secondsOf(settings.statementTimeoutMs),
    dbTransactionTimeoutSeconds: secondsOf(settings.transactionTimeoutMs),
    assemblyCacheTimeoutSeconds: 0,
    webhookTimeoutSeconds: secondsOf(settings.webhookTimeoutMs),
    scriptSafetyAnalysis: true,
    auditTrail: {
      script: audits('Script'),
      lookup: audits('Lookup'),
      input: audits('Input'),
      payrun: audits('Payrun'),
      report: audits('Report'),
    },
    cors: { isActive: cors.origins.length > 0, allowedOrigins: [...cors.origins] },
    rateLimiting: {
      isActive: requestRate.permits + jobStartRate.permits > 0,
      globalPermitLimit: requestRate.permits,
      globalWindowSeconds: requestRate.windowSeconds,
      payrunJobStartPermitLimit: jobStartRate.permits,
      payrunJobStartWindowSeconds: jobStartRate.windowSeconds,
    },
    tenantIsolationLevel: settings.isolationLevel ?? 'None',
  };
}

/** The operations that the gateway answers itself. */
@Injectable()
export class OwnOperations {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly stopRequest: StopRequest,
  ) {}

  async answer(operation: Operation): Promise<BusReply> {
    if (operation === administration.getInformation)
      return { status: 200, body: JSON.stringify(await this.information()) };
    setTimeout(this.stopRequest.send, STOP_DELAY_MS);
    return { status: 200, body: null };
  }

  private async information(): Promise<Information> {
    const { oauth, programFolder } = this.settings;
    const version = await productVersion(this.settings);
    const { mtimeMs } = await stat(path.join(programFolder, 'gateway.js'));
    const [database = { name: '', version: '' }] = await this.database.rows<{ name: string; version: string }>(
      sql`SELECT current_database() AS name, current_setting('server_version') AS version`,
    );
    return {
      version,
      buildDate: Instant.fromUnixMilliseconds(Math.floor(mtimeMs)),
      apiVersion: API_VERSION,
      apiName: 'Wagewright',
      authentication: {
        mode: oauth ? 'OAuth' : 'ApiKey',
        oAuthAuthority: oauth?.authority ?? null,
        oAuthAudience: oauth?.audience ?? null,
      },
      database: { type: 'PostgreSQL', ...database, edition: null },
      runtime: runtimeOf(this.settings),
    };
  }
}
