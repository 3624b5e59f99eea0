import { extractText, getDocumentProxy } from 'unpdf';

/** The text of each page, as an independent reader finds it, with its line breaks as spaces. */
export async function pagesOf(bytes: Uint8Array): Promise<string[]> {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }));
  return text.map((page) => page.replace(/\s+/g, ' '));
}
