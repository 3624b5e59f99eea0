import assert from 'node:assert/strict';
import { LAPTOP } from '../../e2e/support/browser';
import { fillLog } from '../rig/bulk';
import { loadClient, memberBrowser, timeLoad } from '../rig/browser';
import { PHONES_PER_UNIT, startCountry } from '../rig/country';
import { redAlert } from '../rig/history';
import { send } from '../rig/server';
import { median, ms, scaled, times, whole, type Row } from '../row';

/** A country whose log holds this many records, with an alert out in its first province. */
async function countryWith(records: number, scale: number, copyOf?: string) {
  const { server, room, provinces, phones } = await startCountry(scale, copyOf);
  const staff = phones.filter((_, at) => at % PHONES_PER_UNIT === 0);
  await server.stop();
  // The provinces take turns, so that each has a tenth of the log however short that is.
  const each = staff.length / provinces.length;
  const inTurn = staff.map(
    (_, at) => staff[(at % provinces.length) * each + Math.floor(at / provinces.length)],
  );
  await fillLog(server.data, inTurn, records);
  return { server, room, province: provinces[0], staff: staff.slice(0, each), records };
}

/** Starts the server, catches its province up and issues an alert there. */
async function alerted({ server, room, province, staff, records }: Awaited<ReturnType<typeof countryWith>>) {
  await server.start();
  assert.ok((await server.metric('chaski_log_records')) >= records);
  for (const phone of staff) await phone.pull();
  const operator = await room.enrol('operator', province);
  const alert = await operator.write(redAlert([province]));
  await send(operator, [alert]);
  const invitation = await room.invite('operator', province);
  return { url: server.url, staff, alert, invitation, syncMs: [], boardMs: [] };
}

type Subject = Awaited<ReturnType<typeof alerted>>;

/** Each municipality in turn sends its receipt and is given the alert, in one exchange. */
async function timeSyncs(subjects: Subject[]) {
  for (const at of subjects[0].staff.keys()) {
    for (const { staff, alert, syncMs } of subjects) {
      const receipt = await staff[at].write({ kind: 'receipt', about: alert.id, body: {} });
      const began = performance.now();
      const { arrivals, records } = await staff[at].sync(receipt);
      syncMs.push(performance.now() - began);
      assert.ok(arrivals[receipt.id] && records.some(({ id }) => id === alert.id));
    }
  }
}

/** The province's room, which holds all its history, opens the app at the board. Gives how much each holds. */
async function timeBoards(subjects: Subject[], rounds: number) {
  const laptops = [];
  for (const { invitation, url } of subjects) {
    const { page } = await memberBrowser(invitation, url, LAPTOP);
    await loadClient(page, url);
    laptops.push({ context: page.context(), held: await page.evaluate(() => chaski.count()) });
    await page.goto('about:blank');
  }
  for (let round = -1; round < rounds; round++) {
    for (const [at, { url, alert, staff, boardMs }] of subjects.entries()) {
      const page = await laptops[at].context.newPage();
      const time = await timeLoad(
        page,
        `${url}/#/issue/${alert.id}`,
        'h2',
        `Confirmaron ${staff.length} de `,
      );
      if (round >= 0) boardMs.push(time);
      await page.close();
    }
  }
  return laptops.map(({ held }) => held);
}

export const million: Row = {
  name: 'million',
  what: 'Sync and board at 1,000,000 records',
  reach: '1.5 times their time at 100,000',
  async run(scale) {
    const small = await countryWith(scaled(100_000, scale), scale);
    const large = await countryWith(scaled(1_000_000, scale), scale, small.server.data);
    const subjects = [await alerted(small), await alerted(large)];
    await timeSyncs(subjects);
    const held = await timeBoards(subjects, scaled(7, scale, 3));

    const [before, after] = subjects.map(({ syncMs, boardMs }, at) => ({
      records: [small, large][at].records,
      laptopRecords: held[at],
      syncMs: median(syncMs),
      boardMs: median(boardMs),
    }));
    const [syncRatio, boardRatio] = [after.syncMs / before.syncMs, after.boardMs / before.boardMs];
    return {
      measured:
        `Sync ${ms(after.syncMs)}: ${times(syncRatio)}. Board ${ms(after.boardMs)}: ${times(boardRatio)}, ` +
        `with ${whole(after.laptopRecords)} on the laptop`,
      baseline:
        `At ${whole(before.records)}: sync ${ms(before.syncMs)}; board ${ms(before.boardMs)}, ` +
        `with ${whole(before.laptopRecords)}`,
      met: syncRatio <= 1.5 && boardRatio <= 1.5,
      figures: { syncRatio, boardRatio, ...after, baseline: before },
    };
  },
};
