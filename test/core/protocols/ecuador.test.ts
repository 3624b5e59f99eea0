import { describe, expect, it } from 'vitest';
import { scriptsOf } from '../../../src/core/protocols/lookup';
import { blanksOf } from '../../../src/core/protocols/scripts';
import { ecuador, protocol } from '../../packs';

const rows = ecuador.procedures.flatMap(({ timeline }) => timeline);
const scripts = [...ecuador.procedures.flatMap((procedure) => procedure.scripts), ...ecuador.scripts];

describe('Ecuador’s pack', () => {
  it('has the levels that each hazard has, gaps included, in the protocol’s order', () => {
    const levels = (hazard: string) =>
      ecuador.procedures.flatMap((each) => (each.hazard === hazard ? [each.level] : [])).join(' ');
    expect(ecuador.hazards.map(({ id }) => `${id}: ${levels(id)}`)).toEqual([
      'volcano: yellow orange red green',
      'tsunami: white yellow orange red green',
      'landslide: yellow orange red green',
      'weather: orange',
      'enso: yellow orange red green',
      'flood: white yellow orange red green',
      'aftershocks: red',
      'wildfire: yellow orange red green',
      'swell: white yellow red',
    ]);
  });

  it('is whole', () => {
    const count = (id: string) => scripts.filter((script) => script.id === id).length;
    const section = (id: string) => ecuador.sections.find((each) => each.id === id)!.items;
    expect({
      procedures: ecuador.procedures.length,
      rows: rows.length,
      municipalRows: rows.filter(({ senders }) => senders.includes('gad')).length,
      message1: count('message-1'),
      message2: count('message-2'),
      reports: count('report'),
      kichwa: scripts.flatMap(({ wordings }) => wordings).filter(({ language }) => language === 'qu-EC')
        .length,
      mechanisms: ecuador.mechanisms.length,
      guidelines: section('guidelines').length,
      activities: section('activities').filter(({ number }) => !number!.includes('.')).length,
    }).toEqual({
      procedures: 31,
      rows: 255,
      municipalRows: 41,
      message1: 31,
      message2: 14,
      reports: 31,
      kichwa: 6,
      mechanisms: 14,
      guidelines: 29,
      activities: 22,
    });
    expect(ecuador.channels.map(({ via }) => via)).toEqual(['radio', 'call', 'chat', 'email']);
  });

  it('gives a municipality five steps in a red alert for a volcano, the sirens first', () => {
    const own = protocol('ec/volcano/red').procedure.timeline.filter(({ senders }) =>
      senders.includes('gad'),
    );
    expect(own.map(({ mechanism, fromMinutes, dueMinutes }) => [mechanism, fromMinutes, dueMinutes])).toEqual(
      [
        ['sirens', 5, 7],
        ['community-alarms', undefined, 7],
        ['loudspeaker', undefined, 7],
        ['television', undefined, 8],
        ['mobile-apps', undefined, 8],
      ],
    );
  });

  it('leaves a municipality nothing to type once it has said what the alert is about', () => {
    for (const { id, timeline, subject } of ecuador.procedures) {
      const own = timeline.filter(({ senders }) => senders.includes('gad'));
      const blanks = own.flatMap((step) => scriptsOf(protocol(id), step)).flatMap(blanksOf);
      expect(subject, id).toEqual(expect.arrayContaining(blanks));
    }
  });
});
