import { alert, log, lonePhone, newPhone } from './phones';
import { expect, test, vi } from 'vitest';
import { needsAttention } from '../../src/core/activations/attention';
import { standing } from '../../src/core/records/corrections';
import { ofKind } from '../../src/core/records/record';
import { DAY, HOUR } from '../../src/core/time/zoned';
import { confirmClock, readClock } from '../../src/device/clock';
import { loadPacks, readPacks, readPackVersion } from '../../src/device/packs';
import { readActivation, readActivations, recordsOfKind } from '../../src/device/read';
import { shelve } from '../../src/device/shelve';
import { START } from '../server/support';

async function duringAlert(content = {}) {
  const phone = await lonePhone();
  return { phone, red: await alert(phone, 'red', content) };
}

test('two tabs that correct one result at once keep both corrections (field fault 4)', async () => {
  const { phone } = await duringAlert();
  const first = await log(phone, 'result', { step: '5', outcome: 'working' });
  const tab = await newPhone(phone.db.name);
  const corrections = await Promise.all([
    log(phone, 'result', { step: '5', outcome: 'partial', replaces: [first.id] }),
    log(tab, 'result', { step: '5', outcome: 'failed', replaces: [first.id] }),
  ]);
  expect(corrections[0].counter).not.toBe(corrections[1].counter);
  const [activation] = await readActivations(phone, 'current');
  expect(activation.log).toHaveLength(3);
  expect(
    standing(activation.log)
      .map(({ body }) => body.outcome)
      .sort(),
  ).toEqual(['failed', 'partial']);
});

test.each([
  ['falls back to 1970', 40],
  ['leaps a year', START + 365 * DAY],
])(
  'a clock that %s mid-protocol warns, marks its times and harms nothing (field fault 5)',
  async (_name, time) => {
    const { phone } = await duringAlert({ expires: START + HOUR });
    await log(phone, 'entry', { text: 'first' });
    phone.time = time;
    await log(phone, 'entry', { text: 'second' });
    await shelve(phone);
    const clock = await readClock(phone);
    expect(clock.warning).toBe('jumped');
    phone.time = START + 60;
    await log(phone, 'entry', { text: 'third' });

    const [activation] = await readActivations(phone, 'current');
    expect(needsAttention(activation, clock.trusted)).toBe(true);
    expect(activation.log.map(({ body, offset }) => [body.text, offset])).toEqual([
      ['first', null],
      ['second', false],
      ['third', null],
    ]);
  },
);

test('a phone left a year in a drawer trusts its clock once the user confirms it', async () => {
  const phone = await lonePhone();
  phone.time += 365 * DAY;
  await confirmClock(phone);
  expect((await readClock(phone)).trusted).toBe(phone.time);
});

function failPuts(name, times) {
  const { put } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    if (this.name === 'records' && times-- > 0) throw new DOMException('The browser said no', name);
    return put.apply(this, values);
  });
}

test('a database that closes before or during a save is reopened, and the record stored once (field fault 10)', async () => {
  const { phone, red } = await duringAlert();
  const entry = (text) => phone.write({ kind: 'entry', about: red.id, body: { text } });
  phone.db.close();
  await entry('before');
  const spy = failPuts('InvalidStateError', 1);
  await entry('during').finally(() => spy.mockRestore());
  expect((await recordsOfKind(phone, 'entry')).map(({ body }) => body.text).sort()).toEqual([
    'before',
    'during',
  ]);
});

test('a full disk never says saved, and leaves nothing half written (field fault 10)', async () => {
  const { phone } = await duringAlert();
  const counter = await phone.db.get('counter');
  const spy = failPuts('QuotaExceededError', Infinity);
  await expect(log(phone, 'receipt').finally(() => spy.mockRestore())).rejects.toMatchObject({
    code: 'full',
  });
  expect([await recordsOfKind(phone, 'receipt'), await phone.db.get('counter')]).toEqual([[], counter]);
  await log(phone, 'receipt');
  expect(await recordsOfKind(phone, 'receipt')).toHaveLength(1);
});

test('what the server would refuse is refused at once, with every draft written or none', async () => {
  const { phone, red } = await duringAlert();
  const entry = (text) => ({ kind: 'entry', about: red.id, body: { text } });
  await expect(phone.write(entry('fine'), entry('x'.repeat(9000)))).rejects.toMatchObject({
    code: 'invalid-body',
  });
  expect(await recordsOfKind(phone, 'entry')).toEqual([]);
  await expect(alert(await lonePhone('leader'), 'red')).rejects.toMatchObject({ code: 'forbidden-role' });
  await expect(alert(await newPhone(), 'red')).rejects.toMatchObject({ code: 'not-set-up' });
});

test('a closed thread is put away, can still be opened, and comes back whole when it moves', async () => {
  const { phone, red } = await duringAlert();
  await log(phone, 'closing');
  phone.time += 30 * DAY;
  const open = await alert(phone, 'yellow', { declared: START });
  await shelve(phone);
  expect(await readActivations(phone, 'current')).toMatchObject([{ thread: { id: open.id } }]);

  const { thread } = await readActivation(phone, red.id);
  await alert(phone, 'orange', { thread });
  const back = (await readActivations(phone, 'current')).find((each) => each.thread.id === red.id);
  expect([back.phases.length, ofKind(back.log, 'closing').length, back.closing]).toEqual([2, 1, undefined]);
});

test('a new version of a pack keeps the old one, and a broken one replaces nothing', async () => {
  const phone = await newPhone();
  const [old] = await readPacks(phone);
  const serve = (pack) =>
    (phone.fetch = async (url) => Response.json(url.endsWith('index.json') ? ['ec'] : pack));

  serve({ ...old, procedures: 'none' });
  await expect(loadPacks(phone)).rejects.toThrow(/procedures/);
  expect(await readPacks(phone)).toEqual([old]);

  serve({ ...old, source: { ...old.source, version: '2.1' } });
  await loadPacks(phone);
  expect((await readPacks(phone))[0].source.version).toBe('2.1');
  expect((await readPackVersion(await newPhone(phone.db.name), old.hash)).source.version).toBe(
    old.source.version,
  );
});
