import { concat, type Bytes } from '../../core/records/bytes';
import { armour } from '../bundle/armour';
import { crc32 } from '../bundle/crc32';
import { isPacked } from '../bundle/pack';
import { has, readFrame, xorInto, type Frame } from './frames';

export interface Progress {
  have: number;
  need: number;
  /** Once it is whole and its checksum holds. */
  content?: Bytes;
}

type Equation = Pick<Frame, 'mix' | 'data'>;

/** A glimpse of a neighbour's screen must not undo what was read so far. */
const MOST_SEQUENCES = 4;

/** Returns a function to give each code to. It answers with the whole text, or with how far a sequence has got. */
export function codeReader(): (code: string) => string | Progress {
  const collect = collector();
  return (code) => {
    const frame = readFrame(code);
    if (!frame) return code;
    const progress = collect(frame);
    const { content } = progress;
    if (!content) return progress;
    return isPacked(content) ? armour(content) : new TextDecoder().decode(content);
  };
}

/** Returns a function to give frames to, in any order, with any missing or repeated. */
export function collector(): (frame: Frame) => Progress {
  const sequences = new Map<string, Map<number, Equation>>();
  return (frame) => {
    const name = [frame.checksum, frame.length, frame.data.length].join();
    const solved = sequences.get(name) ?? new Map<number, Equation>();
    sequences.delete(name);
    eliminate(solved, frame);
    if (solved.size < frame.blocks) {
      sequences.set(name, solved);
      for (const stale of [...sequences.keys()].slice(0, -MOST_SEQUENCES)) sequences.delete(stale);
      return { have: solved.size, need: frame.blocks };
    }
    const blocks = [...solved].sort(([a], [b]) => a - b).map(([, { data }]) => data);
    const content = concat(blocks).slice(0, frame.length);
    // A misread frame spoils the whole, and the only cure is to start again.
    if (crc32(content) !== frame.checksum) return { have: 0, need: frame.blocks };
    return { have: frame.blocks, need: frame.blocks, content };
  };
}

/** One step of Gauss-Jordan elimination: each equation is kept under a block that no other has in its mix. */
function eliminate(solved: Map<number, Equation>, frame: Frame): void {
  const fresh = { mix: frame.mix, data: frame.data.slice() };
  for (const [block, known] of solved) if (has(fresh.mix, block)) subtract(fresh, known);
  if (fresh.mix === 0n) return;
  const block = fresh.mix.toString(2).length - 1;
  for (const known of solved.values()) if (has(known.mix, block)) subtract(known, fresh);
  solved.set(block, fresh);
}

function subtract(from: Equation, other: Equation): void {
  from.mix ^= other.mix;
  xorInto(from.data, other.data);
}
