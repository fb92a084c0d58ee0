import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { cachedFolder } from '../cache';
import { messageOf, ServerUnavailableError } from '../errors';
import { runToEnd } from '../processes/run-to-end';
import { unpackDebianPackages, unpackedLibraryPath } from './debian-packages';

export interface BrokerProgram {
  readonly command: string;
  readonly env: NodeJS.ProcessEnv;
}

/** The program on PATH, or else the one in these Debian packages. */
export async function findBrokerProgram(name: string, packages: readonly string[]): Promise<BrokerProgram> {
  try {
    // Debian installs NATS in /usr/sbin, which is not on an ordinary user's PATH.
    const searchPath = [process.env['PATH'], '/usr/sbin'].filter(Boolean).join(path.delimiter);
    return await tryProgram({ command: name, env: { ...baseEnvironment(), PATH: searchPath } });
  } catch {
    return unpackProgram(name, packages).catch((error: unknown) => {
      throw new ServerUnavailableError(
        `${name} is not on PATH, and could not be unpacked from Debian's packages (${messageOf(error)}). ` +
          `Install ${name} and try again.`,
      );
    });
  }
}

async function unpackProgram(name: string, packages: readonly string[]): Promise<BrokerProgram> {
  // A home folder can outlive a system upgrade, or be shared by different systems.
  const release = createHash('sha256').update(await readFile('/etc/os-release'));
  const cacheName = `${name}-${process.arch}-${release.digest('hex').slice(0, 8)}`;
  const folder = await cachedFolder(cacheName, (draft) => unpackDebianPackages(packages, draft));
  const searchPath = ['usr/bin', 'usr/sbin'].map((programs) => path.join(folder, programs)).join(path.delimiter);
  const libraryPath = await unpackedLibraryPath(folder);
  return tryProgram({ command: name, env: { ...baseEnvironment(), PATH: searchPath, LD_LIBRARY_PATH: libraryPath } });
}

function baseEnvironment(): NodeJS.ProcessEnv {
  return { LC_ALL: 'C', SystemRoot: process.env['SystemRoot'] };
}

async function tryProgram(program: BrokerProgram): Promise<BrokerProgram> {
  await runToEnd(program.command, ['--version'], { env: program.env });
  return program;
}
