import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Fails on any WCAG 2.2 AA violation that axe finds, or if the screen scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  // In a window as tall as the screen, since axe takes a row half under the sticky action bar for a small target.
  const size = page.viewportSize()!;
  const [top, height] = await page.evaluate(() => [scrollY, document.documentElement.scrollHeight]);
  await page.setViewportSize({ ...size, height });
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    // The app has no frames, and the other mode opens a page for each check.
    .setLegacyMode()
    .analyze();
  await page.setViewportSize(size);
  await page.evaluate((y) => scrollTo(0, y), top);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, 'pixels beyond the right edge').toBeLessThanOrEqual(0);
}
