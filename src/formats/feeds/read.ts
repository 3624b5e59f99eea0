import { fold } from '../../core/text/search';
import type { Seconds } from '../../core/time/zoned';
import type { ReadCap } from '../cap/message';
import { readCapMessages, webAddress } from '../cap/read';
import { readStamp } from '../cap/time';
import {
  childrenOf,
  childText,
  findElements,
  readXml,
  textOf,
  type XmlDocument,
  type XmlElement,
} from '../xml';

/** Atom, RSS 2.0 and RSS 1.0 feeds, which link to their alerts or carry them. */

export interface FeedEntry {
  /** Stable from one poll to the next. An entry may keep its id when it changes, so compare `updated` too. */
  id: string;
  title: string;
  author: string;
  updated?: Seconds;
  /** This and the next two are CAP's fields, which some indexes repeat. The linked alert has the last word. */
  expires?: Seconds;
  status?: string;
  type?: string;
  /** The http or https address most likely to give its CAP. It comes from a stranger: check it before fetching. */
  link?: string;
  /** Its content or summary as published, which may be HTML or a whole bulletin. */
  text: string;
  /** The alerts that it carries, in which case there is nothing to fetch. */
  alerts: ReadCap[];
}

export interface Feed {
  format: 'atom' | 'rss';
  title: string;
  updated?: Seconds;
  /** Without the entries that only say that there are no alerts. */
  entries: FeedEntry[];
}

const NO_ALERTS =
  /^(there are |currently,? )?no (active |current )+(\w+ )?(watches|warnings|alerts|advisories)|^there are no tropical cyclones|^(no hay|no existen|sin) (alertas|avisos|advertencias)( (activ[ao]s|vigentes))?\.?$/;

interface Link {
  href: string;
  rel: string;
  type: string;
}

function linksOf(element: XmlElement, base: string | undefined): Link[] {
  const within = webAddress(element.attributes.get('base') ?? '', base) ?? base;
  return [
    ...childrenOf(element, 'link'),
    ...childrenOf(element, 'enclosure'),
    ...childrenOf(element, 'content'),
  ].flatMap((link) => {
    const attribute = (name: string): string => link.attributes.get(name)?.trim() ?? '';
    const written =
      attribute('href') || attribute('url') || attribute('src') || (link.name === 'link' ? textOf(link) : '');
    const href = webAddress(written, within);
    return href ? [{ href, rel: attribute('rel'), type: attribute('type').toLowerCase() }] : [];
  });
}

/** How likely a link is to give CAP; 0 for one that cannot. An entry's first link is often a web page. */
function promise({ href, rel, type }: Link): number {
  if (/\bcap\b|common-alerting/.test(type)) return 5;
  if (/^(image|audio|video)\/|pdf|json|kml/.test(type) || ['hub', 'self'].includes(rel)) return 0;
  if (/\.(xml|cap)($|\?)/i.test(href)) return 4;
  if (type.includes('html')) return 1;
  return type.includes('xml') ? 3 : 2;
}

function firstText(element: XmlElement, names: string[]): string {
  return names.map((name) => childText(element, name)).find(Boolean) ?? '';
}

function timeOf(element: XmlElement, names: string[]): Seconds | undefined {
  return names.map((name) => readStamp(childText(element, name))).find(Boolean)?.time;
}

/** CAP that was escaped, or put in CDATA, instead of being nested. */
function escapedAlerts(text: string): ReadCap[] {
  const xml = /<(\w+:)?alert[\s>]/.test(text) ? readXml(text) : undefined;
  return xml && !('error' in xml) ? readCapMessages(xml) : [];
}

function authorOf(element: XmlElement): string {
  return childText(childrenOf(element, 'author')[0], 'name') || firstText(element, ['author', 'creator']);
}

/** Undefined if the document is no feed. `address` is where it came from, for its relative links. */
export function readFeed(xml: XmlDocument, address?: string): Feed | undefined {
  const root = xml.roots.find(({ name }) => /^(feed|rss|rdf)$/i.test(name));
  if (!root) return undefined;
  const channel = childrenOf(root, 'channel')[0] ?? root;
  const ownLinks = linksOf(channel, address);
  const self = address ?? ownLinks.find(({ rel }) => rel === 'self')?.href;
  const base = webAddress(root.attributes.get('base') ?? '', self) ?? self;
  const own = new Set([address, ...ownLinks.map(({ href }) => href)]);
  const title = childText(channel, 'title');
  const author = authorOf(channel) || title;

  const entries = findElements(root.content, ({ name }) => name === 'entry' || name === 'item').map(
    (element): FeedEntry => {
      const id = firstText(element, ['id', 'guid']);
      const text = firstText(element, ['content', 'encoded', 'description', 'summary']);
      const links = linksOf(element, base);
      // An id need not be an address that answers, so it counts only where there is no link.
      const candidates = links.length > 0 ? links : [{ href: webAddress(id) ?? '', rel: '', type: '' }];
      const link = candidates
        .filter((each) => each.href && promise(each) > 0 && !own.has(each.href))
        .sort((a, b) => promise(b) - promise(a))[0]?.href;
      const nested = readCapMessages(xml, [element]);
      return {
        id: id || link || childText(element, 'title'),
        title: childText(element, 'title').replace(/\s+/g, ' '),
        author: authorOf(element) || author,
        updated: timeOf(element, ['updated', 'pubDate', 'published', 'date', 'sent']),
        expires: timeOf(element, ['expires']),
        status: fold(childText(element, 'status')) || undefined,
        type: fold(childText(element, 'msgType')) || undefined,
        link,
        text,
        alerts: nested.length > 0 ? nested : escapedAlerts(text),
      };
    },
  );

  return {
    format: root.name === 'feed' ? 'atom' : 'rss',
    title,
    updated: timeOf(channel, ['updated', 'pubDate', 'lastBuildDate', 'date']),
    entries: entries.filter((entry) => entry.alerts.length > 0 || !isPlaceholder(entry, own)),
  };
}

function isPlaceholder({ id, title, link }: FeedEntry, own: Set<string | undefined>): boolean {
  return NO_ALERTS.test(fold(title.slice(0, 200))) || (!link && own.has(id));
}
