import { expect } from '@playwright/test';
import { pagesOf } from '../formats/pdf/read';
import { expectAccessible } from './support/accessibility';
import { readyOffline, setUpAlone, visit } from './support/app';
import { choose, follow } from './support/field';
import { test } from './support/test';

const SHEETS = {
  Personal: 'Cuando llega una alerta',
  Líder: 'Cuando hay peligro',
  Capacitador: 'Dirigir un simulacro',
};
const margin = { top: '15mm', bottom: '15mm', left: '15mm', right: '15mm' };

test("each role's sheet opens offline with no set-up, and prints on one page", async ({ host, newPhone }) => {
  const { page, context } = await newPhone(host.url);
  await readyOffline(page);
  await context.setOffline(true);
  await page.reload();
  await follow(page, 'Cómo usar Chaski');
  for (const [reader, heading] of Object.entries(SHEETS)) {
    await choose(page, reader);
    await expect(page.getByRole('heading', { name: heading })).toBeVisible();
    for (const format of ['Letter', 'A4']) {
      const pages = await pagesOf(new Uint8Array(await page.pdf({ format, margin })));
      expect(pages, `${reader} on ${format}`).toEqual([expect.stringContaining(heading)]);
    }
  }
  await expectAccessible(page);

  await visit(page, '/');
  await setUpAlone(page, { role: 'Líder comunitario' });
  await follow(page, /^Más$/);
  await follow(page, 'Cómo usar Chaski');
  await expect(page.getByRole('heading', { name: SHEETS.Líder })).toBeVisible();
});
