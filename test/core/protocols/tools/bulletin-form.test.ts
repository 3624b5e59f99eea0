import { expect, it } from 'vitest';
import { fill } from '../../../../src/core/protocols/scripts';
import { repeatedValues, unconfirmedMembers } from '../../../../src/core/protocols/tools/bulletin-form';
import { quakeValues } from '../../../../src/core/protocols/tools/quake-blanks';
import { ca, co } from './shipped';

const values = (iso, zone) => quakeValues(ca, { time: Date.parse(iso) / 1000 }, zone);

it('gives the UTC date too for an evening quake that is already tomorrow there', () => {
  const form = ca.scripts.find(({ id }) => id === ca.bulletinForm.script);
  const { text } = fill(form.wordings[0].text, values('2027-01-01T02:30Z', 'America/Managua'));
  expect(text).toContain('Fecha: 31/12/2026\nHora local: 20:30\nHora UTC: 02:30 (01/01/2027)\n');
});

it('keeps Panama an hour ahead of its neighbours', () => {
  expect(values('2026-06-01T15:00Z', 'America/Panama')).toMatchObject({
    quakeTime: '10:00',
    quakeUtc: '15:00',
  });
});

it('keeps a figure of 0, and fills nothing that it was not told', () => {
  expect(quakeValues(co, { magnitude: 8, depthKm: 0, lat: -0.4, lon: -79.9 }, 'America/Bogota')).toEqual({
    magnitude: '8.0',
    depth: '0',
    latitude: '0.4° Sur',
    longitude: '79.9° Oeste',
  });
});

it('does not pass the last assessment or sea level off as new', () => {
  const last = { number: '1', officer: 'Ana', magnitude: '7.4', assessment: 'Sin amenaza', seaLevel: '2 cm' };
  expect(repeatedValues(ca, last)).toEqual({ officer: 'Ana', magnitude: '7.4' });
});

it('lists who has not confirmed, leaving out the sender and counting a repeat once', () => {
  const pending = unconfirmedMembers(ca.members, 'NI', ['CR', 'GT', 'CR']);
  expect(pending.map(({ civilProtection }) => civilProtection)).toEqual(['DGPC', 'COPECO', 'SINAPROC']);
});
