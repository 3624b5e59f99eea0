import assert from 'node:assert/strict';
import { NO_POUCHDB, startPouch } from '../baselines/pouchdb';
import { enrol, newBrowser } from '../rig/browser';
import { logLine } from '../rig/history';
import { startLink } from '../rig/link';
import { startMunicipality } from '../rig/server';
import { median, ms, scaled, whole, type Row } from '../row';

const ROUNDS = 3;

const summary = (samples: { bytes: number; ms: number }[]) => ({
  bytes: median(samples.map(({ bytes }) => bytes)),
  ms: median(samples.map(({ ms }) => ms)),
  samplesMs: samples.map(({ ms }) => ms),
});

export const upload: Row = {
  name: 'upload',
  what: '1,000 log records uploaded',
  reach: "A third of the baseline's bytes, in no more time",
  async run(scale) {
    const { server, room, unit, issue } = await startMunicipality();
    const alert = await issue();
    const link = await startLink(server.url);
    const page = await newBrowser().open();
    await enrol(page, await room.invite('staff', unit), link.url);
    await room.pull();
    const pouch = await startPouch();

    const count = scaled(1000, scale);
    const [ourSamples, theirSamples] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const drafts = Array.from({ length: count }, (_, n) => logLine(alert.id, round * count + n));
      const records = await page.evaluate((drafts) => chaski.write(drafts), drafts);
      const { bytes, outcome } = await link.count(() => page.evaluate(() => chaski.timeSync()));
      assert.equal(outcome.pending + outcome.held + outcome.refused, 0);
      const ids = (all: { id: string }[]) => all.map(({ id }) => id).sort();
      assert.deepEqual(ids(await room.pull()), ids(records));
      ourSamples.push({ bytes, ms: outcome.ms });
      if (pouch) theirSamples.push(await pouch.replicate(records));
    }

    const [ours, theirs] = [summary(ourSamples), pouch && summary(theirSamples)];
    const inWords = (each: typeof ours) => `${whole(each.bytes / 1000)} kB in ${ms(each.ms)}`;
    const share = theirs ? `: ${whole((100 * ours.bytes) / theirs.bytes)} % of the bytes` : '';
    return {
      measured: inWords(ours) + share,
      baseline: theirs ? `PouchDB: ${inWords(theirs)}` : NO_POUCHDB,
      met: theirs && ours.bytes <= theirs.bytes / 3 && ours.ms <= theirs.ms,
      figures: { records: count, ...ours, baseline: theirs },
    };
  },
};
