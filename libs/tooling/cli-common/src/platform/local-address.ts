import { lookup } from 'node:dns/promises';
import { networkInterfaces } from 'node:os';

function isOwnAddress(address: string): boolean {
  if (address.startsWith('127.') || address === '::1') return true;
  return Object.values(networkInterfaces()).some((own) => own?.some((each) => each.address === address));
}

/** Whether every address of the URL's host is a loopback address or belongs to one of this machine's interfaces. */
export async function isOnThisMachine(url: string): Promise<boolean> {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  const found = await lookup(host, { all: true }).catch(() => []);
  return found.length > 0 && found.every(({ address }) => isOwnAddress(address));
}
