import { Injectable } from '@nestjs/common';
import { ApiError, type Operation, payrunJobs } from '@wagewright/contracts';
import { type Caller, checkRights, Dependencies, RateWindows, Settings } from '@wagewright/platform';
import type { FastifyRequest } from 'fastify';
import type { Credential } from './checked-credential';
import { Credentials } from './credentials';
import { checkIsolationLevel } from './isolation-level';

const NO_RIGHTS: Credential = { rights: { tenantId: 0, isReadOnly: true, user: null }, identity: 'anyone' };

export interface Admitted {
  readonly caller: Caller;
  readonly identity: string;
}

/** Headers arrive as Latin-1, and identifiers may be any text. */
function claimedTenantOf({ headers }: FastifyRequest): string | null {
  const claimed = headers['auth-tenant'];
  if (typeof claimed !== 'string') return null;
  const asUtf8 = Buffer.from(claimed, 'latin1').toString('utf8');
  return asUtf8.includes('\uFFFD') ? claimed : asUtf8;
}

/** A misspelt value must not let the effects happen. */
function wantsNoEffects({ headers }: FastifyRequest): boolean {
  const value = headers['no-effects'];
  if (value !== undefined && value !== 'true') throw new ApiError(400, 'The header No-Effects can only be true');
  return value === 'true';
}

/** All that can refuse a request before its body is read. */
@Injectable()
export class Admission {
  constructor(
    private readonly credentials: Credentials,
    private readonly windows: RateWindows,
    private readonly settings: Settings,
    private readonly dependencies: Dependencies,
  ) {}

  /** What holds for any request, whoever sends it. */
  async admitAddress({ ip }: FastifyRequest): Promise<void> {
    this.dependencies.require('Postgres');
    await this.windows.take(
      `address ${ip}`,
      this.settings.requestRate,
      'There are too many requests from this address',
    );
  }

  /** `operation` is null for a path that is no route. */
  async admit(request: FastifyRequest, operation: Operation | null): Promise<Admitted> {
    const { jobStartRate, isolationLevel } = this.settings;
    await this.admitAddress(request);
    const credential = operation?.audience === 'anyone' ? NO_RIGHTS : await this.credentials.of(request);
    const restraint = wantsNoEffects(request) ? { isReadOnly: true, wantsNoEffects: true } : {};
    const rights = { ...credential.rights, ...restraint };
    const claimedTenant = claimedTenantOf(request);
    if (operation) {
      checkRights(rights, operation);
      checkIsolationLevel(isolationLevel, operation, claimedTenant !== null);
    }
    if (operation === payrunJobs.start || operation === payrunJobs.recalculate)
      await this.windows.take('job starts', jobStartRate, 'Too many jobs have been started');
    return { caller: { ...rights, claimedTenant, address: request.ip }, identity: credential.identity };
  }
}
