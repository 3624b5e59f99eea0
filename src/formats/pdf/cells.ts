import type { jsPDF } from 'jspdf';
import type { Bar, Cell, Passage, RichCell } from './document';
import { printable } from './printable';

/** Measures and draws one row of a table. Lengths are in millimetres. */

export const PADDING = 1.3;
const POINT = 25.4 / 72;
const LEADING = 1.22;
const TICK = 3.2;
/** Greys, from 0 for black to 255 for white: these pages are photocopied. */
const GREY = { muted: 85, rule: 90, label: 232, bar: 165, strongBar: 60 };

interface Line extends Passage {
  size: number;
  height: number;
}

/** A cell with its place on the page, and its text broken into lines. */
export interface Box extends RichCell {
  x: number;
  width: number;
  lines: Line[];
}

const indentOf = ({ tick }: RichCell): number => (tick === undefined ? 0 : TICK + PADDING);

function setStyle(pdf: jsPDF, { size, bold }: Pick<Line, 'size' | 'bold'>): void {
  pdf.setFont('helvetica', bold ? 'bold' : 'normal').setFontSize(size);
}

function linesOf(pdf: jsPDF, { text = [], label }: RichCell, width: number): Line[] {
  return [text].flat().flatMap((each) => {
    const passage = typeof each === 'string' ? { text: each } : each;
    if (!passage || !passage.text.trim()) return [];
    const style = { size: label ? 7 : 8, bold: label, ...passage };
    setStyle(pdf, style);
    // The library rounds its letters' widths down, and measures with a kerning that it does not draw.
    const lines = pdf.splitTextToSize(printable(passage.text).trim(), width * 0.98, {
      doKerning: false,
    }) as string[];
    return lines.map((line) => ({ ...style, text: line, height: style.size * POINT * LEADING }));
  });
}

function richCell(cell: Cell): RichCell {
  if (typeof cell === 'number') return { text: String(cell), align: 'right' };
  return typeof cell === 'string' ? { text: cell } : (cell ?? {});
}

/** `edges` are where each column starts, and where the last one ends. */
export function boxesOf(pdf: jsPDF, row: readonly Cell[], edges: readonly number[], label = false): Box[] {
  let column = 0;
  return row.flatMap((given) => {
    const cell = { label, ...richCell(given) };
    const x = edges[column] ?? 0;
    column += cell.span ?? 1;
    const width = (edges[column] ?? x) - x;
    if (given === null) return [];
    return { ...cell, x, width, lines: linesOf(pdf, cell, width - 2 * PADDING - indentOf(cell)) };
  });
}

const textHeight = (lines: readonly Line[]): number => lines.reduce((sum, { height }) => sum + height, 0);

export function heightOf(boxes: readonly Box[]): number {
  return Math.max(TICK, ...boxes.map(({ lines, tall }) => (tall ? 0 : textHeight(lines)))) + 2 * PADDING;
}

/** What fits in that height, and what is left for the next page. */
export function splitAt(boxes: readonly Box[], height: number): [Box[], Box[]] {
  const halves = boxes.map((box) => {
    let room = height - 2 * PADDING;
    const fitting = box.lines.filter((line, i) => (room -= line.height) >= 0 || i === 0);
    const rest = { ...box, lines: box.lines.slice(fitting.length), tick: undefined, bar: undefined };
    return [{ ...box, lines: fitting }, rest] as const;
  });
  return [halves.map(([first]) => first), halves.map(([, rest]) => rest)];
}

function drawBar(pdf: jsPDF, { from = 0, to, mark, strong }: Bar, { x, width }: Box, y: number): void {
  const at = (share: number): number =>
    x + PADDING + Math.min(1, Math.max(0, share || 0)) * (width - 2 * PADDING);
  const grey = strong ? GREY.strongBar : GREY.bar;
  pdf.setFillColor(grey, grey, grey);
  if (at(to) > at(from)) pdf.rect(at(from), y + 0.3, at(to) - at(from), TICK - 0.6, 'F');
  if (mark !== undefined) pdf.setFillColor(0, 0, 0).rect(at(mark) - 0.25, y - 0.7, 0.5, TICK + 1.4, 'F');
}

function drawTick(pdf: jsPDF, { x, width, lines, tick }: Box, y: number): void {
  const left = lines.length > 0 ? x + PADDING : x + (width - TICK) / 2;
  pdf.setDrawColor(0).rect(left, y, TICK, TICK);
  if (!tick) return;
  // A letter rather than two strokes, so that a search or a screen reader finds it.
  setStyle(pdf, { size: 9, bold: true });
  pdf.setTextColor(0).text('X', left + 0.55, y + TICK - 0.45);
}

function drawLines(pdf: jsPDF, box: Box, top: number): void {
  const indent = indentOf(box);
  const share = { left: 0, center: 0.5, right: 1 }[box.align ?? 'left'];
  let y = top;
  for (const line of box.lines) {
    setStyle(pdf, line);
    const length = pdf.getStringUnitWidth(line.text, { doKerning: false }) * line.size * POINT;
    const x = box.x + PADDING + indent + share * (box.width - 2 * PADDING - indent - length);
    pdf.setTextColor(line.muted || line.struck ? GREY.muted : 0).text(line.text, x, y + line.height * 0.78);
    if (line.struck) pdf.setDrawColor(0).line(x, y + line.height * 0.56, x + length, y + line.height * 0.56);
    y += line.height;
  }
}

export interface RowStyle {
  /** The height of the next row, which tall cells cover too. */
  below?: number;
  /** No rules around the cells. */
  bare?: boolean;
  /** Text halfway down its cell, as a label's always is. */
  middle?: boolean;
}

export function drawRow(
  pdf: jsPDF,
  boxes: readonly Box[],
  y: number,
  height: number,
  style: RowStyle = {},
): void {
  for (const box of boxes) {
    const whole = height + (box.tall ? (style.below ?? 0) : 0);
    pdf.setLineWidth(0.15).setDrawColor(GREY.rule).setFillColor(GREY.label, GREY.label, GREY.label);
    if (!style.bare) pdf.rect(box.x, y, box.width, whole, box.label ? 'FD' : 'S');
    if (box.bar) drawBar(pdf, box.bar, box, y + PADDING);
    if (box.tick !== undefined) drawTick(pdf, box, y + PADDING);
    drawLines(pdf, box, y + (box.label || style.middle ? (whole - textHeight(box.lines)) / 2 : PADDING));
  }
}
