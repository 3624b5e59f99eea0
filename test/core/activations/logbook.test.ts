import { expect, test } from 'vitest';
import { isTimeDoubtful, logbookOf, signatureBoxes } from '../../../src/core/activations/logbook';
import { DAY } from '../../../src/core/time/zoned';
import { ecuador } from '../../packs';
import { story } from './story';

const describe = ({ kind, body }) =>
  kind === 'form'
    ? undefined
    : { activity: body.text ?? kind, outcome: body.outcome, mechanism: body.mechanism };

async function started() {
  const told = await story();
  await told.alert(told.ana, 'ec/volcano/red');
  const receipt = await told.log(told.ana, 'receipt');
  return { ...told, receipt, logbook: () => logbookOf(told.one(), told.tree, describe) };
}

test('the form fills itself from what was done, and ticks no mechanism that was skipped or put right', async () => {
  const { ana, log, logbook, receipt, tree } = await started();
  await log(ana, 'result', { step: '5', mechanism: 'sirens', outcome: 'failed' });
  await log(ana, 'result', { step: '11', mechanism: 'television', outcome: 'skipped' });
  const mistake = await log(ana, 'result', { mechanism: 'sms', outcome: 'working' });
  await log(ana, 'result', { mechanism: 'email', outcome: 'working', replaces: [mistake.id] });
  await log(ana, 'form', { observations: 'Revisar la sirena 2' });
  const closing = await log(ana, 'closing');

  expect(logbook()).toMatchObject({
    institution: tree.units.get(receipt.unit).name,
    technician: tree.members.get(receipt.author).name,
    mode: 'real',
    mechanisms: ['sirens', 'email'],
    background: 'alert',
    start: { number: 2, record: receipt },
    end: { number: 7, record: closing },
    observations: 'Revisar la sirena 2',
  });
  expect(
    logbook()
      .rows.filter(({ struck }) => struck)
      .map(({ number }) => number),
  ).toEqual([5]);
  expect(logbook().rows[5].corrects).toEqual([5]);
});

test('two corrections of one entry both stand, each naming the other (field fault 4)', async () => {
  const { ana, luis, log, logbook } = await started();
  const { id } = await log(ana, 'entry', { text: '40 familias' });
  await log(ana, 'entry', { text: '45 familias', replaces: [id] });
  await log(luis, 'entry', { text: '50 familias', replaces: [id] });
  const disputed = logbook().rows.flatMap(({ activity, rivals }) =>
    rivals.map(({ body }) => `${activity}/${body.text}`),
  );
  expect(disputed.sort()).toEqual(['45 familias/50 familias', '50 familias/45 familias']);
});

test('a reopened log has no end', async () => {
  const { ana, log, logbook } = await started();
  const { id } = await log(ana, 'closing');
  await log(ana, 'closing', { replaces: [id], withdrawn: true });
  expect(logbook().end).toBeUndefined();
});

test('a time is doubtful if its clock had jumped, or it is later than its arrival (field fault 5)', async () => {
  const { receipt } = await started();
  const changes = [
    {},
    { arrived: receipt.time + DAY },
    { offset: false },
    { arrived: receipt.time - DAY },
    { arrived: receipt.time - DAY, offset: -DAY },
  ];
  expect(changes.map((change) => isTimeDoubtful({ ...receipt, ...change }))).toEqual([
    false,
    false,
    true,
    true,
    false,
  ]);
});

test('Anexo 1 has three signature boxes', () => {
  expect(signatureBoxes(ecuador)).toEqual(['Elaborado por', 'Revisado por (ECU911)', 'Revisado por (SGR)']);
});
