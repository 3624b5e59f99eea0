import { draw, newPhone } from '../phone';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import NewInstruction from '../../../src/app/room/instruction/NewInstruction';
import { alertDraft, author } from '../../core/world';
import { readActivations } from '../../../src/device/read';
import { keep } from '../../../src/device/keep';
import { readSelf } from '../../../src/device/self';

test('a leader who has already seen the alert is stopped by a new instruction, until they say that they read it', async () => {
  const phone = await newPhone({ role: 'leader' });
  const staff = await author((await readSelf(phone)).unit.id);
  const arrive = async (draft) => {
    const record = await staff.write(draft, { time: phone.reading() });
    await keep(phone, [{ ...record, state: 'accepted' }]);
    return record.id;
  };
  const about = await arrive(alertDraft('ec/volcano/red', { origin: 'relayed', declared: phone.reading() }));
  await phone.write({ kind: 'seen', about, body: {} });
  draw(phone, <NewInstruction />);

  const instruction = await arrive({ kind: 'localInstruction', about, body: { text: 'No use el puente.' } });
  await screen.findByText('No use el puente.');
  fireEvent.click(screen.getByRole('button', { name: 'Ya la leí' }));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  const [{ log }] = await readActivations(phone, 'all');
  expect(log.filter(({ kind }) => kind === 'instructionSeen')).toMatchObject([{ body: { instruction } }]);
});
