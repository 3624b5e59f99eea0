import { jsPDF } from 'jspdf';
import type { Part } from './document';
import { flow } from './flow';
import { frameOf } from './frame';
import { printable } from './printable';

/** An A4 file of one or more documents, named after the first. */
export function writePdf(parts: readonly [Part, ...Part[]]): Uint8Array<ArrayBuffer> {
  const pdf = new jsPDF({ unit: 'mm', compress: true, putOnlyUsedFonts: true, floatPrecision: 3 });
  // The library writes properties in Latin-1.
  const title = printable(parts[0].title).replace(/[^ -ÿ]/g, ' ');
  pdf.setProperties({ title, creator: 'Chaski' }).deletePage(1);

  for (const part of parts) {
    const addPage = (): void => void pdf.addPage('a4');
    const before = pdf.getNumberOfPages();
    addPage();
    const frame = frameOf(pdf, part);
    flow(pdf, part.blocks, frame, addPage);
    const pages = pdf.getNumberOfPages() - before;
    for (let page = 1; page <= pages; page++) {
      pdf.setPage(before + page);
      frame.draw(page, pages);
    }
  }
  return new Uint8Array(pdf.output('arraybuffer'));
}
