import { describe, expect, it } from 'vitest';
import { alertFrom } from '../../../src/core/alerts/revise';
import type { Draft } from '../../../src/core/records/envelope';
import { area, info, messageIn, messagesIn } from '../../formats/cap/samples';
import { protocol } from '../../packs';
import { START, testServer } from '../support';
import { feedStory, message } from './story';

const post = (url: string, token: string, body: string) =>
  fetch(`${url}/api/cap`, { method: 'POST', headers: { authorization: `Bearer ${token}` }, body });

describe('an agency that posts', () => {
  it('is told what became of each alert, and a repeat changes nothing', async () => {
    const { url, feed, standing } = await feedStory({ address: undefined });
    const results = async () => (await (await post(url, feed.token, message('A', 0))).json()).results;
    expect(await results()).toEqual([{ identifier: 'A', outcome: 'delivered', units: 3, warnings: [] }]);
    expect(await results()).toMatchObject([{ outcome: 'repeat' }]);
    expect((await standing()).Latacunga).toHaveLength(1);
  });

  it('is told what its body seems to be, if it is no alert', async () => {
    const { url, feed } = await feedStory({ address: undefined });
    const response = await post(url, feed.token, '{"alerta": 1}');
    expect([response.status, (await response.json()).message]).toEqual([
      400,
      expect.stringContaining('JSON'),
    ]);
  });

  it('has a token that is shown once, is not stored, and stops working when replaced or paused', async () => {
    const { url, admin, feed, context, view } = await feedStory({ address: undefined });
    const status = async (token: string) => (await post(url, token, message('A', 0))).status;
    const stored = await context().db.selectFrom('feeds').selectAll().execute();
    expect(JSON.stringify([stored, await view()])).not.toContain(feed.token);
    const { token } = await admin.post(`/api/admin/feeds/${feed.id}/token`);
    expect([await status(feed.token), await status(admin.token), await status(token)]).toEqual([
      401, 401, 200,
    ]);
    await admin.post(`/api/admin/feeds/${feed.id}`, { paused: true });
    expect(await status(token)).toBe(403);
  });
});

describe("a province's administrator", () => {
  it('manages only their own feeds, which reach only their own branch', async () => {
    const { url, admin, units, feed, standing } = await feedStory();
    const local = await admin.enrol('admin', units.manabi);
    const { token } = await local.post('/api/admin/feeds', { name: 'Sala provincial' });
    await post(url, token, message('A', 0, {}, info({ area: area({}) })));
    expect(Object.keys(await standing()).sort()).toEqual(['Manabí', 'Manta']);
    expect((await local.get('/api/admin/feeds')).feeds).toMatchObject([{ name: 'Sala provincial' }]);
    await expect(local.post(`/api/admin/feeds/${feed.id}/remove`)).rejects.toMatchObject({ status: 404 });
  });

  it("can neither poll the server's own network nor open the public feed", async () => {
    const { admin, units, agency } = await feedStory();
    const local = await admin.enrol('admin', units.manabi);
    const forbidden = { code: 'forbidden' };
    await expect(local.post('/api/admin/feeds', { name: 'x', address: agency.url })).rejects.toMatchObject(
      forbidden,
    );
    await expect(local.post('/api/admin/public-feed', { enabled: true })).rejects.toMatchObject(forbidden);
  });
});

describe('the public feed', () => {
  it('is off until enabled, and then has only real alerts at public levels', async () => {
    const { url, admin, units } = await testServer();
    const issue = (id: string, headline: string, more: Partial<Draft<'alert'>> = {}) =>
      admin.write({
        ...alertFrom(protocol(id), { origin: 'room', declared: START, headline }),
        to: [units.cotopaxi],
        ...more,
      });
    const real = await issue('ec/volcano/red', 'Lahares <b>&</b> ceniza');
    const reserved = await issue('co/tsunami/cancellation', 'Solo personal');
    await admin.sync(real, reserved, await issue('ec/volcano/red', 'Simulacro', { mode: 'drill' }));
    const get = (path = '') => fetch(`${url}/api/public/alerts${path}`);
    expect([(await get()).status, (await get(`/${real.id}`)).status]).toEqual([404, 404]);

    await admin.post('/api/admin/public-feed', { enabled: true });
    const [listed, ...others] = messagesIn(await (await get()).text());
    expect([listed.infos[0].headline, listed.scope, others]).toEqual([
      'Lahares <b>&</b> ceniza',
      'public',
      [],
    ]);
    expect(listed.infos[0].areas.map(({ description }) => description)).toEqual([
      'Cotopaxi',
      'Latacunga',
      'Salcedo',
    ]);
    expect(messageIn(await (await get(`/${real.id}`)).text()).infos).toEqual(listed.infos);
    expect((await get(`/${reserved.id}`)).status).toBe(404);
  });

  it('gives a revision that ends in one province and rises in another as one update', async () => {
    const { url, admin, units } = await testServer();
    const content = {
      origin: 'room' as const,
      declared: START,
      name: 'B'.repeat(16),
      after: ['A'.repeat(16)],
    };
    const issue = (id: string, unit: string) =>
      admin.write({ ...alertFrom(protocol(id), content), to: [unit] });
    await admin.sync(
      await issue('ec/volcano/green', units.manta),
      await issue('ec/volcano/red', units.salcedo),
    );
    await admin.post('/api/admin/public-feed', { enabled: true });
    const { type, infos } = messageIn(await (await fetch(`${url}/api/public/alerts/${content.name}`)).text());
    expect([type, infos.map(({ areas, responseTypes }) => [areas[0].description, ...responseTypes])]).toEqual(
      ['update', [['Manta', 'allclear'], ['Salcedo']]],
    );
  });
});
