import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/universal';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readWorkbook } from '../../../src/formats/rosters/workbook';
import { guardFormulas, unguardFormulas } from '../../../src/formats/sheets/formula-guard';
import { writeCsv } from '../../../src/formats/sheets/write-csv';
import { writeXlsx } from '../../../src/formats/sheets/write-xlsx';

const risky = [
  '=1+1',
  '+593991234567',
  '-2+3',
  '@SUM(A1)',
  ' =1',
  '\t=1',
  'a;=1',
  'a\n=1',
  'a;"=1',
  '<f>1</f>',
];

describe('a CSV file', () => {
  it.each([',', ';', '\t'])(
    'has no cell that starts a formula when a spreadsheet cuts it at %j',
    (delimiter) => {
      const csv = strFromU8(writeCsv({ header: ['A', '=B'], rows: risky.map((text) => [text, text]) }));
      const cells = Papa.parse(csv, { delimiter }).data.flat();
      expect(cells.length).toBeGreaterThan(risky.length);
      expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
    },
  );

  it('opens in Excel with its accents, and leaves negative numbers as numbers', () => {
    const bytes = writeCsv({ header: ['Año', 'Min', 'Nota'], rows: [[2026, -3, undefined]] });
    expect(Buffer.from(bytes).toString()).toBe('\uFEFFAño,Min,Nota\r\n2026,-3,\r\n');
  });

  it('gives back any guarded text', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...`'"=+; \na`) }), (text) => {
        expect(unguardFormulas(guardFormulas(text))).toBe(text);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('a workbook', () => {
  it('holds risky text as text, unchanged', async () => {
    const bytes = writeXlsx([{ name: 'Hoja', header: ['A', 'B'], rows: risky.map((text) => [text, -3]) }]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f');
    const [{ data }] = await readXlsxFile(bytes.buffer, { trim: false });
    expect(data.slice(1)).toEqual(risky.map((text) => [text, -3]));
  });

  it('is written and read on a phone whose clock says 1970, past column Z too', async () => {
    vi.setSystemTime(0);
    onTestFinished(() => void vi.useRealTimers());
    const header = Array.from({ length: 30 }, (_, i) => `c${i}`);
    const [{ rows }] = await readWorkbook(writeXlsx([{ name: 'Hoja', header, rows: [] }]));
    expect(rows).toEqual([{ line: 1, cells: header }]);
  });

  it('mends sheet names that Excel would refuse', async () => {
    const names = ['Alerta 20/12', 'alerta 20:12', 'x'.repeat(40)];
    const bytes = writeXlsx(names.map((name) => ({ name, header: ['A'], rows: [] })));
    const sheets = await readXlsxFile(bytes.buffer);
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Alerta 20 12', 'alerta 20 12 2', 'x'.repeat(31)]);
  });
});
