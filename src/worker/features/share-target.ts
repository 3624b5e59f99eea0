import { registerRoute } from 'workbox-routing';

/**
 * Android's share sheet posts to `share`. The content waits in a cache, as the page is not open yet,
 * until the page takes it with a GET of the same address (see app/shell/shared.ts).
 */
export function register({ registration: { scope } }: ServiceWorkerGlobalScope): void {
  const address = `${scope}share`;
  const open = (): Promise<Cache> => caches.open(`shared-${scope}`);
  const isShare = ({ url }: { url: URL }): boolean => url.href === address;

  registerRoute(
    isShare,
    async ({ request }) => {
      try {
        const content = new Response(await request.formData());
        await (await open()).put(`${address}/${crypto.randomUUID()}`, content);
        return Response.redirect(`${scope}#/receive`, 303);
      } catch {
        return Response.redirect(`${scope}#/receive?shared=failed`, 303);
      }
    },
    'POST',
  );

  registerRoute(isShare, async () => {
    const cache = await open();
    const all = new FormData();
    for (const key of await cache.keys()) {
      const form = await (await cache.match(key))?.formData();
      form?.forEach((value, name) => all.append(name, value));
      await cache.delete(key);
    }
    return [...all.keys()].length > 0 ? new Response(all) : new Response(null, { status: 204 });
  });
}
