// How the command line starts and finds the platform on this machine without importing its services.

/** In the data folder, readable by its owner only. */
export const dataFolderFiles = {
  /** The administrator's key, unless WAGEWRIGHT_API_KEY sets it. */
  apiKey: 'api-key',
  /** The key of the hashes of social security numbers, unless WAGEWRIGHT_PREMIUM_SECRET sets it. */
  premiumSecret: 'premium-secret',
  demoPassword: 'demo-password',
  /** The address of the running platform. A crash leaves it behind: see `instanceHeader`. */
  address: 'address.json',
} as const;

/** The files that a backup takes along. A restored Postgres gets a password of its own. */
export const dataFolderSecrets = [
  dataFolderFiles.apiKey,
  dataFolderFiles.premiumSecret,
  dataFolderFiles.demoPassword,
] as const;

export interface PlatformAddress {
  readonly url: string;
  readonly instance: string;
}

/** On the answers of `/health/ready`. Unless it is the address's `instance`, another program has the port now. */
export const instanceHeader = 'wagewright-instance';

export interface LocalPlatformOptions {
  readonly dataFolder: string;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Whether another port will do when this one is taken. */
  readonly mayMovePort: boolean;
  /** Runs each service as a process of its own, on NATS and Redis. */
  readonly cluster: boolean;
}

export interface LocalPlatform {
  readonly url: string;
  readonly apiKey: string;
  readonly databaseUrl: string;
  /** Settles, with the reason, if a server or service of the platform ends by itself. */
  readonly failure: Promise<string>;
  /** Settles once an administrator has asked, through the API, for it to stop. */
  readonly stopRequest: Promise<void>;
  stop(): Promise<void>;
}

/** What dist/local-platform.js exports. It rejects with a `DataFolderBusyError`, by name, if the folder is in use. */
export interface LocalPlatformProgram {
  startLocalPlatform(options: LocalPlatformOptions): Promise<LocalPlatform>;
}

export interface RestoreOptions {
  readonly dataFolder: string;
  readonly file: string;
  /** Ends the work, and removes what it has written. */
  readonly signal?: AbortSignal;
}

export interface BackupOptions extends RestoreOptions {
  /** Whether an earlier backup of that name may be replaced. */
  readonly mayReplace: boolean;
}

export interface BackupSummary {
  readonly bytes: number;
  /** The names of the secrets' files that the backup holds. */
  readonly secrets: readonly string[];
}

export interface RestoreSummary extends Pick<BackupSummary, 'secrets'> {
  /** When the backup was made, in ISO 8601. */
  readonly created: string;
  /** The tables of the backup that no migration makes. */
  readonly tablesLeftOut: readonly string[];
}

/** What dist/backup.js exports. */
export interface BackupProgram {
  backUp(options: BackupOptions): Promise<BackupSummary>;
  restore(options: RestoreOptions): Promise<RestoreSummary>;
}
