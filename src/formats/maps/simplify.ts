import { boxOf, type Position } from '../../core/plan/layer';

/** Fewer points for the same line, by Douglas and Peucker's method. */

const METRES_PER_DEGREE = 111_320;

/** In degrees of latitude. A degree of longitude is never longer, so this errs towards keeping the point. */
function offset([x, y]: Position, [x1, y1]: Position, [x2, y2]: Position): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - x1 - share * dx) ** 2 + (y - y1 - share * dy) ** 2);
}

/** The method is quadratic at worst, as on a zigzag. Keeping every so-manyth point bounds that. */
const STRETCH = 1000;

/** No point that is dropped lies more than `metres` from the line that is left. */
export function simplifyLine(points: readonly Position[], metres: number): Position[] {
  const last = points.length - 1;
  const kept = new Set([last]);
  const spans: [number, number][] = [];
  for (let from = 0; from < last; from += STRETCH) spans.push([from, Math.min(last, from + STRETCH)]);
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    const [start, end] = [points[from], points[to]];
    let [farthest, most] = [0, metres / METRES_PER_DEGREE];
    for (let i = from + 1; i < to; i++) {
      const point = points[i];
      const distance = point && start && end ? offset(point, start, end) : 0;
      if (distance > most) [farthest, most] = [i, distance];
    }
    if (farthest) spans.push([from, farthest], [farthest, to]);
    else kept.add(from);
  }
  return points.filter((_, i) => kept.has(i));
}

/** A hole that collapses is dropped. An outline that collapses, such as an islet's, becomes its box. */
export function simplifyPolygon(
  [outline = [], ...holes]: readonly Position[][],
  metres: number,
): Position[][] {
  const simple = simplifyLine(outline, metres);
  if (simple.length >= 4)
    return [simple, ...holes.map((hole) => simplifyLine(hole, metres)).filter(({ length }) => length >= 4)];
  const [[south, west], [north, east]] = boxOf(outline);
  const box: Position[] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return [outline.length <= box.length ? outline : box];
}
