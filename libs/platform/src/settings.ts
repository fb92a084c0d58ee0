import { availableParallelism } from 'node:os';

type Environment = Readonly<Record<string, string | undefined>>;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];
const MAX_DEFAULT_WORKERS = 8;

/** What a service reads from its environment, checked once at the start. docs/settings.md describes each. */
export class Settings {
  readonly databaseUrl: string;
  /** Null uses the in-process bus. */
  readonly natsUrl: string | null;
  /** Null keeps the queue in Postgres. */
  readonly redisUrl: string | null;
  readonly apiKey: string | null;
  readonly host: string;
  readonly port: number;
  /** Tells one start of the local platform from the next. */
  readonly instance: string | null;
  readonly workers: number;
  readonly batchSize: number;
  readonly ruleTimeoutMs: number;
  readonly ruleMemoryMb: number;
  readonly maxRetroPeriods: number;
  readonly logLevel: string;

  constructor(
    environment: Environment,
    /** Holds the bundles; the migrations lie beside it. */
    readonly programFolder: string,
  ) {
    const text = (name: string): string | null => environment[name]?.trim() || null;
    const integer = (name: string, least: number, most: number): number | null => {
      const value = text(name);
      if (value === null) return null;
      if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
      throw new SettingsError(`${name} must be a whole number from ${least} to ${most}, not ${JSON.stringify(value)}`);
    };

    this.databaseUrl = requireSetting('DATABASE_URL', text('DATABASE_URL'));
    this.natsUrl = text('NATS_URL');
    this.redisUrl = text('REDIS_URL');
    this.apiKey = text('WAGEWRIGHT_API_KEY');
    this.host = text('WAGEWRIGHT_HOST') ?? '127.0.0.1';
    this.port = integer('WAGEWRIGHT_PORT', 0, 65_535) ?? 8640;
    this.instance = text('WAGEWRIGHT_INSTANCE');
    this.workers = integer('WAGEWRIGHT_WORKERS', 1, 64) ?? Math.min(availableParallelism(), MAX_DEFAULT_WORKERS);
    this.batchSize = integer('WAGEWRIGHT_BATCH_SIZE', 1, 5000) ?? 250;
    this.ruleTimeoutMs = integer('WAGEWRIGHT_RULE_TIMEOUT_MS', 100, 600_000) ?? 10_000;
    this.ruleMemoryMb = integer('WAGEWRIGHT_RULE_MEMORY_MB', 32, 8192) ?? 512;
    this.maxRetroPeriods =
      integer('WAGEWRIGHT_MAX_RETRO_PERIODS', 0, 100_000) ??
      integer('PayrollServerConfiguration__MaxRetroPayrunPeriods', 0, 100_000) ??
      0;
    this.logLevel = text('WAGEWRIGHT_LOG_LEVEL') ?? 'warn';
    if (!LOG_LEVELS.includes(this.logLevel))
      throw new SettingsError(`WAGEWRIGHT_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}`);
  }
}

export function requireSetting(name: string, value: string | null): string {
  if (value === null) throw new SettingsError(`Set the environment variable ${name}`);
  return value;
}
