import type { Label } from '../protocols/label';
import { fold, matches } from '../text/search';
import type { Contact } from './directory';

/** By any of their words, or by a number as it is dialled at home: "099 123" finds +59399123…. */
export function searchContacts(contacts: Iterable<Contact>, query: string): Contact[] {
  const digits = /^[\d\s()+-]+$/.test(query) ? query.replace(/\D/g, '').replace(/^0+(?=.)/, '') : '';
  return [...contacts].filter(
    ({ name, role, institution, callSign, email, note, phones }) =>
      matches([name, role, institution, callSign, email, note].join(' '), query) ||
      (digits !== '' && phones.some(({ number }) => number.replace(/\D/g, '').includes(digits))),
  );
}

/** Who holds one of a pack's roles. "Alcalde o alcaldesa" is held by an "ALCALDESA". */
export function holderOf(contacts: Iterable<Contact>, { es, en }: Label): Contact | undefined {
  const names = new Set([es, en, ...(/^(\S+) o (\S+)$/.exec(es)?.slice(1) ?? [])].map(fold));
  return [...contacts].find(({ name, role = '' }) => names.has(fold(role)) || names.has(fold(name)));
}
