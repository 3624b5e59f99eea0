import { expect, type Page } from '@playwright/test';

/** What a technician and an operator do, in the words of the screens. */

export const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click();
export const follow = (page: Page, name: string | RegExp) => page.getByRole('link', { name }).click();
export const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();

/** Unfolds an alert's rarer actions. */
export const moreOptions = (page: Page) => page.getByText('Más opciones').click();

async function chooseAll(page: Page, choices: string[]) {
  for (const name of choices) await choose(page, name);
}

const COTOPAXI = ['Actividad volcánica', 'Alerta roja', 'Cotopaxi'];

/** From a calm Ahora. It ends on the alert, already confirmed. */
export async function takeDown(page: Page, choices = COTOPAXI) {
  await follow(page, 'Anotar una alerta');
  await chooseAll(page, choices);
  await press(page, 'Guardar alerta real');
  await expect(page.getByText('Recepción confirmada')).toBeVisible();
}

/** The next step's result, with the main button. */
export async function logNext(page: Page, outcome = 'Operativo', note?: string) {
  const progress = page.getByRole('heading', { name: /^Sus pasos/ });
  const before = await progress.textContent();
  await press(page, /^Registrar resultado/);
  if (note) await page.getByLabel('Nota (opcional)').fill(note);
  await page.getByRole('dialog').getByRole('button', { name: outcome, exact: true }).click();
  await expect(progress).not.toHaveText(before!);
}

export async function closeLog(page: Page) {
  await press(page, 'Cerrar la bitácora');
  await press(page, 'Sí, cerrar');
  await expect(page.getByRole('heading', { name: 'Bitácora cerrada' })).toBeVisible();
}
