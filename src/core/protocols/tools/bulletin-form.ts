import type { Member } from '../extensions';
import type { Pack } from '../pack';
import type { Values } from '../scripts';

/** What a bulletin takes from the one before it. An assessment or a sea level would pass for new, so is left out. */
export function repeatedValues({ bulletinForm, quakeBlanks }: Pack, previous: Values): Values {
  const repeated = [...(bulletinForm?.repeated ?? []), ...Object.values(quakeBlanks ?? {})];
  return Object.fromEntries(Object.entries(previous).filter(([id]) => repeated.includes(id)));
}

/** The countries that still owe the sender a confirmation of one bulletin. */
export function unconfirmedMembers(
  members: readonly Member[],
  sender: string,
  confirmed: readonly string[],
): Member[] {
  return members.filter(({ country }) => country !== sender && !confirmed.includes(country));
}
