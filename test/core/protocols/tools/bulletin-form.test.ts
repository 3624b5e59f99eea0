import { expect, it } from 'vitest';
import { fill } from '../../../../src/core/protocols/scripts';
import { bulletinValues, unconfirmedMembers } from '../../../../src/core/protocols/tools/bulletin-form';
import { ca } from './shipped';

const values = (sent, iso, zone) => bulletinValues(ca.bulletinForm, sent, Date.parse(iso) / 1000, zone);

it('gives the UTC date too for an evening quake that is already tomorrow there', () => {
  const form = ca.scripts.find(({ id }) => id === ca.bulletinForm.script);
  const { text } = fill(form.wordings[0].text, values([], '2027-01-01T02:30Z', 'America/Managua'));
  expect(text).toContain('Boletín No 1\n');
  expect(text).toContain('Fecha: 31/12/2026\nHora local: 20:30\nHora UTC: 02:30 (01/01/2027)\n');
});

it('keeps Panama an hour ahead of its neighbours', () => {
  expect(values([], '2026-06-01T15:00Z', 'America/Panama')).toMatchObject({
    quakeTime: '10:00',
    quakeUtc: '15:00',
  });
});

it('never reuses a number when an earlier bulletin is missing from this phone', () => {
  expect(values([3, 1], '2026-06-01T15:00Z', 'America/Managua').number).toBe('4');
});

it('lists who has not confirmed, leaving out the sender and counting a repeat once', () => {
  const pending = unconfirmedMembers(ca.members, 'NI', ['CR', 'GT', 'CR']);
  expect(pending.map(({ civilProtection }) => civilProtection)).toEqual(['DGPC', 'COPECO', 'SINAPROC']);
});
