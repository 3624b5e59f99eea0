import { expect } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { setUpAlone, visit } from './support/app';
import { test } from './support/test';

const SCREENS = {
  '/protocols': 'Protocolos',
  '/protocols/ec/volcano/red': 'Actividad volcánica',
  '/protocols/mx': 'México: ciclones tropicales (SIAT-CT)',
  '/more': 'Más',
  '/setup': 'Su perfil',
};

test('the shared screens are accessible in the light, and in the dark at 200 % text', async ({
  host,
  newPhone,
}) => {
  const { page } = await newPhone(host.url);
  await expect(page.getByRole('link', { name: 'Empezar' })).toBeVisible();
  await expectAccessible(page);
  await setUpAlone(page);

  for (const [colorScheme, size] of [
    ['light', '100%'],
    ['dark', '200%'],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate((size) => void (document.documentElement.style.fontSize = size), size);
    for (const [route, title] of Object.entries(SCREENS)) {
      await visit(page, route);
      await expect(page.getByRole('heading', { level: 1, name: title })).toBeFocused();
      await expectAccessible(page);
    }
  }
});
