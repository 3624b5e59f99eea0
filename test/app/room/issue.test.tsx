import { LATACUNGA, newPhone } from '../phone';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { readCapFile } from '../../../src/app/room/issue/read-cap';
import { App } from '../../../src/app/shell/App';
import { navigate } from '../../../src/app/shell/location';
import { readActivations } from '../../../src/device/read';
import { packs } from '../../packs';

const tap = async (role, name) => fireEvent.click(await screen.findByRole(role, { name }));
const type = async (label, value) =>
  fireEvent.change(await screen.findByLabelText(label), { target: { value } });
const review = () => tap('button', 'Revisar y emitir');

async function open(route) {
  const phone = await newPhone({ role: 'operator' });
  navigate(route);
  render(<App phone={phone} />);
  return phone;
}

async function issueDrill() {
  await type('Quién la autorizó', 'Directora');
  await review();
  await tap('button', 'Emitir simulacro');
  await screen.findByRole('heading', { name: 'Alerta emitida' });
}

test('an operator must choose the mode and the units, and a cancellation goes to the same ones in the same mode', async () => {
  const phone = await open('/issue/new');
  for (const name of ['Actividad meteorológica', 'Alerta naranja']) await tap('radio', name);
  await review();
  await screen.findByText('Elija el tipo de procedimiento.');
  await tap('radio', /^Simulacro/);
  await review();
  await screen.findByText('Elija al menos una unidad.');
  await tap('checkbox', /^Latacunga/);
  await issueDrill();

  await tap('link', 'Video wall');
  await screen.findByText(/^SIMULACRO: La SGR .* naranja por actividad meteorológica en Latacunga\./);
  await tap('link', 'Salir');
  await tap('link', 'Cancelar alerta');
  await issueDrill();
  const [{ thread, unit }] = await readActivations(phone, 'all');
  expect(thread.alerts).toMatchObject([
    { mode: 'drill', to: [unit], circle: 'public', body: { procedure: 'ec/weather/orange', origin: 'room' } },
    { mode: 'drill', to: [unit], circle: 'public', body: { ends: true, by: 'Directora' } },
  ]);
});

test('a real alert does not leave with a required field empty, a blank in its words, or no tick', async () => {
  const phone = await open('/issue/new?mode=real&procedure=ec/volcano/red');
  await tap('checkbox', /^Latacunga/);
  await type('Instrucciones', '  ');
  await review();
  await screen.findByText('Falta completar: Descripción, Instrucciones, Quién la autorizó.');
  await tap('radio', 'Cotopaxi');
  await type('Instrucciones', 'Suba a la loma.');
  await type('Quién la autorizó', 'Directora');
  await review();
  await tap('button', 'Emitir alerta real');
  await screen.findByText(/^Para emitirla, marque/);
  expect(await readActivations(phone, 'all')).toEqual([]);

  await tap('checkbox', /^Es real/);
  await tap('button', 'Emitir alerta real');
  await screen.findByRole('heading', { name: 'Alerta emitida' });
  expect((await readActivations(phone, 'all'))[0].current.alert.body).toMatchObject({
    sender: 'Latacunga',
    headline: 'ALERTA por actividad volcánica',
    description: 'Proceso eruptivo en curso del volcán Cotopaxi.',
    instruction: 'Suba a la loma.',
    area: 'Latacunga',
    by: 'Directora',
  });
});

test('words typed for one level do not go out under another', async () => {
  await open('/issue/new?mode=test&procedure=ec/tsunami/red');
  await type('Instrucciones', 'Evacúe ya.');
  await tap('radio', 'Alerta amarilla');
  await waitFor(() => expect(screen.getByLabelText('Instrucciones').value).not.toBe('Evacúe ya.'));
  await tap('radio', 'Alerta roja');
  await waitFor(() => expect(screen.getByLabelText('Instrucciones').value).toBe('Evacúe ya.'));
});

test('a saved priority list chooses its units with one tap', async () => {
  await open('/issue/lists?edit=new');
  await type('Nombre de la lista', 'Lahares');
  await tap('checkbox', /^Latacunga/);
  await tap('button', 'Guardar la lista');
  await screen.findByRole('link', { name: /^Lahares/ });
  navigate('/issue/new?procedure=ec/flood/red');
  await tap('button', 'Lahares');
  await screen.findByText('Va a 1 unidad');
});

test.each([
  ['', 'El archivo está vacío.'],
  ['<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>1</identifier><sen', 'está cortado'],
  ['%PDF-1.7', 'no trae ninguna alerta CAP'],
])('a file that holds %j is refused with its cause', async (content, cause) => {
  const unit = { ...LATACUNGA, id: 'latacung', version: 0 };
  await expect(readCapFile(new File([content], 'alerta.xml'), unit, packs, 0)).rejects.toThrow(cause);
});
