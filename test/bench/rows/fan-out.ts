import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { toBase64url } from '../../../src/core/records/bytes';
import type { AnyRecord } from '../../../src/core/records/record';
import { startBaseline } from '../rig/child';
import { inParallel, startCountry } from '../rig/country';
import { redAlert } from '../rig/history';
import { send } from '../rig/server';
import { tidyLater } from '../rig/tidy';
import { ms, percentile, whole, type Row } from '../row';

const ALERTS = 5;

/** Opens a stream for each token, broadcasts the alerts one by one, and gives each one's 99th percentile. */
async function broadcast(
  url: string,
  tokens: string[],
  alerts: AnyRecord[],
  issue: (alert: AnyRecord) => Promise<unknown>,
) {
  let arrivals: number[] = [];
  const streams = await inParallel(tokens, 100, async (token) => {
    const request = get(`${url}/api/live`, { agent: false, headers: { authorization: `Bearer ${token}` } });
    tidyLater(() => request.destroy());
    const [response] = await once(request, 'response');
    assert.equal(response.statusCode, 200);
    const stream = { text: '' };
    response.setEncoding('latin1').on('data', (text: string) => {
      stream.text += text;
      if (text.includes('event: record')) arrivals.push(performance.now());
    });
    return stream;
  });

  const p99Ms: number[] = [];
  for (const alert of alerts) {
    await sleep(300);
    arrivals = [];
    const began = performance.now();
    await issue(alert);
    while (arrivals.length < tokens.length && performance.now() < began + 30_000) await sleep(20);
    p99Ms.push(percentile(arrivals, 99) - began);
  }

  const expected = alerts.map(({ bytes }) => `data: ${toBase64url(bytes)}`);
  for (const { text } of streams) assert.deepEqual(text.match(/^data: .*/gm), expected);
  return p99Ms;
}

export const fanOut: Row = {
  name: 'fan-out',
  what: 'One alert to 5,000 connected phones',
  reach: '2 s at the 99th percentile; server under 400 MB',
  async run(scale) {
    const { server, room, provinces, phones } = await startCountry(scale);
    const tokens = phones.map(({ token }) => token);
    const alerts = await Promise.all(Array.from({ length: ALERTS }, () => room.write(redAlert(provinces))));
    // Caught up, as a room is, so that the reply to its upload is not a page of backlog.
    await room.pull();
    const { outcome: p99Ms, megabytes } = await server.watching(() =>
      broadcast(server.url, tokens, alerts, (alert) => send(room, [alert])),
    );

    const bare = await startBaseline('broadcast.js');
    const bareMs = await broadcast(bare, tokens, alerts, ({ bytes }) =>
      fetch(bare, { method: 'POST', body: toBase64url(bytes) }),
    );
    const bareMegabytes = Number(await (await fetch(`${bare}/memory`)).text()) / 1e6;

    const worst = Math.max(...p99Ms);
    return {
      measured: `${ms(worst)} to ${whole(phones.length)}; ${whole(megabytes)} MB`,
      baseline: `A bare Node broadcast: ${ms(Math.max(...bareMs))}; ${whole(bareMegabytes)} MB`,
      met: worst <= 2000 && megabytes < 400,
      figures: {
        phones: phones.length,
        p99Ms,
        megabytes,
        baseline: { p99Ms: bareMs, megabytes: bareMegabytes },
      },
    };
  },
};
