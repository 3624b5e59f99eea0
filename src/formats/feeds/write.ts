import { formatIso, type Seconds } from '../../core/time/zoned';
import { headlineOf } from '../cap/meaning';
import { capElement, type OutgoingCap, XML_DECLARATION } from '../cap/write';
import { escapeXml } from '../xml';

export interface OutgoingFeed {
  /** The feed's own address, which is also its id. */
  address: string;
  title: string;
  author: string;
  /** Used while there are no alerts. */
  updated: Seconds;
  /** Each with the address at which its CAP is served alone. The caller leaves out what is not public. */
  alerts: { message: OutgoingCap; address: string }[];
}

/** Atom, newest first. Each entry links to its CAP and carries it, since readers expect one or the other. */
export function writeFeed({ address, title, author, updated, alerts }: OutgoingFeed): string {
  const newestFirst = [...alerts].sort((a, b) => b.message.sent - a.message.sent);
  const entries = newestFirst.map(
    ({ message, address }) => `<entry>
  <id>${escapeXml(address)}</id>
  <title>${escapeXml(headlineOf(message, message.infos[0]))}</title>
  <updated>${formatIso(message.sent)}</updated>
  <link rel="alternate" type="application/cap+xml" href="${escapeXml(address)}"/>
  <content type="text/xml">${capElement(message)}</content>
</entry>
`,
  );
  return `${XML_DECLARATION}
<feed xmlns="http://www.w3.org/2005/Atom">
<id>${escapeXml(address)}</id>
<title>${escapeXml(title)}</title>
<updated>${formatIso(newestFirst[0]?.message.sent ?? updated)}</updated>
<author><name>${escapeXml(author)}</name></author>
<link rel="self" type="application/atom+xml" href="${escapeXml(address)}"/>
${entries.join('')}</feed>
`;
}
