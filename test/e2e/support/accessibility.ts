import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds against WCAG 2.2 AA, or against only some of its `rules`. */
export async function accessibilityFaults(page: Page, rules?: string[]): Promise<string[]> {
  // In a window as tall as the screen, since axe takes a row half under the sticky action bar for a small target.
  const size = page.viewportSize()!;
  const top = await page.evaluate(() => scrollY);
  const hidden = () => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  // A map grows with the window, so once is not always enough.
  for (let tries = 0, more; tries < 4 && (more = await hidden()) > 0; tries++)
    await page.setViewportSize({ ...size, height: page.viewportSize()!.height + more * 2 ** tries });
  // The app has no frames, and the other mode opens a page for each check.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe.withTags(WCAG_22_AA)).analyze();
  await page.setViewportSize(size);
  await page.evaluate((y) => scrollTo(0, y), top);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const overflowOf = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

/** Fails on any WCAG 2.2 AA violation that axe finds, or if the screen scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await overflowOf(page), 'pixels beyond the right edge').toBeLessThanOrEqual(0);
}
