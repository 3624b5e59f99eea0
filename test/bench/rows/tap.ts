import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { press } from '../../e2e/support/field';
import { CONFIRM, memberBrowser, slowProcessor, timeTap } from '../rig/browser';
import { startMunicipality } from '../rig/server';
import { median, ms, percentile, scaled, type Row } from '../row';

/** A quick person's pause between reading a screen and tapping it. */
const PAUSE = 400;

export const tap: Row = {
  name: 'tap',
  what: 'Tap to stored and shown, same slowing',
  reach: '100 ms at the 95th percentile',
  async run(scale) {
    const { server, room, unit, issue } = await startMunicipality(200);
    const { page } = await memberBrowser(await room.invite('staff', unit), server.url);
    await slowProcessor(page);
    const reader = await room.enrol('operator');
    await reader.pull();
    const receiptsMs: number[] = [];
    const resultsMs: number[] = [];

    while (receiptsMs.length + resultsMs.length < scaled(40, scale)) {
      await issue();
      const confirm = page.getByRole('button', { name: CONFIRM });
      await confirm.waitFor();
      await sleep(PAUSE);
      receiptsMs.push(await timeTap(confirm, 'strong', 'Recepción confirmada'));

      const progress = await page.getByRole('heading', { name: /^Sus pasos/ }).textContent();
      const steps = Number(/\d+ de (\d+)/.exec(progress!)![1]);
      for (let done = 1; done <= steps; done++) {
        await press(page, /^Registrar resultado/);
        await sleep(PAUSE);
        const outcome = page.getByRole('dialog').locator('.step-outcome.working');
        resultsMs.push(await timeTap(outcome, 'h2', `${done} de ${steps}`));
      }
      await press(page, 'Cerrar la bitácora');
      await press(page, 'Sí, cerrar');
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
    }

    const arrived: string[] = [];
    const count = (kind: string) => arrived.filter((each) => each === kind).length;
    for (
      const end = Date.now() + 60_000;
      count('closing') < receiptsMs.length && Date.now() < end;
      await sleep(50)
    ) {
      arrived.push(...(await reader.pull()).map(({ kind }) => kind));
    }
    assert.deepEqual([count('receipt'), count('result')], [receiptsMs.length, resultsMs.length]);

    const all = [...receiptsMs, ...resultsMs];
    const p95Ms = percentile(all, 95);
    return {
      measured: `${ms(p95Ms)}; median ${ms(median(all))} of ${all.length} taps`,
      met: p95Ms <= 100,
      figures: { p95Ms, receiptsMs, resultsMs },
    };
  },
};
