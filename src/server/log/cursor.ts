import type { Context } from '../context';
import type { Head } from './append';

/** Where a phone has got to. Phones keep it as text and never look inside. */
export interface Cursor {
  /** It has all that it may read up to this place. */
  position: number;
  /** The end of the log at the last reply, which covers all that the server had acknowledged by then. */
  head: Head;
  /** From `scopeOf`. */
  scope: string;
  /** Its scope changed along with a restore, and the phone has yet to be told. */
  owesScope?: boolean;
}

export function formatCursor({ position, head, scope, owesScope }: Cursor): string {
  return (
    [position.toString(36), head.place.toString(36), head.chain, scope].join('.') + (owesScope ? '!' : '')
  );
}

/** The scope that a cursor was given under, even by a log that is gone. */
export function scopeIn(text: string): string | undefined {
  return /\.([\w-]{8})!?$/.exec(text)?.[1];
}

/** The cursor that a phone sent, or undefined if this log is not the one that gave it. */
export async function recognise({ db, log }: Context, text: string): Promise<Cursor | undefined> {
  const [, position, place, chain = '', scope = '', mark] =
    /^(\w{1,6})\.(\w{1,6})\.([\w-]*)\.([\w-]*)(!?)$/.exec(text) ?? [];
  const head = { place: parseInt(place ?? '', 36), chain };
  const cursor = { position: parseInt(position ?? '', 36), head, scope, owesScope: !!mark };
  if (!(cursor.position <= head.place)) return undefined;

  if (head.place > log.view.head.place) await log.refresh();
  if (head.place > log.view.head.place) return undefined;
  const found =
    head.place === log.view.head.place
      ? log.view.head
      : await db.selectFrom('records').select('chain').where('place', '=', head.place).executeTakeFirst();
  return found?.chain === chain ? cursor : undefined;
}
