import { LATACUNGA, newPhone } from '../phone';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { readCapFile } from '../../../src/app/room/read-cap';
import { App } from '../../../src/app/shell/App';
import { navigate } from '../../../src/app/shell/location';
import { readActivations } from '../../../src/device/read';
import { packs } from '../../packs';

const tap = async (role, name) => fireEvent.click(await screen.findByRole(role, { name }));

test('an operator must choose the mode and the units, and a cancellation goes to the same ones in the same mode', async () => {
  const phone = await newPhone({ role: 'operator' });
  navigate('/issue/new');
  render(<App phone={phone} />);
  for (const name of ['Actividad meteorológica', 'Alerta naranja']) await tap('radio', name);
  await tap('button', 'Revisar y emitir');
  await screen.findByText('Elija el tipo de procedimiento.');
  await tap('radio', /^Simulacro/);
  await tap('button', 'Revisar y emitir');
  await screen.findByText('Elija al menos una unidad.');
  await tap('checkbox', /^Latacunga/);
  await tap('button', 'Revisar y emitir');
  await tap('button', 'Emitir simulacro');

  await tap('link', 'Cancelar alerta');
  await tap('button', 'Revisar y emitir');
  await tap('button', 'Emitir simulacro');
  await screen.findByRole('heading', { name: 'Alerta emitida' });
  const [{ thread, unit }] = await readActivations(phone, 'all');
  expect(thread.alerts).toMatchObject([
    { mode: 'drill', to: [unit], circle: 'public', body: { procedure: 'ec/weather/orange', origin: 'room' } },
    { mode: 'drill', to: [unit], circle: 'public', body: { ends: true } },
  ]);
});

test.each([
  ['', 'El archivo está vacío.'],
  ['<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>1</identifier><sen', 'está cortado'],
  ['%PDF-1.7', 'no trae ninguna alerta CAP'],
])('a file that holds %j is refused with its cause', async (content, cause) => {
  const unit = { ...LATACUNGA, id: 'latacung', version: 0 };
  await expect(readCapFile(new File([content], 'alerta.xml'), unit, packs, 0)).rejects.toThrow(cause);
});
