import { test as base, expect } from '@playwright/test';
import { type Host, startHost } from './host';
import { Phone, type PhoneOptions } from './phone';

interface Fixtures {
  /** The built app on a static host, under a sub-path. */
  host: Host;
  /** Opens a phone at that address. The test fails if any of its pages throws. */
  newPhone: (url?: string, options?: PhoneOptions) => Promise<Phone>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost({ path: '/riesgos/chaski/' });
    await use(host);
    await host.stop();
  },
  // eslint-disable-next-line no-empty-pattern -- As above.
  newPhone: async ({}, use) => {
    const phones: Phone[] = [];
    await use(async (url, options) => {
      const phone = new Phone(options);
      phones.push(phone);
      await phone.open(url);
      return phone;
    });
    await Promise.all(phones.map((phone) => phone.discard()));
    expect(
      phones.flatMap(({ errors }) => errors),
      'errors in the page',
    ).toEqual([]);
  },
});
