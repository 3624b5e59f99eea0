import { draw, newPhone } from '../phone';
import { cleanup, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import Player from '../../../src/app/loudspeaker/Player';
import { ScriptCard } from '../../../src/app/protocols/ScriptCard';
import { inMode } from '../../../src/core/protocols/scripts';
import { protocol } from '../../packs';

const red = protocol('ec/volcano/red');

/** Does something on a script's card, taps its first "Altavoz", and gives the loudspeaker's text in each language. */
async function handOver(scriptId, mode, onCard) {
  const phone = await newPhone({ role: 'staff' });
  const script = inMode(
    red,
    red.procedure.scripts.find(({ id }) => id === scriptId),
    mode,
  );
  draw(
    phone,
    <ScriptCard pack={red.pack} protocol={red} script={script} mode={mode} values={{}} draftKey="card" />,
  );
  await screen.findAllByRole('button', { name: 'Altavoz' });
  await onCard();
  await userEvent.click(screen.getAllByRole('button', { name: 'Altavoz' })[0]);
  cleanup();
  draw(phone, <Player />);
  return screen.findAllByRole('region');
}

test("what staff typed on a drill's card reaches the loudspeaker, marked once", async () => {
  const [spanish] = await handOver('message-1', 'drill', () =>
    userEvent.type(screen.getByLabelText('Volcán'), 'Sangay'),
  );
  within(spanish).getByText(
    /^SIMULACRO: GOBIERNO NACIONAL DECRETA ALERTA ROJA POR ERUPCION DEL VOLCAN SANGAY\./,
  );
  expect(screen.queryByText('Texto adaptado')).toBeNull();
});

test('an adapted Spanish text is marked as such, and the Kichwa stays official', async () => {
  const [spanish, kichwa] = await handOver('tone', 'real', async () => {
    await userEvent.click(screen.getAllByRole('button', { name: /Adaptar/ })[0]);
    await userEvent.type(screen.getByRole('textbox'), ' Al estadio.');
  });
  expect(spanish.textContent).toMatch(/Texto adaptado.*punto de encuentro\. Al estadio\./);
  expect(kichwa.textContent).toMatch(/^KichwaUyaychik uyaychik urkuka/);
});
