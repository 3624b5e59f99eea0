import { draw, newPhone } from '../phone';
import { screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { ScriptCard } from '../../../src/app/protocols/ScriptCard';
import { findProtocol } from '../../../src/core/protocols/lookup';
import { inMode } from '../../../src/core/protocols/scripts';
import { readPacks } from '../../../src/device/packs';

const phone = await newPhone({ role: 'staff' });
const packs = await readPacks(phone);

async function show(
  id,
  { procedure = 'ec/volcano/red', mode = 'real', by = '', values = {}, draftKey = 'alert' } = {},
) {
  const protocol = findProtocol(packs, procedure);
  const script = inMode(
    protocol,
    protocol.procedure.scripts.find((each) => each.id === id),
    mode,
  );
  const mechanism = protocol.pack.mechanisms.find((each) => each.id === by);
  const onSent = vi.fn();
  const user = userEvent.setup();
  const { unmount } = draw(
    phone,
    <ScriptCard pack={protocol.pack} {...{ protocol, script, mode, mechanism, values, draftKey, onSent }} />,
  );
  await screen.findAllByText('Copiar');
  return { user, onSent, unmount };
}

const RED =
  'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR ERUPCION DEL VOLCAN COTOPAXI. PERMANEZCA EN ZONAS SEGURAS E INFORMESE POR FUENTES OFICIALES.';

test.each(['Copiar', 'Compartir'])(
  '%s with an empty blank asks first, and sends nothing meanwhile',
  async (button) => {
    const { user, onSent } = await show('message-1');
    await user.click(screen.getByText(button));
    within(screen.getByRole('dialog', { name: 'Falta 1 dato' })).getByText('[Volcán: ____]');
    await user.click(screen.getByText('Volver y completar'));
    expect(onSent).not.toHaveBeenCalled();

    await user.type(screen.getByLabelText('Volcán'), 'Cotopaxi');
    await user.click(screen.getByText(button));
    expect(await navigator.clipboard.readText()).toBe(RED);
  },
);

test('a message over its limit is counted and never cut', async () => {
  const { user } = await show('message-1', { by: 'cell-broadcast', values: { volcano: 'Cotopaxi' } });
  screen.getByText('Cell Broadcast: 134 de 90, sobran 44');
  await user.click(screen.getByText('Copiar'));
  expect(await navigator.clipboard.readText()).toBe(RED);
});

test('what was typed for one alert does not reach the next', async () => {
  const first = await show('message-1', { draftKey: 'first' });
  await first.user.type(screen.getByLabelText('Volcán'), 'Sangay');
  first.unmount();
  await show('message-1', { draftKey: 'second' });
  expect(screen.queryByText('SANGAY')).toBeNull();
});

test('the siren text has its Kichwa beside it, tagged with its language', async () => {
  await show('tone');
  expect(
    within(screen.getByRole('group', { name: 'Kichwa' })).getByText(/^Uyaychik uyaychik urkuka/).lang,
  ).toBe('qu-EC');
});

test('an adapted text is marked, and cannot shed the word SIMULACRO (field fault 20)', async () => {
  const { user, onSent } = await show('message-1', {
    mode: 'drill',
    by: 'loudspeaker',
    values: { volcano: 'Cotopaxi' },
  });
  await user.click(screen.getByText('Adaptar'));
  await user.clear(screen.getByLabelText('Texto para leer'));
  await user.paste('Vayan al estadio');
  screen.getByText('Texto adaptado: no es el oficial');
  await user.click(screen.getByText('Copiar'));
  await vi.waitFor(() =>
    expect(onSent).toHaveBeenCalledWith({ text: 'SIMULACRO: Vayan al estadio', adapted: true }),
  );
});

test('a mandatory written message cannot be adapted', async () => {
  await show('message-1', { by: 'sms' });
  expect(screen.queryByText('Adaptar')).toBeNull();
});

test('a refused clipboard is not reported as sent', async () => {
  const { user, onSent } = await show('message-1', { values: { volcano: 'Cotopaxi' } });
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValueOnce(new DOMException('', 'NotAllowedError'));
  await user.click(screen.getByText('Copiar'));
  await screen.findByText(/No se pudo copiar/);
  expect(onSent).not.toHaveBeenCalled();
});
