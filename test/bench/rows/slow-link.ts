import assert from 'node:assert/strict';
import { CONFIRM, memberBrowser } from '../rig/browser';
import { startLink } from '../rig/link';
import { startMunicipality } from '../rig/server';
import { median, ms, scaled, type Row } from '../row';

const SPEED = { bitsPerSecond: 50_000, roundTripMs: 800 };

export const slowLink: Row = {
  name: 'slow-link',
  what: 'Alert received and confirmed at 50 kbit/s with 800 ms round trips',
  reach: '4 s',
  async run(scale) {
    const { server, room, unit, issue, confirmed } = await startMunicipality();
    const link = await startLink(server.url);
    const { page } = await memberBrowser(await room.invite('staff', unit), link.url);
    const confirm = page.getByRole('button', { name: CONFIRM });
    await link.quiet();
    link.slowTo(SPEED);

    const [shownMs, confirmedMs] = [[], []];
    while (confirmedMs.length < scaled(3, scale)) {
      await link.quiet();
      link.dropIdle();
      const began = performance.now();
      const alert = await issue();
      await page.waitForFunction((text) => document.body.textContent.includes(text), CONFIRM);
      shownMs.push(performance.now() - began);
      await confirm.tap();
      await confirmed(alert);
      confirmedMs.push(performance.now() - began);
    }
    assert.ok(Math.min(...shownMs) >= SPEED.roundTripMs / 2, 'The link did not slow the event stream.');

    const slowestMs = Math.max(...confirmedMs);
    return {
      measured: `${(slowestMs / 1000).toFixed(1)} s at worst; on screen after ${ms(median(shownMs))}`,
      met: slowestMs <= 4000,
      figures: { slowestMs, shownMs, confirmedMs },
    };
  },
};
