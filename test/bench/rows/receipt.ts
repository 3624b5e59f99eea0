import { NO_POUCHDB, startPouch } from '../baselines/pouchdb';
import { CONFIRM, memberBrowser } from '../rig/browser';
import { now } from '../rig/history';
import { startLink, type Traffic } from '../rig/link';
import { startMunicipality } from '../rig/server';
import { median, whole, type Row } from '../row';

const inWords = ({ requests: { length }, bytes }: Traffic) =>
  `${length} request${length === 1 ? '' : 's'}, ${whole(bytes)} bytes`;

export const receipt: Row = {
  name: 'receipt',
  what: 'One receipt, both directions, with headers',
  reach: '1 request, 1,500 bytes',
  async run() {
    const { server, room, unit, issue, confirmed } = await startMunicipality();
    const link = await startLink(server.url);
    const { page } = await memberBrowser(await room.invite('staff', unit), link.url);
    const confirm = page.getByRole('button', { name: CONFIRM });

    // Three, since the app's routine sync or the stream's heartbeat may fall inside one.
    const samples: Traffic[] = [];
    let about = '';
    while (samples.length < 3) {
      const alert = await issue();
      about = alert.id;
      await confirm.waitFor();
      samples.push(await link.count(() => confirm.tap().then(() => confirmed(alert))));
    }
    const middle = median(samples.map(({ bytes }) => bytes));
    const ours = samples.find(({ bytes }) => bytes === middle)!;

    const content = { id: about, kind: 'receipt', author: room.key, time: now(), unit, mode: 'real', about };
    const theirs = await (await startPouch())?.replicate([content]);
    return {
      measured: inWords(ours),
      baseline: theirs ? `PouchDB: ${inWords(theirs)}` : NO_POUCHDB,
      met: ours.requests.length === 1 && ours.bytes <= 1500,
      figures: { requests: ours.requests, bytes: ours.bytes, samples, baseline: theirs },
    };
  },
};
