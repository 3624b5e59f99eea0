import { draw, newPhone } from '../phone';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Route } from 'wouter';
import ContactEditor from '../../../src/app/directory/ContactEditor';
import ContactScreen from '../../../src/app/directory/ContactScreen';
import ImportScreen from '../../../src/app/directory/ImportScreen';
import { readDirectory } from '../../../src/app/directory/read';
import receiver from '../../../src/app/directory/receiver';
import { navigate } from '../../../src/app/shell/location';
import { contactDraft } from '../../../src/core/directory/edits';
import { readSelf } from '../../../src/device/self';

const ID = 'rosa'.padEnd(16, '_');
const phones = [
  { number: '+59322345678', extension: '104' },
  { number: '+576012345678' },
  { number: '+12025550143' },
  { number: '911' },
  { number: '5.93991E+11', doubtful: true },
];
const rosa = { name: 'Rosa Muestra', phones };
const press = async (name) => fireEvent.click(await screen.findByRole('button', { name }));
const type = async (label, value) =>
  fireEvent.change(await screen.findByLabelText(label), { target: { value } });
const contacts = async (phone) => [...(await readDirectory(phone)).contacts.values()];

async function editing() {
  const phone = await newPhone({ role: 'staff' });
  const [first] = await phone.write(contactDraft(ID, rosa, undefined, []));
  navigate(`/directory/contact/${ID}/edit`);
  draw(
    phone,
    <>
      <Route path="/directory/contact/:id/edit" component={ContactEditor} />
      <Route path="/directory/contact/:id" component={ContactScreen} />
    </>,
  );
  await type('Cargo', 'Vigía');
  return { phone, first };
}

test('editing another field leaves every kind of number as it was', async () => {
  const { phone } = await editing();
  await press('Guardar');
  await screen.findByRole('heading', { name: 'Rosa Muestra' });
  expect(await contacts(phone)).toMatchObject([{ role: 'Vigía', phones }]);
});

test('an edit that arrives while the form is open is kept, and shown as a conflict (field fault 4)', async () => {
  const { phone, first } = await editing();
  await phone.write(contactDraft(ID, { ...rosa, role: 'Bombera' }, undefined, [first.id]));
  await press('Guardar');
  const [earlier] = await screen.findAllByRole('button', { name: 'Quedarse con esta' });
  fireEvent.click(earlier);
  await waitFor(async () =>
    expect(await contacts(phone)).toMatchObject([{ role: 'Bombera', versions: [{}] }]),
  );
});

test('a pasted list is imported without the rows that were unticked, or too long to keep', async () => {
  const phone = await newPhone({ role: 'staff' });
  draw(phone, <ImportScreen />);
  await type(
    'O pegue una tabla',
    `Nombre\tCelular\tNotas\nAna\t0991234567\nTío\t0987654321\nEva\t0981112233\t${'x'.repeat(9000)}`,
  );
  await press('Revisar lo pegado');
  expect((await screen.findByRole('alert')).textContent).toContain('Fila 4');
  fireEvent.click(screen.getByRole('checkbox', { name: /Tío/ }));
  await press('Importar 1 contacto');
  await screen.findByText('1 contacto importado');
  expect(await contacts(phone)).toMatchObject([{ name: 'Ana' }]);
  expect(JSON.stringify({ ...localStorage })).not.toContain('Tío');
});

test('a contact card shared from a chat opens the preview, and other text is left to other readers', async () => {
  const phone = await newPhone({ role: 'staff' });
  const read = async (text) =>
    receiver.read({ text, via: 'text' }, { phone, self: await readSelf(phone), packs: [] });
  expect(await read('Alerta roja. Llame al 0991234567')).toBeUndefined();
  const offer = await read('BEGIN:VCARD\nVERSION:3.0\nFN:Ana Ejemplo\nTEL:0991234567\nEND:VCARD');
  draw(
    phone,
    <>
      {offer}
      <Route path="/directory/import" component={ImportScreen} />
    </>,
  );
  fireEvent.click(await screen.findByRole('link', { name: 'Revisar e importar 1 contacto' }));
  await screen.findByRole('checkbox', { name: /Ana Ejemplo.*099 123 4567/ });
});
