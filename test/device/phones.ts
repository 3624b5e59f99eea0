import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { inLogOf } from '../../src/core/activations/activation';
import { alertFrom, following } from '../../src/core/alerts/revise';
import { findInvitation } from '../../src/core/sync/invitation';
import { loadPacks } from '../../src/device/packs';
import { openPhone } from '../../src/device/phone';
import { readActivations } from '../../src/device/read';
import { setUpAlone } from '../../src/device/set-up';
import { sync } from '../../src/device/sync/exchange';
import { join } from '../../src/device/sync/join';
import { protocol } from '../packs';
import { profile } from '../server/device';
import { START } from '../server/support';

const PACKS = `${import.meta.dirname}/../../public/protocols`;
const direct = (url, init) => fetch(url, { ...init, headers: { ...init?.headers, connection: 'close' } });

export const offline = () => Promise.reject(new TypeError('Failed to fetch'));
export const online = (send) => send();

/**
 * A phone with the real store and sync client. Set `time` to move its clock, and `link` to stand between it and the
 * server: `phone.link = (send) => …` may call `send` any number of times, or never.
 */
export async function newPhone(name = crypto.randomUUID()) {
  const controls = { time: START, link: online };
  const phone = Object.assign(
    openPhone({
      name,
      reading: () => phone.time,
      fetch: async (url, init) => {
        if (url === 'protocols/index.json') return Response.json(['ec']);
        if (url.startsWith('protocols/')) return new Response(readFileSync(url.replace('protocols', PACKS)));
        return phone.link(() => direct(url, init), { url, ...init });
      },
    }),
    controls,
  );
  onTestFinished(() => phone.db.close());
  await loadPacks(phone);
  return phone;
}

export async function lonePhone(role = 'staff') {
  const phone = await newPhone();
  await setUpAlone(phone, { name: 'Técnica ficticia', role, unit: profile('Latacunga') });
  return phone;
}

export async function enrol(phone, server, role, unit) {
  await join(phone, findInvitation(await server.admin.invite(role, unit)), { name: `${role} (ficticio)` });
  return phone;
}

export async function joinedPhone(server, role, unit) {
  const phone = await enrol(await newPhone(), server, role, unit);
  await sync(phone);
  return phone;
}

/** A volcano alert: from the room if it has a territory, and otherwise taken down from the radio. */
export async function alert(phone, level, { to = [], thread = undefined, ...content } = {}) {
  const origin = to.length > 0 ? 'room' : 'relayed';
  const draft = alertFrom(protocol(`ec/volcano/${level}`), { origin, declared: phone.time, ...content });
  return (await phone.write({ ...(thread ? following(thread, draft) : draft), to }))[0];
}

/** Writes in the log of the phone's one activation. */
export async function log(phone, kind, body = {}) {
  const [activation] = await readActivations(phone, 'all');
  return (await phone.write({ kind, body, ...inLogOf(activation) }))[0];
}

export const stateOf = async (phone, { id }) => (await phone.db.records.get(id))?.state;
