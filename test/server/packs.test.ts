import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import type { Pack } from '../../src/core/protocols/pack';
import { loadPacks } from '../../src/server/packs';
import { ecuador } from '../packs';

let directory: string;
beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), 'chaski-packs-'))));
afterEach(() => rmSync(directory, { recursive: true }));

function save(folder: string, content: string | Buffer) {
  mkdirSync(join(directory, folder));
  writeFileSync(join(directory, folder, 'pack.json'), content);
}

describe('loading the packs', () => {
  it('finds a new country by its folder alone, though Notepad saved it as UTF-16 beside stray files', () => {
    const json = JSON.stringify({ ...ecuador, id: 'pe' }).replaceAll('"ec/', '"pe/');
    save('pe', Buffer.from(`\ufeff${json}`, 'utf16le'));
    writeFileSync(join(directory, 'Thumbs.db'), '');
    expect(loadPacks(directory)).toEqual([JSON.parse(json)]);
  });

  it.each<[string, (pack: Pack) => unknown]>([
    [
      'procedures.0.timeline.0.dueMinutes: Invalid input: expected number',
      (pack) => Object.assign(pack.procedures[0].timeline[0], { dueMinutes: '5' }),
    ],
    ['its id is "pe" but its folder is "ec" (and 31 more)', (pack) => (pack.id = 'pe')],
    ['hazard "volcano" is defined twice', (pack) => pack.hazards.push(pack.hazards[0])],
    ['ec/volcano/yellow: its id should be "ec/volcano/red"', (pack) => (pack.procedures[0].level = 'red')],
    ['ec/tsunami/white: unknown level "white"', (pack) => pack.levels.shift()],
    ['ec/volcano/yellow: step "1" is defined twice', (pack) => (pack.procedures[0].timeline[1].id = '1')],
    ['ec/volcano/red: step 4: unknown mechanism "sirens"', (pack) => pack.mechanisms.shift()],
    ['step 1: unknown institution "army"', (pack) => pack.procedures[0].timeline[0].senders.push('army')],
    ['ec/volcano/yellow: step 1: unknown script "message-1"', (pack) => pack.procedures[0].scripts.shift()],
    ['step 1: it is due before its window opens', (pack) => (pack.procedures[0].timeline[0].fromMinutes = 9)],
    ['script volcano-ash: unknown blank "town"', (pack) => (pack.scripts[0].wordings[0].text = 'En {town}')],
    [
      'script volcano-ash: a brace is not part of a blank',
      (pack) => (pack.scripts[0].wordings[0].text = '{a b}'),
    ],
    ['script volcano-ash: it has no wording in Spanish', (pack) => pack.scripts[0].wordings.shift()],
    ['blank movement: a choice needs options', (pack) => delete pack.blanks.movement.options],
  ])('refuses a faulty pack with: %s', (message, spoil) => {
    const pack = structuredClone(ecuador);
    spoil(pack);
    save('ec', JSON.stringify(pack));
    expect(() => loadPacks(directory)).toThrow(message);
  });

  it('names a file that is cut short, and a folder with no pack', () => {
    save('pe', '{"format": 1,');
    expect(() => loadPacks(directory)).toThrow(/pe.pack\.json: cannot be read as JSON/);
    mkdirSync(join(directory, 'bo'));
    expect(() => loadPacks(directory)).toThrow(/bo.pack\.json: no such file/);
  });
});
