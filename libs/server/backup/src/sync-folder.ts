import { open } from 'node:fs/promises';

/** Makes a new name in the folder outlast a power cut. Windows and some network drives cannot do that. */
export async function syncFolder(folder: string): Promise<void> {
  await using handle = await open(folder).catch(() => null);
  await handle?.sync().catch(() => undefined);
}
