import { expect } from '@playwright/test';
import { expectAccessible } from '../support/accessibility';
import { readyOffline, setUpAlone } from '../support/app';
import type { Host } from '../support/host';
import type { Phone, PhoneOptions } from '../support/phone';
import { listen, MICROPHONE, RECORDING, recordVoice } from '../support/sound';

interface Fixtures {
  host: Host;
  newPhone: (url?: string, options?: PhoneOptions) => Promise<Phone>;
}

/** A leader with no account prepares a recording; then the ground shakes, and there is no signal and no order. */
export async function leaderOutage({ host, newPhone }: Fixtures): Promise<void> {
  const phone = await newPhone(host.url, MICROPHONE);
  let { page } = phone;
  const button = (name: string | RegExp) => page.getByRole('button', { name });
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  await setUpAlone(page, { municipality: 'Manta', role: 'Líder comunitario', name: 'Rosa Ficticia' });
  await readyOffline(page);
  await phone.context.setOffline(true);

  await button('Altavoz').click();
  await button(/Alerta personal/).click();
  await button('Añadir otra lengua').click();
  await page.getByLabel('Lengua', { exact: true }).fill('Lengua ficticia');
  await page.getByLabel('Texto en esa lengua').fill('Texto ficticio de la comunidad');
  await recordVoice(page);

  // Nothing is happening, so the real message asks first.
  await button('Reproducir y repetir').click();
  await expect(page.getByRole('dialog', { name: 'Es el sonido de una alerta real' })).toBeVisible();

  // The battery dies. When the phone is back, there is still no network.
  page = await phone.open();
  await phone.context.setOffline(true);
  await page.goto(host.url);
  await link('Guía').click();
  await expect(page.getByText('El mar se retira de repente')).toBeVisible();
  await link('Ahora').click();

  await link('Señales de peligro').click();
  await page.getByRole('checkbox', { name: 'Tiembla tan fuerte' }).check();
  await page.getByLabel('Sector o comunidad').fill('Playa Ficticia');
  await expectAccessible(page);
  await button('Iniciar alerta personal').click();
  await expect(page.getByText('Todavía no sale de este teléfono')).toBeVisible();
  await expect(link('Escribirlo en un SMS')).toHaveAttribute(
    'href',
    /^sms:.*Alerta%20personal%3A%20Playa%20Ficticia/,
  );

  await button('Avisar por altavoz').click();
  const local = page.getByRole('region', { name: 'Lengua ficticia' });
  await expect(local).toContainText('Versión local, no oficial');
  await expect(local).toContainText('Texto ficticio de la comunidad');
  await expect(local).toContainText('Grabación de Rosa Ficticia');
  await expectAccessible(page);
  const played = await listen(page);
  await page.getByLabel('Sonar la alarma comunitaria').uncheck();
  await button('Reproducir y repetir').click();
  await expect(page.getByText(/Se repite en \d+ s/)).toBeVisible();
  expect((await played())[0]).toEqual(RECORDING);
  await button('Detener').click();

  await page.goBack();
  await link('Reportar el sector').click();
  await expect(page.getByLabel('Sector o comunidad')).toHaveValue('Playa Ficticia');
  await page.getByRole('radio', { name: 'A salvo' }).check();
  await page.getByLabel('¿Cuántas personas').fill('42');
  await page.getByLabel('Necesitamos ayuda').check();
  await page.getByLabel('¿Qué necesitan').fill('Una persona herida en la loma');
  await expectAccessible(page);
  await button('Pedir ayuda').click();
  await link('Volver a Ahora').click();
  await expect(page.getByText('Pedido de ayuda: Playa Ficticia')).toBeVisible();
  await expect(page.getByText('A salvo · 42 personas')).toBeVisible();
  await expect(page.getByText('no saldrá solo')).toHaveCount(2);
}
