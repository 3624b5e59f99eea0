import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

type Page = string | Uint8Array | ((response: ServerResponse, headers: IncomingHttpHeaders) => void);

/** A fictitious agency's web site, on loopback. It notes each path that it is asked for. */
export async function startAgency() {
  const pages: Record<string, Page> = {};
  const asked: string[] = [];
  const server = createServer(({ url = '', headers }, response) => {
    asked.push(url);
    const page = pages[url];
    if (typeof page === 'function') page(response, headers);
    else response.writeHead(page === undefined ? 404 : 200).end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    pages,
    asked,
    /** Lists these links in /feed.xml, each behind a link to a web page, as agencies do. */
    list(...links: string[]) {
      const entries = links.map(
        (link) =>
          `<entry><id>${link}</id><title>Aviso</title><link type="text/html" href="/portada"/><link rel="related" type="application/cap+xml" href="${link}"/></entry>`,
      );
      pages['/feed.xml'] =
        `<feed xmlns="http://www.w3.org/2005/Atom"><title>Avisos</title>${entries.join('')}</feed>`;
    },
    /** Adds alerts to the site and to its feed. */
    publish(...alerts: string[]) {
      for (const alert of alerts) pages[`/cap/${Object.keys(pages).length}.xml`] = alert;
      this.list(...Object.keys(pages).filter((path) => path.startsWith('/cap/')));
    },
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
