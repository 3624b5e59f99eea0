import { lookup } from 'node:dns/promises';
import { BlockList, connect, isIP, type Socket } from 'node:net';

/** Names and sockets, apart, so that the address that is checked is the one that is dialled. */
export interface Network {
  resolve(host: string): Promise<string[]>;
  connect(addresses: readonly string[], port: number): Socket;
}

export const systemNetwork: Network = {
  resolve: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  connect(addresses, port) {
    const found = addresses.map((address) => ({ address, family: isIP(address) }));
    // Only a name makes Node try several addresses in turn. This one is never looked up.
    return connect({
      host: 'checked.invalid',
      port,
      autoSelectFamily: true,
      lookup: (_host, _options, give) => process.nextTick(give, null, found),
    });
  },
};

export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

/** None for a name that does not resolve. */
export async function addressesOf(url: URL, network: Network): Promise<string[]> {
  const host = hostOf(url);
  return isIP(host) ? [host] : network.resolve(host).catch(() => []);
}

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6');

function within(...subnets: string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const [network = '', bits] of subnets.map((subnet) => subnet.split('/'))) {
    list.addSubnet(network, Number(bits), familyOf(network));
  }
  return (address) => list.check(address, familyOf(address));
}

/** Where an institution's own servers are. Link-local addresses, at which clouds keep secrets, are not among them. */
export const isPrivate = within(
  ...['10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16'],
  ...['::1/128', 'fc00::/7'],
);

const isReserved = within(
  ...['0.0.0.0/8', '169.254.0.0/16', '192.0.0.0/24', '198.18.0.0/15', '224.0.0.0/3'],
  // Teredo and 6to4, which can wrap a private IPv4 address.
  ...['2001::/23', '2002::/16'],
);

const isGlobalUnicast = within('2000::/3');

export function isPublic(address: string): boolean {
  return !isPrivate(address) && !isReserved(address) && (isIP(address) === 4 || isGlobalUnicast(address));
}
