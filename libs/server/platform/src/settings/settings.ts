import { availableParallelism } from 'node:os';
import { type AuditGroup, auditGroups } from '@wagewright/contracts';
import { type IsolationLevel, isolationLevels } from '@wagewright/values';
import { type BrokerSettings, readBroker } from './broker-settings';
import {
  type CorsSettings,
  type Network,
  type OAuthSettings,
  type RateLimit,
  readApiKey,
  readCors,
  readNetworks,
  readOAuth,
  readRateLimit,
} from './gateway-settings';
import { type Environment, SettingsError, SettingSource } from './setting-source';
import { readTelemetry, type TelemetrySettings } from './telemetry-settings';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];
const MAX_DEFAULT_WORKERS = 8;
const MAX_WORKERS = 64;
const MINUTE_MS = 60_000;
const SHORTEST_SECRET = 32;

/** Settings of Payroll Engine that mean nothing here. They are accepted, so that its files can be used as they are. */
const WITHOUT_MEANING = [
  'AssemblyCacheTimeout',
  'Authentication:OAuth:ClientSecret',
  'DarkTheme',
  'DbCollation',
  'DbProvider',
  'DumpCompilerSources',
  'HiddenControllers',
  'HttpsRedirection',
  'InitializeScriptCompiler',
  'StartupCulture',
  'VisibleControllers',
  'XmlCommentFileNames',
];

function readWorkers(source: SettingSource): number {
  const cores = availableParallelism();
  const words: Partial<Record<string, number>> = {
    '0': cores,
    max: cores,
    half: Math.floor(cores / 2),
    off: 1,
    '-1': 1,
  };
  const expected = `max, half, off or a whole number up to ${MAX_WORKERS}`;
  const workers = source.read(['WAGEWRIGHT_WORKERS', 'MaxParallelEmployees'], expected, (text) => {
    if (Object.hasOwn(words, text.toLowerCase())) return words[text.toLowerCase()];
    return /^\d+$/.test(text) && Number(text) <= MAX_WORKERS ? Number(text) : undefined;
  });
  return Math.max(1, Math.min(workers ?? Math.min(cores, MAX_DEFAULT_WORKERS), MAX_WORKERS));
}

/** What a service reads from its environment, checked once at the start. docs/settings.md describes each. */
export class Settings {
  readonly databaseUrl: string;
  /** 0 is no limit. */
  readonly statementTimeoutMs: number;
  readonly transactionTimeoutMs: number;
  /** Null uses the in-process bus. */
  readonly nats: BrokerSettings | null;
  /** Null keeps the queue in Postgres. */
  readonly redis: BrokerSettings | null;
  /** For probes and metrics. Null opens none. */
  readonly operationsPort: number | null;
  readonly drainTimeoutMs: number;
  readonly telemetry: TelemetrySettings;

  readonly apiKey: string | null;
  readonly host: string;
  readonly port: number;
  /** Tells one start of the local platform from the next. */
  readonly instance: string | null;
  readonly oauth: OAuthSettings | null;
  readonly cors: CorsSettings;
  readonly requestRate: RateLimit;
  readonly jobStartRate: RateLimit;
  readonly trustedProxies: readonly Network[];
  /** Null puts no conditions on the header `Auth-Tenant`. */
  readonly isolationLevel: IsolationLevel | null;
  readonly servesDocs: boolean;
  readonly sessionMs: number;

  readonly workers: number;
  readonly parallelWrites: number;
  readonly batchSize: number;
  readonly maxWaitingJobs: number;
  readonly ruleTimeoutMs: number;
  readonly ruleMemoryMb: number;
  readonly maxRetroPeriods: number;
  readonly auditedGroups: readonly AuditGroup[];
  readonly webhookTimeoutMs: number;
  readonly webhookRetryMs: number;
  readonly webhookNetworks: readonly Network[];
  /** Keys the hashes of social security numbers. Without it, rows that have one are refused. */
  readonly premiumSecret: string | null;

  readonly logLevel: string;
  readonly logsRequests: boolean;
  readonly logsTiming: boolean;
  /** 0 logs none. */
  readonly slowRuleMs: number;

  constructor(
    environment: Environment,
    /** Holds the bundles; the migrations lie beside it. */
    readonly programFolder: string,
  ) {
    const source = new SettingSource(environment);

    this.databaseUrl = requireSetting('DATABASE_URL', source.text(['DATABASE_URL']));
    this.statementTimeoutMs = source.duration(['WAGEWRIGHT_STATEMENT_TIMEOUT', 'DbCommandTimeout']) ?? 0;
    this.transactionTimeoutMs =
      source.duration(['WAGEWRIGHT_TRANSACTION_TIMEOUT', 'DbTransactionTimeout']) || 30 * MINUTE_MS;
    this.nats = readBroker(source, 'NATS');
    this.redis = readBroker(source, 'REDIS');
    this.operationsPort = source.integer(['WAGEWRIGHT_OPERATIONS_PORT'], 1, 65_535);
    this.drainTimeoutMs = source.duration(['WAGEWRIGHT_DRAIN_TIMEOUT']) || MINUTE_MS;
    this.telemetry = readTelemetry(source);

    this.apiKey = readApiKey(source);
    this.host = source.text(['WAGEWRIGHT_HOST']) ?? '127.0.0.1';
    this.port = source.integer(['WAGEWRIGHT_PORT'], 0, 65_535) ?? 8640;
    this.instance = source.text(['WAGEWRIGHT_INSTANCE']);
    this.oauth = readOAuth(source);
    this.cors = readCors(source);
    this.requestRate = readRateLimit(source, 'WAGEWRIGHT_RATE_LIMIT', 'Global');
    this.jobStartRate = readRateLimit(source, 'WAGEWRIGHT_JOB_RATE_LIMIT', 'PayrunJobStart', 'PayrunJob');
    this.trustedProxies = readNetworks(source, 'WAGEWRIGHT_TRUSTED_PROXIES');
    this.isolationLevel = source.oneOf(['WAGEWRIGHT_TENANT_ISOLATION', 'TenantIsolationLevel'], isolationLevels);
    this.servesDocs = source.flag(['WAGEWRIGHT_DOCS', 'EnableSwagger']) ?? true;
    this.sessionMs = source.duration(['WAGEWRIGHT_SESSION_LIFE']) || 8 * 60 * MINUTE_MS;

    this.workers = readWorkers(source);
    this.parallelWrites =
      source.integer(['WAGEWRIGHT_PARALLEL_WRITES', 'MaxParallelPersist'], 1, MAX_WORKERS) ?? this.workers;
    this.batchSize = source.integer(['WAGEWRIGHT_BATCH_SIZE'], 1, 5000) ?? 500;
    this.maxWaitingJobs = source.integer(['WAGEWRIGHT_MAX_WAITING_JOBS'], 1, 100_000) ?? 100;
    this.ruleTimeoutMs = source.integer(['WAGEWRIGHT_RULE_TIMEOUT_MS'], 100, 600_000) ?? 10_000;
    this.ruleMemoryMb = source.integer(['WAGEWRIGHT_RULE_MEMORY_MB'], 32, 8192) ?? 512;
    this.maxRetroPeriods = source.integer(['WAGEWRIGHT_MAX_RETRO_PERIODS', 'MaxRetroPayrunPeriods'], 0, 100_000) ?? 0;
    this.auditedGroups = auditGroups.filter((group) =>
      source.flag([`WAGEWRIGHT_AUDIT_${group.toUpperCase()}`, `AuditTrail:${group}`]),
    );
    this.webhookTimeoutMs = source.duration(['WAGEWRIGHT_WEBHOOK_TIMEOUT', 'WebhookTimeout']) || MINUTE_MS;
    this.webhookRetryMs = source.duration(['WAGEWRIGHT_WEBHOOK_RETRY']) || 5000;
    this.webhookNetworks = readNetworks(source, 'WAGEWRIGHT_WEBHOOK_NETWORKS');
    this.premiumSecret = source.text(['WAGEWRIGHT_PREMIUM_SECRET']);
    if (this.premiumSecret !== null && this.premiumSecret.length < SHORTEST_SECRET)
      throw new SettingsError(`WAGEWRIGHT_PREMIUM_SECRET must have at least ${SHORTEST_SECRET} characters`);

    this.logLevel = source.oneOf(['WAGEWRIGHT_LOG_LEVEL'], LOG_LEVELS) ?? 'warn';
    this.logsRequests = source.flag(['WAGEWRIGHT_LOG_REQUESTS', 'LogHttpRequests']) ?? false;
    this.logsTiming = source.flag(['WAGEWRIGHT_LOG_TIMING', 'LogEmployeeTiming']) ?? false;
    this.slowRuleMs = source.duration(['WAGEWRIGHT_LOG_SLOW_RULES', 'FunctionLogTimeout']) ?? 0;

    // Either value is met: no rule can ever name a file, the network or a process.
    source.flag([null, 'ScriptSafetyAnalysis']);
    source.text([null, ...WITHOUT_MEANING]);
    // A misspelt limit or audit switch would otherwise be off without a word.
    if (source.unread.length > 0) throw new SettingsError(`There is no setting ${source.unread.join(', ')}`);
  }
}

export function requireSetting<Value>(name: string, value: Value | null): Value {
  if (value === null) throw new SettingsError(`Set the environment variable ${name}`);
  return value;
}
