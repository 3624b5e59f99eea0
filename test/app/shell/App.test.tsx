import { LATACUNGA, newPhone } from '../phone';
import { render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { App } from '../../../src/app/shell/App';
import { invitationLink } from '../../../src/core/sync/invitation';
import type { Phone } from '../../../src/device/phone';
import { readSelf } from '../../../src/device/self';

function open(phone: Phone, route: string) {
  history.replaceState(null, '', `#${route}`);
  render(<App phone={phone} />);
}

const heading = (name: string) => screen.findByRole('heading', { level: 1, name });

test('a procedure opens with no set-up, with its source and that it is not endorsed', async () => {
  open(await newPhone(), '/protocols/ec/volcano/red');
  await heading('Actividad volcánica');
  screen.getByText(/Versión: 2.0 \(24\/08\/2023\)/);
  screen.getByText(/transcripción no avalada/);
  expect(screen.queryByRole('navigation')).toBeNull();
});

test("a municipality's five steps come first, and the other institutions' are folded away", async () => {
  open(await newPhone({ role: 'staff' }), '/protocols/ec/volcano/red');
  const steps = within((await screen.findByText('Pasos de su institución')).closest('section'));
  expect(steps.getAllByRole('listitem')).toHaveLength(5);
  steps.getByText('t+5 a t+7 min · Sirenas');
  steps.getByText('Todas las instituciones (16 pasos)');
});

test('a search finds a procedure by its volcano, whatever the case, and keeps the query in the fragment', async () => {
  open(await newPhone({ role: 'staff' }), '/protocols');
  await userEvent.type(await screen.findByRole('searchbox'), 'COTOPAXI naranja');
  await screen.findByText('1 resultado');
  expect(screen.getByText('Actividad volcánica').closest('a').hash).toBe('#/protocols/ec/volcano/orange');
  expect([location.search, location.hash]).toEqual(['', '#/protocols?q=COTOPAXI+naranja']);
});

test("a Colombian leader's list leaves out the cancellation, which staff do see", async () => {
  const unit = { name: 'Tumaco', country: 'CO', pack: 'co', zone: 'America/Bogota' };
  for (const [role, links] of [
    ['leader', 0],
    ['staff', 1],
  ] as const) {
    history.replaceState(null, '', '#/protocols');
    const { unmount } = render(<App phone={await newPhone({ role, unit })} />);
    await screen.findByText('Orden de retorno');
    expect(screen.queryAllByText('Cancelación')).toHaveLength(links);
    unmount();
  }
});

test('a link opened before the first run is reached after it, and Galápagos gets its own zone', async () => {
  const phone = await newPhone();
  open(phone, '/more/about');
  await userEvent.click(await screen.findByText('Empezar'));
  await userEvent.click(await screen.findByText('Guardar y entrar'));
  await screen.findByText('Escriba su nombre.');
  expect(await readSelf(phone)).toBeUndefined();

  await userEvent.selectOptions(screen.getByLabelText('País'), 'Ecuador');
  await userEvent.type(screen.getByRole('searchbox'), 'san cristobal');
  await userEvent.click(await screen.findByText('Galápagos'));
  await userEvent.type(screen.getByLabelText('Su nombre'), ' Ana Prueba ');
  await userEvent.click(screen.getByText('Guardar y entrar'));

  await heading('Límites y créditos');
  expect(await readSelf(phone)).toMatchObject({
    name: 'Ana Prueba',
    role: 'staff',
    unit: { name: 'San Cristóbal', pack: 'ec', zone: 'Pacific/Galapagos' },
  });
});

test('a unit that is on no list is taken as typed, under its country’s protocol', async () => {
  const phone = await newPhone();
  open(phone, '/setup?next=/more');
  await userEvent.selectOptions(await screen.findByLabelText('País'), 'Costa Rica');
  await userEvent.type(screen.getByRole('searchbox'), 'Comité de Playa Ficticia');
  await userEvent.click(await screen.findByText('Usar «Comité de Playa Ficticia»'));
  await userEvent.type(screen.getByLabelText('Su nombre'), 'Ana{Enter}');
  await heading('Más');
  expect((await readSelf(phone)).unit).toMatchObject({ pack: 'ca', zone: 'America/Costa_Rica' });
});

test('changing the kind of institution keeps the rest of the unit', async () => {
  const phone = await newPhone({ role: 'staff' });
  open(phone, '/setup');
  await userEvent.selectOptions(await screen.findByLabelText('Tipo de institución'), 'SIS ECU 911');
  await userEvent.click(screen.getByText('Guardar'));
  await heading('Más');
  expect((await readSelf(phone)).unit).toMatchObject({ ...LATACUNGA, institution: 'ecu911' });
});

test('a cut-off invitation says so, and a whole one with no signal keeps the name', async () => {
  const link = invitationLink({
    server: 'http://127.0.0.1',
    code: 'c'.repeat(16),
    publicKey: `B${'A'.repeat(86)}`,
  });
  open(await newPhone(), link.slice(link.indexOf('/join'), -60));
  await screen.findByText(/El enlace llegó cortado/);

  await userEvent.click(screen.getByLabelText('Pegue la invitación'));
  await userEvent.paste(`Hola, entre aquí: ${link} Gracias.`);
  await userEvent.type(await screen.findByLabelText('Su nombre'), 'Ana{Enter}');
  await screen.findByText('El servidor no responde. Revise la señal.');
  expect(screen.getByLabelText<HTMLInputElement>('Su nombre').value).toBe('Ana');
});

test('a clock that leaps a year is warned of on any screen, until someone vouches for it (field fault 5)', async () => {
  let time = 1_800_000_000;
  const phone = await newPhone({ role: 'staff', reading: () => time });
  time += 365 * 86_400;
  open(phone, '/protocols');
  await screen.findByText(/Marca 15\/01\/2028 03:00/);
  await userEvent.click(screen.getByText('La hora es correcta'));
  await expect.poll(() => screen.queryByText('Revise la hora del teléfono'), { timeout: 30_000 }).toBeNull();
});

test('a database that will not open is not taken for a new phone, and the protocols still open', async () => {
  const phone = await newPhone({ role: 'staff' });
  phone.db.close({ disableAutoOpen: false });
  const refusal = vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('', 'SecurityError');
  });
  open(phone, '/more');
  await heading('El navegador no deja abrir los datos');
  await userEvent.click(screen.getByText('Ver los protocolos'));
  await screen.findByText('Ecuador: difusión de alertas');

  refusal.mockRestore();
  await screen.findByRole('navigation');
});
