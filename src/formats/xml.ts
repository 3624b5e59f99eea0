import { SaxesParser } from 'saxes';
import { decodeText } from './text';

/** A small XML tree for CAP, feeds and KML. No DTD is read and no entity is expanded. */

/** The largest real feed that we know is 2 MB. */
export const XML_LIMITS = { megabytes: 20, depth: 100, elements: 500_000 } as const;

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** By name, without prefixes. */
  attributes: Map<string, string>;
  content: (XmlElement | string)[];
  /** Where the element lies in its document's `source`. */
  span: [start: number, end: number];
}

export interface XmlDocument {
  /** More than one where documents were saved one after another. */
  roots: XmlElement[];
  source: string;
  /** Whether the text broke XML's rules in a way that has only one reading, such as a bare `&`. */
  mended: boolean;
}

export type XmlError =
  | { code: 'too-large' | 'too-deep' | 'too-many-elements'; limit: number }
  | { code: 'cut-off' }
  | { code: 'broken-xml'; line: number };

export function decodeXml(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return decodeText(bytes, /<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/i.exec(head)?.[1]).text;
}

/** What XML 1.0 cannot carry, even escaped. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Sections to leave alone, then declarations, then what should have been escaped. */
const MENDABLE =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?xml\s[^<>]*>|<br ?>(?!<\/br>)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)|<(?=[\s\d=])/g;

/** Complaints after which saxes goes on with nothing lost. */
const HARMLESS = /only one root|outside of root|in char data|character entity|malformed comment/;
const MOST_COMPLAINTS = 10_000;

function mend(text: string): { source: string; mended: boolean } {
  const allowed = text.replace(FORBIDDEN, ' ');
  let mended = allowed !== text;
  const source = allowed.replace(MENDABLE, (found) => {
    if (found.startsWith('<!')) return found;
    // The text is already decoded, so a declaration says nothing, and pasting often displaces it.
    if (found.startsWith('<?')) return found.replace(/[^\n]/g, '');
    mended = true;
    return found.startsWith('<br') ? '<br/>' : escapeXml(found);
  });
  return { source, mended };
}

export function readXml(text: string): XmlDocument | { error: XmlError } {
  const { megabytes, depth, elements } = XML_LIMITS;
  if (text.length > megabytes * 1e6) return { error: { code: 'too-large', limit: megabytes } };
  const { source, mended } = mend(text.replace(/^\uFEFF/, ''));
  // An element copied out of a feed leaves its prefix's declaration behind.
  const parser = new SaxesParser({ xmlns: true, resolvePrefix: (prefix: string) => prefix });
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  let [count, complaints] = [0, 0];
  let error: XmlError | undefined;

  // Throwing is the only way to stop saxes.
  function stop(reason: XmlError): never {
    error = reason;
    throw new Error(reason.code);
  }
  const addText = (part: string): void => void open.at(-1)?.content.push(part);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    if (/unclosed tag|unexpected end/.test(message)) stop({ code: 'cut-off' });
    if (!HARMLESS.test(message) || ++complaints > MOST_COMPLAINTS)
      stop({ code: 'broken-xml', line: parser.line });
  });
  parser.on('opentag', ({ local, uri, attributes }) => {
    if (open.length >= depth) stop({ code: 'too-deep', limit: depth });
    if (++count > elements) stop({ code: 'too-many-elements', limit: elements });
    const element: XmlElement = {
      name: local,
      namespace: uri,
      attributes: new Map(Object.values(attributes).map((each) => [each.local, each.value])),
      content: [],
      span: [source.lastIndexOf('<', parser.position - 1), source.length],
    };
    (open.at(-1)?.content ?? roots).push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.span[1] = parser.position;
  });

  try {
    parser.write(source).close();
  } catch {
    return { error: error ?? { code: 'broken-xml', line: parser.line } };
  }
  return { roots, source, mended: mended || complaints > 0 };
}

/** The child elements of that name, in any letter case: publishers write `msgtype` and `pubdate`. */
export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  const wanted = name.toLowerCase();
  return (parent?.content ?? []).filter(
    (node): node is XmlElement => typeof node !== 'string' && node.name.toLowerCase() === wanted,
  );
}

/** The outermost elements that pass the test, in document order. */
export function findElements(
  nodes: XmlElement['content'],
  test: (element: XmlElement) => boolean,
): XmlElement[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return test(node) ? [node] : findElements(node.content, test);
  });
}

function allText(node: XmlElement | string): string {
  if (typeof node === 'string') return node;
  return (node.name === 'br' ? '\n' : '') + node.content.map(allText).join('');
}

/** All the text inside an element, trimmed. */
export function textOf(element: XmlElement): string {
  return allText(element).trim();
}

/** The text of the first child of that name that has any, else the empty string. */
export function childText(parent: XmlElement | undefined, name: string): string {
  return childrenOf(parent, name).map(textOf).find(Boolean) ?? '';
}

/** Safe between tags and inside a quoted attribute. */
export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
