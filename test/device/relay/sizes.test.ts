import { alert, joinedPhone, log } from '../phones';
import { expect, it } from 'vitest';
import { activationRows, loadFor } from '../../../src/device/relay/load';
import { bundleOf } from '../../../src/device/relay/wrap';
import { readSelf } from '../../../src/device/self';
import { sync } from '../../../src/device/sync/exchange';
import { armour, findBundles } from '../../../src/formats/bundle/armour';
import { packBundle } from '../../../src/formats/bundle/pack';
import { codeReader } from '../../../src/formats/qr/collect';
import { blocksIn, FRAMES_PER_SECOND, framesOf } from '../../../src/formats/qr/frames';
import { replySms } from '../../../src/formats/sms/write';
import { ecuador } from '../../packs';
import { testServer } from '../../server/support';
import { smsFrom } from './carrying';

/** Frames that go by until the content is read, from frame `start`, by a camera that catches one in every `step`. */
function framesShown(packed, start, step) {
  const [frame, read] = [framesOf(packed), codeReader()];
  for (let shown = 0; ; shown += step) {
    const text = read(frame(start + shown));
    if (typeof text === 'string') return { shown: shown + 1, text };
  }
}

// With MEASURE=1 it prints the figures in docs/relay.md.
it('one activation’s log crosses by moving code in under 15 seconds, with every other frame missed', async () => {
  const server = await testServer();
  const room = await joinedPhone(server, 'operator', server.units.nation);
  const ana = await joinedPhone(server, 'staff', server.units.latacunga);
  // Real Spanish that does not repeat, so that it compresses no better than notes would.
  const prose = [
    ...new Set(ecuador.procedures.flatMap(({ publicAdvice = [] }) => publicAdvice.map(({ es }) => es))),
  ];
  const red = await alert(room, 'red', {
    to: [server.units.latacunga],
    blanks: { volcano: 'Cotopaxi' },
    expires: room.time + 86_400,
    description: prose.slice(0, 8).join(' '),
  });
  for (const phone of [room, ana]) await sync(phone);
  const receipt = await log(ana, 'receipt');
  for (let i = 0; i < 40; i++) {
    ana.time += 47;
    const note = prose[(i + 8) % prose.length];
    if (i % 2) await log(ana, 'entry', { text: note });
    else await log(ana, 'result', { step: String(i), mechanism: 'sirens', outcome: 'working', note });
  }

  const { rows, credentials } = await loadFor(
    ana,
    await activationRows(ana, red.id),
    (await readSelf(ana)).member,
  );
  const packed = packBundle(await bundleOf(ana, 'log', [...credentials, ...rows]));
  const seconds = (step) => {
    const films = Array.from({ length: 50 }, (_, start) => framesShown(packed, start * 3, step));
    for (const { text } of films)
      expect(findBundles(text)[0].records).toHaveLength(rows.length + credentials.length);
    const times = films.map(({ shown }) => shown / FRAMES_PER_SECOND).sort((a, b) => a - b);
    return { median: times[25], worst: times[49] };
  };
  const figures = {
    receiptBytes: receipt.bytes.length,
    receiptSms: replySms('Recibido', 'real', receipt.bytes).length,
    alertBytes: red.bytes.length,
    alertSms: (await smsFrom(room, red.id)).text,
    records: [rows.length, credentials.length],
    signedBytes: [...credentials, ...rows].reduce((sum, { bytes }) => sum + bytes.length, 0),
    packedBytes: packed.length,
    fileBytes: armour(packed).length,
    blocks: blocksIn(packed),
    everyFrame: seconds(1),
    everyOtherFrame: seconds(2),
  };
  if (process.env.MEASURE) console.log({ ...figures, alertSmsLength: figures.alertSms.length });
  expect(rows.filter(({ kind }) => kind !== 'delivered')).toHaveLength(42);
  expect(figures.everyOtherFrame.worst).toBeLessThan(15);
});
