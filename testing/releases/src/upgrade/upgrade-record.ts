import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { RecordedAnswer } from './answers';
import type { DataFolderDump } from './data-folder';
import type { Pay } from './pay';

const FILE = 'upgrade.json.gz';

export interface SignIn {
  readonly tenantIdentifier: string;
  readonly userIdentifier: string;
  readonly password: string;
}

/** An exchange file whose import runs jobs, and what the release paid in them. */
export interface RecordedImport {
  readonly tenant: string;
  readonly file: string;
  readonly pay: Pay;
}

/** What a release stored and answered. Old records are never made again, so a new property must be optional. */
export interface UpgradeRecord {
  readonly dataFolder: DataFolderDump;
  readonly answers: {
    /** What the administrator read. */
    readonly data: readonly RecordedAnswer[];
    /** What each stored key was given or refused. */
    readonly access: readonly RecordedAnswer[];
    readonly bankFiles: readonly RecordedAnswer[];
    readonly premium: readonly RecordedAnswer[];
  };
  readonly signIn: SignIn;
  /** The webhook that is told of the demo's finished jobs. */
  readonly webhook: { readonly route: string };
  /** The routes of the jobs that can be verified, each with the number of its employees. */
  readonly jobs: readonly { readonly route: string; readonly employeeCount: number }[];
  readonly exports: readonly RecordedImport[];
  readonly nextPeriods: readonly RecordedImport[];
}

export async function writeUpgradeRecord(folder: string, record: UpgradeRecord): Promise<void> {
  await writeFile(path.join(folder, FILE), gzipSync(JSON.stringify(record, null, 1), { level: 9 }));
}

export async function readUpgradeRecord(folder: string): Promise<UpgradeRecord> {
  return JSON.parse(gunzipSync(await readFile(path.join(folder, FILE))).toString()) as UpgradeRecord;
}
