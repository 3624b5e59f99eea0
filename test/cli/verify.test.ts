import { alert, joinedPhone, log, lonePhone } from '../device/phones';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { register } from '../../src/cli/commands/verify';
import { askForProof, lackingProof } from '../../src/device/relay/proof';
import { exportOf } from '../../src/device/relay/wrap';
import { readSelf } from '../../src/device/self';
import { sync } from '../../src/device/sync/exchange';
import { armour } from '../../src/formats/bundle/armour';
import { packBundle } from '../../src/formats/bundle/pack';
import { tempFolder, testServer } from '../server/support';

afterEach(() => vi.restoreAllMocks());

async function verify(content, ...flags) {
  const file = join(tempFolder(), 'export.txt');
  writeFileSync(file, typeof content === 'string' ? content : armour(packBundle(content)));
  let output = '';
  vi.spyOn(console, 'log').mockImplementation((text) => (output = text));
  const program = new Command();
  register(program);
  const failure = await program.parseAsync(['verify', file, ...flags], { from: 'user' }).then(
    () => undefined,
    (error) => error.message.replace(file, 'FILE'),
  );
  return { output, failure };
}

async function activation() {
  const server = await testServer();
  const { nation, latacunga } = server.units;
  const [room, ana] = [
    await joinedPhone(server, 'operator', nation),
    await joinedPhone(server, 'staff', latacunga),
  ];
  const red = await alert(room, 'red', { to: [latacunga] });
  for (const phone of [room, ana]) await sync(phone);
  const entry = await log(ana, 'entry', { text: 'Sirena a las 03:09' });
  for (const phone of [ana, room]) await sync(phone);
  const bundle = await exportOf(room, red.id);
  const place = bundle.records.findIndex(({ bytes }) => Buffer.compare(bytes, entry.bytes) === 0);
  return { server, room, ana, red, entry, bundle, place, key: server.context().signer.key };
}

describe('chaski verify', () => {
  it('vouches for an untouched export, naming its signers and the key that it rests on', async () => {
    const { bundle, key, server } = await activation();
    const { output, failure } = await verify(bundle);
    expect(failure).toBeUndefined();
    expect(output).toMatch(/\d {2}staff \(ficticio\) \(staff, Latacunga\)/);
    expect(output).toContain(`rests on the server key ${key}, which the file itself names`);
    for (const pin of [key, server.context().signer.publicKey, await server.admin.invite('staff')]) {
      const report = JSON.parse((await verify(bundle, '--key', pin, '--json')).output);
      expect(report).toMatchObject({ ok: true, restsOn: { of: 'server', key, pinned: true } });
    }
  });

  it('names the record whose words were changed, and one that was removed', async () => {
    const { bundle, entry, place } = await activation();
    const bytes = Buffer.from(
      Buffer.from(entry.bytes).toString('latin1').replace('03:09', '03:05'),
      'latin1',
    );
    const changed = await verify({ ...bundle, records: bundle.records.with(place, { bytes }) });
    expect(changed.failure).toBe('FILE does not verify: 1 changed; 1 missing; 1 not on the signed list');
    expect(changed.output).toMatch(new RegExp(`CHANGED #${place + 1} .* entry .* staff \\(ficticio\\)`));

    const records = bundle.records.toSpliced(place, 1);
    expect((await verify({ ...bundle, records })).output).toContain(`MISSING ${entry.id}`);
    const seal = { ...bundle.cover.seal, ids: bundle.cover.seal.ids.filter((id) => id !== entry.id) };
    const covered = await verify({ ...bundle, records, cover: { ...bundle.cover, seal } });
    expect(covered.failure).toBe('FILE does not verify: its signed list was changed');
  });

  it('says whom it cannot vouch for', async () => {
    const { bundle } = await activation();
    const stranger = await alert(await lonePhone(), 'red');
    const report = JSON.parse(
      (await verify({ ...bundle, records: [...bundle.records, stranger] }, '--json')).output,
    );
    expect(report.records.filter(({ status }) => status !== 'verified')).toMatchObject([
      { status: 'unvouched', reason: 'unknown-author', author: stranger.author },
    ]);
  });

  it('vouches for nothing in a file made under another key than the pinned one', async () => {
    const [real, fake] = [await activation(), await activation()];
    const { output, failure } = await verify(fake.bundle, '--key', real.key, '--json');
    expect(failure).toContain(`it does not rest on the key ${real.key}`);
    expect(JSON.parse(output)).toMatchObject({ ok: false, restsOn: null, counts: { verified: 0 } });
  });

  it('vouches for a phone that was revoked later only on the server’s signed word', async () => {
    const { server, ana, red } = await activation();
    const colleague = await joinedPhone(server, 'staff', server.units.latacunga);
    await server.admin.change((await readSelf(ana)).key, { revoked: true });
    await sync(colleague);
    const unproven = await verify(await exportOf(colleague, red.id));
    expect(unproven.output).toMatch(/UNVOUCHED .* entry .*: its signer lost the right/);

    await askForProof(colleague, await lackingProof(colleague, red.id));
    await sync(colleague);
    expect(await lackingProof(colleague, red.id)).toEqual([]);
    expect((await verify(await exportOf(colleague, red.id))).failure).toBeUndefined();
  });

  it('rests a lone phone’s export on that phone’s own word', async () => {
    const phone = await lonePhone();
    const { output, failure } = await verify(await exportOf(phone, (await alert(phone, 'red')).id));
    expect(failure).toBeUndefined();
    expect(output).toContain('names and roles are its own word');
  });

  it.each([
    ['Buenas noches', 'FILE: it is not a file of signed records (it has no BEGIN CHASKI line)'],
    ['-----BEGIN CHASKI-----\nH4sI', 'FILE: it is cut off'],
  ])('names what is wrong with a file that it cannot read (%#)', async (text, cause) => {
    expect((await verify(text)).failure).toBe(cause);
  });
});
