import type { jsPDF } from 'jspdf';
import { type Box, boxesOf, drawRow, heightOf, PADDING, splitAt } from './cells';
import type { Block, Table } from './document';
import { edgesOf, type Frame } from './frame';

/** Runs blocks down the page and over to the next. Lengths are in millimetres. */

const GAP = 3;
/** A row up to this tall moves whole to the next page. A taller one is split, so as to leave no page half empty. */
const UNSPLIT = 45;
/** The least of a split row that is worth starting at the foot of a page. */
const OPENING = 15;

/** A block, measured. Headings and paragraphs are tables of one cell with no rules. */
interface Laid extends Pick<Table, 'joined'> {
  head: Box[][];
  rows: Box[][];
  rowHeight: number;
  bare: boolean;
  /** It never ends a page. */
  leads: boolean;
  /** The room that it needs to start on a page. */
  opening: number;
}

const sum = (heights: readonly number[]): number => heights.reduce((all, height) => all + height, 0);
const neededBy = (height: number): number => (height > UNSPLIT ? OPENING : height);

function tableOf(block: Block): Table {
  if ('rows' in block) return block;
  const passage = 'heading' in block ? { text: block.heading, size: 10.5, bold: true } : block.paragraph;
  return { widths: [1], rows: [[{ text: [passage] }]] };
}

function lay(pdf: jsPDF, block: Block, frame: Frame): Laid {
  const { widths, rowHeight = 0, together, joined, ...table } = tableOf(block);
  const bare = !('rows' in block);
  const outset = bare ? PADDING : 0;
  const edges = edgesOf(widths, { left: frame.left - outset, right: frame.right + outset });
  const head = (table.head ?? []).map((row) => boxesOf(pdf, row, edges, true));
  const rows = table.rows.map((row) => boxesOf(pdf, row, edges));
  const heights = rows.map((row) => Math.max(rowHeight, heightOf(row)));
  const body =
    together && sum(heights) < (frame.bottom - frame.top) / 2 ? sum(heights) : neededBy(heights[0] ?? 0);
  return {
    head,
    rows,
    rowHeight,
    bare,
    joined,
    leads: 'heading' in block,
    opening: sum(head.map(heightOf)) + body,
  };
}

/** A block starts only where those that hang from it can start too. */
function roomToStart(laid: readonly Laid[], at: number): number {
  const { opening = 0, leads } = laid[at] ?? {};
  return opening + (leads || laid[at + 1]?.joined ? roomToStart(laid, at + 1) : 0);
}

export function flow(pdf: jsPDF, blocks: readonly Block[], frame: Frame, addPage: () => void): void {
  let y = frame.top;
  function turnPage(): void {
    addPage();
    y = frame.top;
  }

  function drawHead({ head }: Laid): void {
    const heights = head.map(heightOf);
    for (const [i, row] of head.entries()) {
      drawRow(pdf, row, y, heightOf(row), { below: heights[i + 1] });
      y += heightOf(row);
    }
  }

  function drawBody(block: Laid, row: Box[]): void {
    const { bare, rowHeight } = block;
    let rest = row;
    let height = Math.max(rowHeight, heightOf(rest));
    while (y + height > frame.bottom) {
      const room = frame.bottom - y;
      if (height > UNSPLIT && room >= OPENING) {
        const [first, others] = splitAt(rest, room);
        drawRow(pdf, first, y, room, { bare });
        [rest, height] = [others, heightOf(others)];
      }
      turnPage();
      drawHead(block);
      // Under a heading that all but fills the page, turning it again would never end.
      if (frame.bottom - y < UNSPLIT) break;
    }
    drawRow(pdf, rest, y, height, { bare });
    y += height;
  }

  const laid = blocks.map((block) => lay(pdf, block, frame));
  for (const [i, block] of laid.entries()) {
    const before = laid[i - 1];
    if (before && !block.joined && !before.leads) y += block.bare && !block.leads ? GAP / 3 : GAP;

    if (before && y + roomToStart(laid, i) > frame.bottom) turnPage();
    drawHead(block);
    for (const row of block.rows) drawBody(block, row);
  }
}
