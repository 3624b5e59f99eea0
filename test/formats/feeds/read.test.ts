import { describe, expect, it } from 'vitest';
import { escapeXml } from '../../../src/formats/xml';
import { at, atom, cap, messageIn, read } from '../cap/samples';

const entriesIn = (xml: string, address?: string) =>
  read(xml, address).items.flatMap((item) => ('entry' in item ? [item.entry] : []));
const entry = (inner: string) => atom(`<entry><title>Lluvias</title>${inner}</entry>`);

describe('feeds', () => {
  it.each([
    [
      'typed as CAP, after a page',
      '<link href="https://example.org/ver"/><link rel="related" type="application/cap+xml" href="https://example.org/1"/>',
      'https://example.org/1',
    ],
    [
      'to an XML file',
      '<link href="https://example.org/ver"/><link href="https://example.org/1.xml"/>',
      'https://example.org/1.xml',
    ],
    ['that is relative', '<link href="2026/1.xml"/>', 'https://example.org/cap/2026/1.xml'],
    ['that is only its id', '<id>https://example.org/1.xml</id>', 'https://example.org/1.xml'],
    ['of no other scheme', '<link type="application/cap+xml" href="file:///1.xml"/>', undefined],
  ])("finds an entry's link %s", (_, links, link) => {
    expect(entriesIn(entry(links)).map((each) => each.link)).toEqual([link]);
  });

  it('reads an RSS item with its CAP fields and its enclosure', () => {
    const rss = `<rss><channel><title>Avisos</title><item><title>Viento</title><guid>v1</guid>
      <link>https://example.org/ver</link><enclosure url="/1" type="application/cap+xml"/>
      <pubDate>Sun, 01 Mar 2026 08:00:00 GMT</pubDate><cap:expires>2026-03-02T08:00:00Z</cap:expires></item></channel></rss>`;
    expect(entriesIn(rss, 'https://example.org/rss')).toMatchObject([
      {
        id: 'v1',
        link: 'https://example.org/1',
        updated: at('2026-03-01T08:00:00Z'),
        expires: at('2026-03-02T08:00:00Z'),
      },
    ]);
  });

  it.each([
    ['nested', cap()],
    ['escaped', escapeXml(cap())],
    ['in CDATA', `<![CDATA[${cap()}]]>`],
  ])('reads an alert that is %s', (_, content) => {
    expect(messageIn(entry(`<content>${content}</content>`))).toEqual(messageIn(cap()));
  });

  it.each([
    '<title>There are no active watches, warnings or advisories</title><link href="https://example.org/x"/>',
    '<title>No hay alertas vigentes</title>',
    '<id>https://example.org/cap/feed.xml</id><title>Nada</title><link href="https://example.org/cap/feed.xml"/>',
  ])('finds no alert and no error in the placeholder %s', (inner) => {
    expect(read(atom(`<entry>${inner}</entry>`))).toEqual({ items: [], errors: [] });
  });

  it('keeps a real entry that starts like a placeholder', () => {
    expect(
      entriesIn(atom('<entry><title>No hay alertas por tsunami, pero evacúe el río</title></entry>')),
    ).toHaveLength(1);
  });
});
