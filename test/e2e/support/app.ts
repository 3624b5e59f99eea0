import { expect, type Page } from '@playwright/test';

/** Waits until the service worker holds the whole app. */
export async function readyOffline(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

/** Goes to a route without loading the page again. */
export async function visit(page: Page, route: string): Promise<void> {
  await page.evaluate((hash) => void (location.hash = hash), route);
}

/** The first run of a phone with no server, from the welcome screen. All values are as the screen shows them. */
export async function setUpAlone(
  page: Page,
  {
    country = 'Ecuador',
    municipality = 'Latacunga',
    role = 'Personal de la unidad',
    name = 'Ana Prueba',
  } = {},
): Promise<void> {
  await page.getByRole('link', { name: 'Empezar' }).click();
  await chooseUnit(page, country, municipality);
  await page.getByRole('radio', { name: role }).check();
  await page.getByLabel('Su nombre').fill(name);
  await page.getByRole('button', { name: 'Guardar y entrar' }).click();
  await page.waitForURL(({ hash }) => !hash.startsWith('#/setup'));
  await expect(page.getByRole('navigation', { name: 'Secciones' })).toBeVisible();
}

/** Opens an invitation's link and joins. A new server's first administrator also names its top `municipality`. */
export async function joinByLink(
  page: Page,
  link: string,
  { name = 'Ana Prueba', country = 'Ecuador', municipality = '' } = {},
): Promise<void> {
  await page.goto(link);
  if (municipality) await chooseUnit(page, country, municipality);
  await page.getByLabel('Su nombre').fill(name);
  await page.getByRole('button', { name: 'Unirse' }).click();
  await page.waitForURL(/#\/$/);
}

/** A name that is on no list is taken as typed. */
async function chooseUnit(page: Page, country: string, municipality: string): Promise<void> {
  await page.getByLabel('País').selectOption({ label: country });
  await page.getByRole('searchbox').fill(municipality);
  await page.getByRole('button', { name: municipality }).first().click();
}
