import { readdirSync } from 'node:fs';
import { Command } from 'commander';
import { decodeQR } from 'qr/decode.js';
import { afterEach, expect, test, vi } from 'vitest';
import { register } from '../../src/cli/commands/invite';
import { findInvitation } from '../../src/core/sync/invitation';
import { Device, profile } from '../server/device';
import { emptyServer, tempFolder, testServer } from '../server/support';

// A developer's own database must never be the one that a test uses.
vi.stubEnv('DATABASE_URL', '');
afterEach(() => void vi.restoreAllMocks());

async function invite(data: string, flags: string) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  register(program);
  await program.parseAsync(['invite', '--data', data, ...flags.split(' ')], { from: 'user' });
  return log.mock.lastCall![0] as string;
}

test('an administrator who lost their phone gets back in while the server runs', async () => {
  const { admin, data } = await testServer();
  const replacement = await Device.join(
    JSON.parse(await invite(data(), '--role admin --json')).link,
    'Admin',
  );
  await replacement.change(admin.key, { revoked: true });
  await expect(admin.sync()).rejects.toThrow(/^revoked/);
});

test('a unit is found by its name without accents, its code or its id; two of one name are listed', async () => {
  const { admin, units, data } = await testServer();
  const unitOf = async (unit: string) =>
    JSON.parse(await invite(data(), `--role staff --json --unit ${unit}`)).unit;
  expect([await unitOf('MANABI'), await unitOf('0501'), await unitOf(units.manta)]).toEqual([
    units.manabi,
    units.latacunga,
    units.manta,
  ]);

  const twin = await admin.addUnit('Manta', units.cotopaxi);
  await expect(unitOf('manta')).rejects.toThrow(`${twin} (under Cotopaxi)`);
  await expect(unitOf('Quito')).rejects.toThrow('no unit in use has the name, code or id "Quito"');
});

test('the terminal’s QR code scans as the link, with the public address in it', async () => {
  const { data } = await testServer();
  const printed = await invite(data(), '--role leader --url https://alertas.example.org/');
  const [, link, drawing] = printed.split('\n\n');
  expect(findInvitation(link!)?.server).toBe('https://alertas.example.org');

  const SCALE = 4;
  const modules = drawing!
    .split('\n')
    .flatMap((line) => ['▀█', '▄█'].map((dark) => [...line].map((cell) => dark.includes(cell))));
  const pixels = modules.flatMap((row) =>
    Array(SCALE).fill(row.flatMap((isDark) => Array(SCALE * 3).fill(isDark ? 0 : 255))),
  );
  const image = {
    width: modules[0]!.length * SCALE,
    height: pixels.length,
    data: Uint8Array.from(pixels.flat()),
  };
  expect(decodeQR(image)).toBe(link);
});

test('a new server takes only an administrator, who founds the tree', async () => {
  const { data } = await emptyServer();
  await expect(invite(data(), '--role staff')).rejects.toThrow('invite an administrator first');
  const { link, unit } = JSON.parse(await invite(data(), '--role admin --json'));
  expect(unit).toBeNull();
  await Device.join(link, 'Ana', profile('Sala'));
});

test.for([
  ['--role jefe', /Allowed choices are leader/],
  ['--role staff --expires mañana', /as in 30m, 12h or 7d/],
  ['--role staff --uses 0', /from 1 to 1000/],
  ['--role staff --url alertas.example.org', /an address such as/],
  ['--role staff', /there is no server's data in/],
] as const)(
  '%s in an empty folder fails with its cause, and leaves nothing there',
  async ([flags, cause]) => {
    const folder = tempFolder();
    await expect(invite(folder, flags)).rejects.toThrow(cause);
    expect(readdirSync(folder)).toEqual([]);
  },
);
