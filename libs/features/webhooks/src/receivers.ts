import { BlockList, isIP } from 'node:net';
import type { Network } from '@wagewright/platform';

/** Networks that are not the public internet, from IANA's registries of special-purpose addresses. */
const NOT_PUBLIC_IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '224.0.0.0/3',
];
/** Inside global unicast. Both can carry an IPv4 address. */
const TUNNELS = ['2001::/23', '2002::/16'];

function blockListOf(networks: readonly Network[]): BlockList {
  const list = new BlockList();
  for (const { address, prefix, family } of networks) list.addSubnet(address, prefix, family);
  return list;
}

function networksOf(family: Network['family'], texts: readonly string[]): BlockList {
  return blockListOf(
    texts.map((text) => text.split('/')).map(([address = '', prefix]) => ({ address, prefix: Number(prefix), family })),
  );
}

const notPublicIpv4 = networksOf('ipv4', NOT_PUBLIC_IPV4);
const globalUnicast = networksOf('ipv6', ['2000::/3']);
const tunnels = networksOf('ipv6', TUNNELS);

export function mayConnectTo(address: string, allowed: readonly Network[]): boolean {
  const family = isIP(address) === 4 ? 'ipv4' : 'ipv6';
  if (blockListOf(allowed).check(address, family)) return true;
  if (family === 'ipv4') return !notPublicIpv4.check(address, family);
  return globalUnicast.check(address, family) && !tunnels.check(address, family);
}

export const PRIVATE_RECEIVER = 'The receiver has a private address. WAGEWRIGHT_WEBHOOK_NETWORKS can allow it';

/** What can be told without asking for the name's addresses, which happens at each delivery. */
export function addressProblemOf(receiverAddress: string, allowed: readonly Network[]): string | null {
  const url = URL.parse(receiverAddress);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return 'The receiver must be an http or https address';
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  const addresses = /(^|\.)localhost$/.test(host) ? ['127.0.0.1', '::1'] : [host].filter(isIP);
  return addresses.length === 0 || addresses.some((address) => mayConnectTo(address, allowed))
    ? null
    : PRIVATE_RECEIVER;
}
