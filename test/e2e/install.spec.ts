import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { joinByLink, readyOffline, visit } from './support/app';
import { serve, type Server } from './support/server';
import { test } from './support/test';

let server: Server;
test.beforeEach(async () => void (server = await serve()));
test.afterEach(() => server.dispose());

const tap = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

async function choose(page: Page, text: string) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    tap(page, 'Elegir el archivo corregido'),
  ]);
  // As Notepad saves it.
  const buffer = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  await chooser.setFiles({ name: 'ec.json.txt', mimeType: 'text/plain', buffer });
}

test('the installed command backs up while serving, and restores with its key and members', async () => {
  const admin = await server.administrator();
  const backup = join(server.data, 'respaldo');
  expect(server.run('rotate-key')).toContain("The server's key is now");
  expect(server.run('backup', backup)).toContain('Backed up');
  expect(() => server.run('restore', backup)).toThrow(/chaski: .* it already holds data/);

  await server.stop();
  server.moveTo(join(server.data, 'restored'));
  expect(server.run('restore', backup)).toContain('Restored the backup');
  await server.start();
  await admin.signIn();
  expect((await admin.get('/api/admin/members')).members).toMatchObject([{ key: admin.key }]);
});

test('an administrator corrects a script, reads it offline, and withdraws it', async ({ newPhone }) => {
  const phone = await newPhone();
  let { page } = phone;
  await joinByLink(page, server.firstLink, { name: 'Marta Prueba', municipality: 'Sala nacional' });
  await visit(page, '/admin/packs');
  const card = () => page.getByRole('group', { name: /^Ecuador/ });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    card().getByText('Descargar').click(),
  ]);
  const pack = JSON.parse(readFileSync(await download.path(), 'utf8'));
  const red = pack.procedures.find(({ id }) => id === 'ec/volcano/red');
  const [wording] = red.scripts[0].wordings;

  wording.text += ' Frase corregida en {lugar}.';
  await choose(page, JSON.stringify(pack, null, 2));
  await expect(page.getByRole('alert')).toContainText('unknown blank "lugar"');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  wording.text = wording.text.replace('{lugar}', 'la prueba');
  await choose(page, JSON.stringify(pack, null, 2));
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/Alerta roja/]);
  await page.getByLabel('Motivo').fill('Errata en el mensaje 1');
  await tap(page, 'Publicar');
  await expect(card()).toContainText(/Corregido por Marta Prueba.*Errata en el mensaje 1/);

  const corrected = () => page.getByText('Frase corregida en la prueba').first();
  await visit(page, '/protocols/ec/volcano/red');
  await expect(corrected()).toBeAttached();
  await readyOffline(page);
  await server.stop();
  page = await phone.open(`${server.url}/#/protocols/ec/volcano/red`);
  await expect(corrected()).toBeAttached();

  await server.start();
  await visit(page, '/admin/packs');
  await tap(page, 'Retirar la corrección');
  await tap(page, 'Retirar la corrección');
  await expect(card()).toContainText('Tal como viene con Chaski');
});
