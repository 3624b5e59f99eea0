import { describe, expect, it } from 'vitest';
import type { Block, Part } from '../../../src/formats/pdf/document';
import { writePdf } from '../../../src/formats/pdf/write-pdf';
import { pagesOf } from './read';

const part = (blocks: Block[], more: Partial<Part> = {}): Part => ({
  owner: ['GAD de Ejemplo'],
  title: 'Informe',
  mode: 'real',
  blocks,
  ...more,
});
const read = (blocks: Block[], more?: Partial<Part>) => pagesOf(writePdf([part(blocks, more)]));
const numbered = (count: number, word: string) => Array.from({ length: count }, (_, i) => `${word}${i + 1}`);
const longTable = { widths: [1], head: [['Cantón']], rows: numbered(150, 'fila').map((text) => [text]) };

describe('a PDF', () => {
  it('keeps accents, Spanish punctuation, and the characters that its own syntax uses', async () => {
    const text = '¿Sonó en Cañar? ¡Sí! “Ñuñurco” – ÁÉÍÓÚÜ — n.º 3… 20 € (a\\b) ) Tj (';
    expect((await read([{ paragraph: text }]))[0]).toContain(text);
  });

  it.each([
    ['an emoji', 'Sirena 🚨👍🏽 dañada', 'Sirena [?] dañada'],
    ['a family emoji', 'Salió 👨‍👩‍👧 ya', 'Salió [?] ya'],
    ['other scripts', 'Buque 海洋 y سفينة aquí', 'Buque [?] y [?] aquí'],
    ['accents typed apart', 'Can\u0303ar evacuo\u0301', 'Cañar evacuó'],
    ['a glottal stop and a rare mark', 'Kʼicheʼ ũ', 'K’iche’ u'],
    ['bold pasted from a chat', '𝐔𝐑𝐆𝐄𝐍𝐓𝐄 ≥ 2\u202fm', 'URGENTE >= 2 m'],
    ['control characters and half an emoji', 'a\0b\u202e\tc \ud83d ñ', 'ab c [?] ñ'],
  ])('does not garble a line with %s', async (_, text, shown) => {
    expect((await read([{ paragraph: text }]))[0]).toContain(shown);
  });

  it('repeats the head of a table, and numbers every page', async () => {
    const pages = await read([longTable]);
    expect(pages).toHaveLength(4);
    pages.forEach((page, i) => expect(page).toMatch(new RegExp(`^Cantón .*Página ${i + 1} de 4`)));
    expect(pages.join(' ').match(/fila\d+/g)).toEqual(numbered(150, 'fila'));
  });

  it('splits a row that is taller than a page, and loses no word', async () => {
    const words = numbered(3000, 'voz');
    const pages = await read([
      {
        widths: [1, 2],
        rows: [
          ['uno', words.join(' ')],
          ['dos', 'fin'],
        ],
      },
    ]);
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.join(' ').match(/voz\d+/g)).toEqual(words);
    expect(pages.at(-1)).toContain('dos fin');
  });

  it('breaks a word that is wider than its cell', async () => {
    const [page] = await read([{ widths: [1, 9], rows: [['w'.repeat(200), '']] }]);
    const pieces = page.match(/w+/g);
    expect(pieces.join('')).toHaveLength(200);
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(9);
  });

  it('never leaves a heading at the foot of a page', async () => {
    for (let rows = 38; rows < 44; rows++) {
      const filler = { widths: [1], rows: longTable.rows.slice(0, rows) };
      const pages = await read([filler, { heading: 'Sectores' }, { widths: [1], rows: [['La Ribera']] }]);
      expect(pages.find((page) => page.includes('Sectores'))).toContain('La Ribera');
    }
  });

  it('wears the band on every page of a drill or a test, and on none of a real one (field fault 20)', async () => {
    for (const page of await read([longTable], { mode: 'drill' })) expect(page).toContain('SIMULACRO');
    for (const page of await read([longTable], { mode: 'test' })) expect(page).toContain('PRUEBA');
    expect((await read([longTable])).join()).not.toMatch(/SIMULACRO|PRUEBA/);
  });

  it('numbers each document of a file by itself', async () => {
    const pages = await pagesOf(writePdf([part([longTable]), part([], { title: 'Anexo' })]));
    expect(pages.slice(-2).map((page) => /\w+ Página \d de \d/.exec(page)?.[0])).toEqual([
      'Informe Página 4 de 4',
      'Anexo Página 1 de 1',
    ]);
  });
});
