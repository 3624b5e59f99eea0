// Draws the PNG icons from public/icons/icon.svg. Run it after changing that file: npx tsx scripts/icons.js
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../test/e2e/support/browser.ts';

const rounded = readFileSync('public/icons/icon.svg', 'utf8');
// Android and iOS cut their own shape out of a full square.
const square = rounded.replace(/ rx="\d+"/, '');

const browser = await chromium.launch(await launchOptions());
for (const [name, size, svg] of [
  ['192', 192, rounded],
  ['512', 512, rounded],
  ['maskable', 512, square],
  ['apple-touch', 180, square],
]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: 0">${svg}</body>`);
  await page.screenshot({ path: `public/icons/${name}.png`, omitBackground: true });
}
await browser.close();
