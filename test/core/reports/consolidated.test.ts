import { describe, expect, it } from 'vitest';
import { ofKind } from '../../../src/core/records/record';
import { consolidate } from '../../../src/core/reports/consolidated';
import { isOutdated, toActivateAgain, verdictsOf } from '../../../src/core/reports/verdict';
import { country } from '../room/country';
import { UNITS } from '../world';
import { eruption } from './eruption';

const names = (units) => units.map(({ row }) => row.unit.name).sort();
const pinned = { pinned: true };

describe('the consolidated report', () => {
  it('says who has not reported, and where the alert fell short', async () => {
    const { board, alert } = await eruption();
    const { counts, unreported, fellShort } = consolidate(board(alert));
    expect(counts).toEqual({ units: 3, confirmed: 2, reported: 1, fellShort: 2 });
    expect(unreported.map(({ row, progress }) => [row.unit.name, progress])).toEqual([
      ['cotopaxi', 'silent'],
      ['salcedo', 'working'],
    ]);
    expect(fellShort.map(({ shortfalls }) => shortfalls)).toEqual([
      ['unconfirmed'],
      ['failures', 'uncovered'],
    ]);
  });

  it('counts a step logged on its deadline as on time, and a second later as late', async () => {
    const { board, alert } = await eruption();
    const { receipts, steps } = consolidate(board(alert));
    expect(receipts).toEqual({ deadline: 420, onTime: 1, late: 1, missing: 1, median: 300, slowest: 540 });
    expect(steps.map(({ step, onTime, late, missing }) => [step.mechanism, onTime, late, missing])).toEqual([
      ['sirens', 1, 1, 1],
      ['community-alarms', 1, 0, 2],
      ['loudspeaker', 0, 1, 2],
      ['television', 0, 0, 2],
      ['mobile-apps', 0, 0, 3],
    ]);
  });

  it('counts a unit once for each mechanism, and not by what it has corrected', async () => {
    const { board, alert, records, log, result } = await eruption();
    const sirens = () => consolidate(board(alert)).mechanisms.find(({ id }) => id === 'sirens');
    expect(sirens()).toMatchObject({ working: 1, partial: 0, failed: 1 });
    const [failure] = ofKind(records, 'result');
    await log('latacunga', 'result', alert, 950, {
      ...failure.body,
      outcome: 'working',
      replaces: [failure.id],
    });
    await result('salcedo', 960, undefined, 'sirens', 'failed');
    expect(sirens()).toMatchObject({ working: 1, partial: 1, failed: 0 });
  });

  it('estimates nobody where there is no plan or no population', async () => {
    const { board, alert } = await eruption();
    expect(consolidate(board(alert)).people).toMatchObject({
      all: { sectors: 3, people: 31_200, uncounted: 1 },
      heard: { sectors: 2, people: 30_000 },
      confirmed: { people: 0 },
      unplanned: 2,
    });
  });

  it('does not take a log closed with nothing done for a success', async () => {
    const { issue, log, board } = await country();
    const alert = await issue('ec/volcano/red', [UNITS.salcedo]);
    await log('salcedo', 'receipt', alert, 30);
    await log('salcedo', 'closing', alert, 40);
    expect(consolidate(board(alert)).units).toMatchObject([{ progress: 'closed', shortfalls: ['idle'] }]);
  });

  it('takes a log closed after the cancellation as the report of the level before', async () => {
    const { board, alert, issue, log } = await eruption();
    const end = await issue('ec/volcano/green', [UNITS.cotopaxi], { follows: alert, after: 2000 });
    await log('salcedo', 'closing', end, 2100);
    expect(names(consolidate(board(alert, pinned)).unreported)).toEqual(['cotopaxi']);
  });

  it('leaves out drill records that name a real alert (field fault 20)', async () => {
    const { board, alert, write } = await eruption();
    const before = consolidate(board(alert));
    const body = { step: '8', mechanism: 'community-alarms', outcome: 'failed' };
    await write('salcedo', { kind: 'result', about: alert.id, mode: 'drill', body });
    await write('salcedo', { kind: 'closing', about: alert.id, mode: 'drill', body: {} });
    expect(consolidate(board(alert))).toMatchObject({ counts: before.counts, mechanisms: before.mechanisms });
  });
});

describe('the verdict', () => {
  it('is the room’s own, in the alert’s mode, and knows when the figures have moved on', async () => {
    const { board, alert, log, write, records, roster } = await eruption();
    const body = { successful: false, knew: consolidate(board(alert)).counts };
    const verdict = await log('room', 'verdict', alert, 1000, body);
    await write('room', { kind: 'verdict', about: alert.id, mode: 'drill', body });
    await write('room', { kind: 'verdict', about: alert.id, unit: UNITS.cotopaxi, body });
    expect(verdictsOf(ofKind(records, 'verdict'), board(alert), UNITS.nation, roster)).toEqual([verdict]);

    expect(isOutdated(verdict, consolidate(board(alert)))).toBe(false);
    await log('salcedo', 'closing', alert, 1100);
    expect(isOutdated(verdict, consolidate(board(alert)))).toBe(true);
  });

  it('never offers to activate again where the alert has since been cancelled', async () => {
    const { board, alert, issue, roster } = await eruption();
    const again = () =>
      names(toActivateAgain(board(alert, pinned), consolidate(board(alert, pinned)), roster));
    expect(again()).toEqual(['cotopaxi', 'latacunga']);
    await issue('ec/volcano/green', [UNITS.salcedo], { follows: alert, after: 2000 });
    // An alert for the province would also reach Salcedo.
    expect(again()).toEqual(['latacunga']);
    await issue('ec/volcano/green', [UNITS.latacunga], { follows: alert, after: 2100 });
    expect(again()).toEqual([]);
  });
});
