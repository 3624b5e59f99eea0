import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { download, type DownloadOptions } from '../../../src/server/feeds/download';
import { FEED_LIMITS } from '../../../src/server/feeds/limits';
import { startAgency } from './agency';

/** An address for documentation, which stands for a public one. Nothing is ever sent to it. */
const PUBLIC = '203.0.113.7';

/** Names resolve as the test says, and every connection ends at the test's own server, whatever was dialled. */
async function world(names: Record<string, string[][]> = {}) {
  const agency = await startAgency();
  onTestFinished(() => agency.stop());
  const dialled: string[] = [];
  const network = {
    resolve: async (host: string) =>
      host === 'agency.test' && !names[host] ? [PUBLIC] : names[host].shift()!,
    connect(addresses: readonly string[]) {
      dialled.push(...addresses);
      return connect(agency.port, '127.0.0.1');
    },
  };
  const get = (address: string, options: Partial<DownloadOptions> = {}) =>
    download(address, { network, signal: new AbortController().signal, ...options });
  const redirect = (path: string, location: string) => {
    agency.pages[path] = (response) => response.writeHead(302, { location }).end();
  };
  return { agency, dialled, get, redirect };
}

describe('a public feed', () => {
  it.each([
    '127.0.0.1',
    '2130706433',
    '0x7f.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.31.0.1',
    '192.168.1.1',
    '100.64.0.1',
    '169.254.1.1',
    '[::1]',
    '[::]',
    '[::ffff:10.0.0.1]',
    '[64:ff9b::a00:1]',
    '[2002:a00:1::]',
    '[fd00::1]',
    '[fe80::1]',
  ])('cannot link or redirect to %s', async (host) => {
    const { get, redirect, dialled } = await world();
    redirect('/', `http://${host}/`);
    expect(await get(`http://${host}/`)).toEqual({ trouble: 'private-address' });
    expect(await get('http://agency.test/')).toEqual({ trouble: 'private-address' });
    expect(dialled).toEqual([PUBLIC]);
  });

  it('cannot reach a private address through a name that changes between two requests', async () => {
    const { get, redirect, dialled } = await world({ 'agency.test': [[PUBLIC, '10.0.0.1'], ['10.0.0.1']] });
    redirect('/', '/again');
    expect(await get('http://agency.test/')).toEqual({ trouble: 'private-address' });
    expect(dialled).toEqual([PUBLIC]);
  });

  it('follows a redirect to another public host, and says where it ended', async () => {
    const { agency, get, redirect } = await world({ 'mirror.test': [['2001:db8::7']] });
    redirect('/', 'http://mirror.test/cap');
    agency.pages['/cap'] = (response, { host }) => response.end(gzipSync(`for ${host}`));
    expect(await get('http://agency.test/')).toMatchObject({
      address: 'http://mirror.test/cap',
      bytes: Buffer.from('for mirror.test'),
    });
  });

  it.each([
    ['/', 'too-many-redirects'],
    ['file:///feed.xml', 'unreachable'],
    ['http://unknown.test/', 'no-such-host'],
  ])('that redirects to %s fails with %s', async (location, trouble) => {
    const { get, redirect } = await world();
    redirect('/', location);
    expect(await get('http://agency.test/')).toEqual({ trouble });
  });
});

describe('a feed on a private address', () => {
  const privateOrigin = 'http://10.0.0.5:8080';

  it.each(['http://10.0.0.5:5432/', 'http://10.0.0.6:8080/', 'http://agency.test/'])(
    'cannot redirect to %s',
    async (location) => {
      const { get, redirect, dialled } = await world();
      redirect('/', location);
      expect(await get(privateOrigin, { privateOrigin })).toEqual({ trouble: 'other-origin' });
      expect(dialled).toEqual(['10.0.0.5']);
    },
  );

  it('cannot have its name pointed at a link-local address', async () => {
    const { get, dialled } = await world({ 'intranet.test': [['169.254.1.1']] });
    const reply = await get('http://intranet.test/', { privateOrigin: 'http://intranet.test' });
    expect([reply, dialled]).toEqual([{ trouble: 'private-address' }, []]);
  });
});

describe('a reply', () => {
  const huge = Buffer.alloc(FEED_LIMITS.bytes + 1);

  it.each([
    ['as sent', huge],
    ['once expanded', gzipSync(huge)],
  ])('that is too large %s is dropped', async (_, page) => {
    const { agency, get } = await world();
    agency.pages['/'] = page;
    expect(await get('http://agency.test/')).toEqual({ trouble: 'too-large' });
  });

  it('that stalls half way is given up when the time is over', async () => {
    const { agency, get } = await world();
    const time = new AbortController();
    agency.pages['/'] = (response) => response.write('<feed>', () => time.abort());
    expect(await get('http://agency.test/', { signal: time.signal })).toEqual({ trouble: 'timeout' });
  });

  it('that is cut short is not taken for a whole one', async () => {
    const { agency, get } = await world();
    agency.pages['/'] = (response) => response.write('<feed>', () => response.destroy());
    expect(await get('http://agency.test/')).toEqual({ trouble: 'unreachable' });
  });
});
