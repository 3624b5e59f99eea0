import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { splitAtBlanks } from '../../../src/core/protocols/scripts';
import { corpusAbsent, shared } from '../../corpus';
import { ecuador } from '../../packs';

/** The only words in which a script may differ from the source. docs/sources-ecuador.md lists them. */
const MISPRINTS = { 'a cauda de': 'a causa de', dirijase: 'diríjase' };

/** What a blank may stand for: the source's Xs, its choices and its instructions in brackets. */
const OPEN =
  /^((CERRO\/MONTAÑA |l \(RÍO\/REPRESA\) )?x{4,}|00[X1]|xx\/xx\/202x|\([^)]+\)|del \(desbordamiento\/apertura\)|\[RIO\/REPRESA\]|DESLIZAMIENTO\/HUNDIMIENTO\/SOCAVAMIENTO|Buenos días\/ Buenas tardes\/ Buenas noches|Provincias?\/Cant[^:]+|01\/04\/20\d\d 1\d:00)$/i;
/** Blanks that took the place of an example, in the monitoring reports. */
const EXAMPLES =
  /^(source|situation|cause|quake\w+|magnitude|depth|\w+Forecast|\w*[bB]each\w+|firstDay|lastDay)$/;

const plain = (text: string) =>
  text
    .replace(/<[^>]+>|[“”●]/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ \./g, '.')
    .replace('..', '.')
    .trim();
const letters = (text: string) => text.toLowerCase().replace(/\P{L}/gu, '');
const escaped = (text: string) => text.replace(/[.*+?^$()|[\]\\]/g, '\\$&');

/** Each procedure's two tables, with the cells that a page break split joined again. */
function readTables(source: string) {
  const tables: { rows: string[][]; messages: { name: string; text: string }[] }[] = [];
  const section = source.slice(source.lastIndexOf('10.1. ACTIVIDAD'), source.lastIndexOf('11. DIAGRAMA'));
  for (const cells of section.split('\n').map((line) => line.split('\t').map((cell) => cell.trim()))) {
    const [name, text] = cells;
    if (name === '1') tables.push({ rows: [], messages: [] });
    const table = tables.at(-1)!;
    if (/^\d+$/.test(name)) table.rows.push(cells);
    else if (cells.length !== 2) continue;
    else if (/^(MENSAJE |CAP|REPORTE|TONO )/.test(name)) table.messages.push({ name, text });
    else if (!name || name.startsWith('FUENTE')) table.messages.at(-1)!.text += ` ${name}${text}`;
  }
  return tables;
}

/** A cell's texts: its variants, or its Spanish and its Kichwa. */
function wordingsIn(cell: string): string[] {
  if (/TODO EL PAÍS|CAUSA: RÍOS/.test(cell)) return cell.match(/“.*?”\./g)!;
  return cell.replace('Español:', '').split('Quechua:');
}

function expectSameWords(ours: string, theirs: string) {
  let source = plain(theirs).replace('de/l', 'de l');
  for (const [wrong, right] of Object.entries(MISPRINTS)) source = source.replaceAll(wrong, right);
  const pieces = splitAtBlanks(ours.replaceAll('\n', ' '));
  const pattern = pieces.map((piece, place) => (place % 2 ? '(.+?)' : escaped(piece))).join('');
  expect(source).toMatch(new RegExp(`^${pattern}$`));
  const [, ...replaced] = new RegExp(`^${pattern}$`).exec(source)!;
  replaced.forEach((text, place) => {
    if (!EXAMPLES.test(pieces[2 * place + 1])) expect(text).toMatch(OPEN);
  });
}

describe.skipIf(corpusAbsent)('Ecuador’s pack beside the protocol’s own text', () => {
  let source: string;
  let tables: ReturnType<typeof readTables>;
  beforeAll(() => {
    source = readFileSync(resolve(shared, 'sources/ecuador-sgr-alert-protocol-2023.txt'), 'utf8');
    tables = readTables(source);
  });

  describe.each(ecuador.procedures.map((procedure, place) => ({ ...procedure, place })))(
    '$id',
    ({ timeline, scripts, place }) => {
      it('has every row’s number, minutes, mechanism, type, senders and script', () => {
        const ours = timeline.map((step) => ({
          number: step.id,
          minutes: [step.fromMinutes ?? [], step.dueMinutes].flat(),
          mechanism: letters(ecuador.mechanisms.find(({ id }) => id === step.mechanism)!.name.es),
          type: { main: 'Principal', alternate: 'Alternativo', redundant: 'Redundante' }[step.type!],
          senders: step.senders,
          scripts: step.scripts,
        }));
        const institutions = {
          gad: /GAD/,
          ecu911: /ECU 911(?! \(Coord)/,
          sgr: /SGR(?! \(Coord)/,
          cooperating: /cooperante|MAATE/,
        };
        const called = {
          'message-1': /MENSAJE 1|banner/,
          'message-2': /MENSAJE 2/,
          tone: /TONO|PERIFONEO/,
          cap: /CAP/,
          report: /REPORTE/,
        };
        const named = (patterns: Record<string, RegExp>, cell: string) =>
          Object.keys(patterns).filter((id) => patterns[id].test(cell));
        expect(ours).toEqual(
          tables[place].rows.map(([number, time, mechanism, type, sender, , activity]) => ({
            number,
            minutes: time.match(/\d+/g)!.map(Number),
            mechanism: letters(mechanism),
            type,
            senders: named(institutions, sender),
            scripts: named(called, activity),
          })),
        );
      });

      it('has every script word for word, with its stated limit', () => {
        const { messages } = tables[place];
        expect(scripts.map(({ statedLimit }) => statedLimit?.toString())).toEqual(
          messages.map(({ name }) => /Hasta (\d+)/.exec(name)?.[1]),
        );
        scripts.forEach(({ wordings }, index) => {
          const theirs = wordingsIn(messages[index].text);
          expect(wordings).toHaveLength(theirs.length);
          wordings.forEach(({ text }, variant) => expectSameWords(text, theirs[variant]));
        });
      });
    },
  );

  it('has the ash, test and drill tones and the video-wall texts word for word', () => {
    const tones = source.matchAll(
      /^(?:Caída de ceniza|Prueba de funcionamiento|Simulacro de evacuación|Terminación de simulacro):\t(.*)/gm,
    );
    const walls = source.matchAll(/\*\*Alerta (?:Naranja|Roja):\*\* (.*)/g);
    const theirs = [...tones, ...walls].flatMap(([, cell]) => wordingsIn(cell));
    const ours = ecuador.scripts.flatMap(({ wordings }) => wordings);
    expect(ours).toHaveLength(theirs.length);
    ours.forEach(({ text }, index) => expectSameWords(text, theirs[index]));
  });

  it('has the Kichwa byte for byte', () => {
    const theirs = [...source.matchAll(/Quechua: “?([^”<\n]+)/g)].map(([, text]) => text);
    const ours = [...ecuador.procedures.flatMap(({ scripts }) => scripts), ...ecuador.scripts]
      .flatMap(({ wordings }) => wordings)
      .flatMap(({ language, text }) => (language === 'qu-EC' ? [text] : []));
    expect(ours.sort()).toEqual(theirs.sort());
  });

  it('names the form’s fields as Anexo 1 does', () => {
    const annex = source.slice(source.lastIndexOf('16. ANEXOS'));
    const { code, title, fields } = ecuador.form!;
    expect([code, title, ...Object.values(fields)].filter((name) => !annex.includes(name))).toEqual([]);
  });
});
