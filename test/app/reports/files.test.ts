import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { describe, expect, it } from 'vitest';
import { fileName } from '../../../src/app/reports/files';
import { reportPart } from '../../../src/app/reports/report-pdf';
import { reportSheets } from '../../../src/app/reports/report-sheets';
import { ofKind } from '../../../src/core/records/record';
import { consolidate } from '../../../src/core/reports/consolidated';
import { writePdf } from '../../../src/formats/pdf/write-pdf';
import { writeXlsx } from '../../../src/formats/sheets/write-xlsx';
import { eruption } from '../../core/reports/eruption';
import { country } from '../../core/room/country';
import { NOW, packs, UNITS } from '../../core/world';
import { pagesOf } from '../../formats/pdf/read';

function reportOf({ roster, records }, board) {
  const room = roster.units.get(UNITS.nation);
  return { board, figures: consolidate(board), verdicts: ofKind(records, 'verdict'), room, roster, packs };
}
const pdfOf = (report) => pagesOf(writePdf([reportPart(report, NOW + 3600)]));
async function workbookOf(report) {
  const bytes = writeXlsx(reportSheets(report, NOW + 3600));
  const sheets = await readXlsxFile(bytes.buffer);
  return { bytes, sheets: Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data])) };
}

describe('the consolidated report’s files', () => {
  it('give the verdict, times, mechanisms, people and who has not reported, on paper', async () => {
    const world = await eruption();
    const knew = { units: 3, confirmed: 1, reported: 1, fellShort: 2 };
    await world.log('room', 'verdict', world.alert, 1200, {
      successful: false,
      observations: 'Perifonear en La Ribera.',
      knew,
    });
    const text = (await pdfOf(reportOf(world, world.board(world.alert)))).join(' ');
    for (const expected of [
      '¿Difusión de la alerta exitosa? No exitosa',
      'Perifonear en La Ribera. Dictaminó operator (ficticio) · 02/03/2026 03:20',
      'Las cifras cambiaron después del dictamen',
      'Personas alcanzadas 30.000 de 31.200 (96 %)',
      'No incluye a 2 unidades sin sectores en su plan',
      'Sirenas 7 min 1 1 1 7,5 min 10 min',
      'Megáfono/Altavoz IP 7 min 0 1 2 7,1 min 7,1 min',
      'Sirenas 1 0 1 0',
      'Sin confirmar (1) cotopaxi',
      'Con resultados, sin cerrar (1) salcedo (cotopaxi)',
      'Sirenas · No funciona · =1+1 sin energía',
      'Sin cubrir: La Ribera',
      '@Revisar las baterías',
      'no cuenta con el aval',
    ]) {
      expect(text).toContain(expected);
    }
    expect(text).not.toMatch(/simulacro/i);
  });

  it('say so when nobody has answered and there is no verdict', async () => {
    const world = await country();
    const alert = await world.issue('ec/volcano/red', [UNITS.salcedo]);
    const text = (await pdfOf(reportOf(world, world.board(alert)))).join(' ');
    expect(text).toContain('Aún sin dictamen');
    expect(text).toContain('confirmaron la recepción 0 de 1 (0 %)');
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
  });

  it('keep numbers as numbers, and a note that looks like a formula as text', async () => {
    const world = await eruption();
    const { bytes, sheets } = await workbookOf(reportOf(world, world.board(world.alert)));
    expect(sheets.Resumen).toContainEqual(['Personas alcanzadas', 30_000, 31_200]);
    expect(sheets.Plazos).toContainEqual(['Sirenas', 7, 1, 1, 1, 7.5, 10]);
    expect(sheets.Sectores[1]).toEqual(['latacunga (cotopaxi)', 'La Ribera', 1200, 'Sin cubrir']);
    expect(sheets.Resultados[1]).toEqual([
      'latacunga (cotopaxi)',
      'Sirenas',
      'No funciona',
      '02/03/2026 03:05:00',
      5,
      7,
      null,
      'staff (ficticio)',
      '=1+1 sin energía',
    ]);
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
  });

  it('mark a drill on every page, on every row and in the file’s name (field fault 20)', async () => {
    const world = await eruption('drill');
    const report = reportOf(world, world.board(world.alert));
    for (const page of await pdfOf(report)) expect(page).toContain('SIMULACRO');
    const rows = Object.values((await workbookOf(report)).sheets).flat();
    expect(new Set(rows.map(([first]) => first))).toEqual(new Set(['SIMULACRO']));
    expect(fileName(['Bitácora', 'Cañar / "Sur" 🌋'], 'drill', NOW, 'America/Guayaquil')).toBe(
      'SIMULACRO-Bitacora-Canar-Sur-2026-03-02-0300',
    );
  });

  it('name every one of 2,500 units', async () => {
    const world = await eruption();
    const board = world.board(world.alert);
    const rows = Array.from({ length: 2500 }, (_, i) => {
      const row = board.rows[i % 3];
      return { ...row, unit: { ...row.unit, name: `Ficticio${i}` } };
    });
    const report = reportOf(world, { ...board, rows });
    const text = (await pdfOf(report)).join(' ');
    expect(text.slice(text.indexOf('Detalle por unidad')).match(/Ficticio\d+/g)).toEqual(
      rows.map(({ unit }) => unit.name),
    );
    const sheets = reportSheets(report, NOW);
    expect(sheets.find(({ name }) => name === 'Unidades').rows).toHaveLength(2500);
    expect(sheets.find(({ name }) => name === 'Sin reportar').rows).toHaveLength(1667);
  });
});
