/** `npm run screenshots`: the README's pictures and the printable sheets, from the real app with fictitious units. */
import { expect, type Page } from '@playwright/test';
import { joinByLink, visit } from '../test/e2e/support/app';
import { logNext, press } from '../test/e2e/support/field';
import { issueAlert, unitLine } from '../test/e2e/support/room';
import { serve } from '../test/e2e/support/server';
import { test } from '../test/e2e/support/test';

const UNITS = ['Río Claro (ficticio)', 'Valle Alto (ficticio)'];
const SHEETS = { staff: 'personal', leader: 'lider', trainer: 'capacitador' };

async function picture(page: Page, name: string): Promise<void> {
  await expect(page.locator('.toasts > *')).toHaveCount(0);
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

test('an alert, its steps, the board and the guide', async ({ newPhone }) => {
  const server = await serve();
  try {
    const admin = await server.administrator();
    const units = [];
    for (const name of UNITS) units.push(await admin.addUnit(name));
    await admin.enrol('staff', units[1]);
    const [{ page: room }, { page: phone }] = [await newPhone(), await newPhone()];
    await joinByLink(room, await admin.invite('operator'), { name: 'Olga Ficticia' });
    await joinByLink(phone, await admin.invite('staff', units[0]), { name: 'Ana Ficticia' });

    await issueAlert(room, { units: ['Río Claro', 'Valle Alto'] });
    await expect(phone.getByText('Emitida por Sala nacional')).toBeVisible();
    await expect(phone.getByText(/^Sus pasos/)).toBeAttached();
    await picture(phone, 'alert');
    await press(phone, 'Confirmar recepción');
    await expect(phone.getByText('En el servidor')).toBeVisible();
    await phone
      .getByText(/^Sus pasos/)
      .evaluate((heading) => scrollBy(0, heading.getBoundingClientRect().top - 12));
    await picture(phone, 'steps');
    await logNext(phone);
    await expect(unitLine(room, UNITS[0])).not.toContainText('Sin confirmar');
    await picture(room, 'board');

    await visit(phone, '/guide');
    await expect(phone.getByRole('heading', { name: /^Alerta personal/ })).toBeVisible();
    await picture(phone, 'guide');

    for (const [reader, name] of Object.entries(SHEETS)) {
      await visit(phone, `/help/${reader}`);
      await expect(phone.getByRole('radio').nth(Object.keys(SHEETS).indexOf(reader))).toBeChecked();
      const margin = { top: '15mm', bottom: '15mm', left: '15mm', right: '15mm' };
      await phone.pdf({ path: `docs/sheets/${name}.pdf`, format: 'A4', margin, tagged: true });
    }
  } finally {
    await server.dispose();
  }
});
