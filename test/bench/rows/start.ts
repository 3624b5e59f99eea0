import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'vite';
import { startHost } from '../../e2e/support/host';
import {
  CONFIRM,
  installed,
  loadClient,
  memberBrowser,
  newBrowser,
  PAGE,
  slowProcessor,
  timeLoad,
  type Browser,
} from '../rig/browser';
import { startMunicipality } from '../rig/server';
import { scratchFolder, tidyLater } from '../rig/tidy';
import { median, ms, scaled, times, whole, type Row } from '../row';

interface Subject {
  browser: Browser;
  url: string;
}

async function emptyPage(): Promise<Subject> {
  const folder = scratchFolder();
  const rolldownOptions = { output: { entryFileNames: 'main.js' } };
  const root = join(PAGE, 'empty');
  await build({ configFile: false, logLevel: 'error', root, build: { outDir: folder, rolldownOptions } });
  const host = await startHost({ folder });
  tidyLater(host.stop);
  const browser = newBrowser();
  const page = await browser.open();
  await page.goto(host.url);
  await installed(page);
  await browser.close();
  await host.stop();
  return { browser, url: host.url };
}

/** A phone with a history and an unanswered alert, whose server is then stopped. */
async function phoneWith(history: number): Promise<Subject> {
  const { server, room, unit, issue } = await startMunicipality(history);
  const { browser, page } = await memberBrowser(await room.invite('staff', unit), server.url);
  await issue();
  await page.getByRole('button', { name: CONFIRM }).waitFor();
  await loadClient(page, server.url);
  assert.ok((await page.evaluate(() => chaski.count())) > history, 'The phone lacks its history.');
  await browser.close();
  await server.stop();
  return { browser, url: server.url };
}

/** Each start is in a new browser process. The subjects take turns, so that a busy moment slows them all. */
async function coldStarts(subjects: Subject[], rounds: number) {
  const samples = subjects.map((): number[] => []);
  // Chromium keeps a script's compiled code only after its first runs, so those are not counted.
  for (let round = -2; round < rounds; round++) {
    for (const [at, { browser, url }] of subjects.entries()) {
      const page = await browser.open();
      await slowProcessor(page);
      const time = await timeLoad(page, url, 'button', CONFIRM);
      assert.ok(await page.getByRole('button', { name: CONFIRM }).isEnabled());
      if (round >= 0) samples[at].push(time);
      await browser.close();
    }
  }
  return samples;
}

let measuring: ReturnType<typeof measure> | undefined;

async function measure(scale: number) {
  const history = scaled(20_000, scale);
  const subjects = [await emptyPage(), await phoneWith(200), await phoneWith(history)];
  const [emptyMs, shortMs, longMs] = await coldStarts(subjects, scaled(9, scale, 3));
  return { history, emptyMs, shortMs, longMs };
}

export const start: Row = {
  name: 'start',
  what: 'Offline cold start to a usable alert, CPU slowed 4 times',
  reach: '1.3 times the baseline',
  async run(scale) {
    const { emptyMs, shortMs } = await (measuring ??= measure(scale));
    const ratio = median(shortMs) / median(emptyMs);
    return {
      measured: `${ms(median(shortMs))}: ${times(ratio)}`,
      baseline: `An empty React and Dexie page: ${ms(median(emptyMs))}`,
      met: ratio <= 1.3,
      figures: { ratio, samplesMs: shortMs, baselineSamplesMs: emptyMs },
    };
  },
};

export const startWithHistory: Row = {
  name: 'history',
  what: 'The same with 20,000 records on the phone',
  reach: '1.2 times the start with 200',
  async run(scale) {
    const { history, shortMs, longMs } = await (measuring ??= measure(scale));
    const ratio = median(longMs) / median(shortMs);
    return {
      measured: `${ms(median(longMs))} with ${whole(history)}: ${times(ratio)}`,
      baseline: `With 200: ${ms(median(shortMs))}`,
      met: ratio <= 1.2,
      figures: { ratio, records: history, samplesMs: longMs, baselineSamplesMs: shortMs },
    };
  },
};
