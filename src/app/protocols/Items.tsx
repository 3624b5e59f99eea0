import type { ReactNode } from 'react';
import type { Pack } from '../../core/protocols/pack';
import { say } from '../text/language';
import type { Item } from './contents';

export function institutionNames(pack: Pack, ids: readonly string[]): string {
  return pack.institutions
    .filter(({ id }) => ids.includes(id))
    .map(({ name }) => say(name))
    .join(', ');
}

/** Guidelines, activities and duties, under the source's own numbers. */
export function Items({ pack, items }: { pack: Pack; items: readonly Item[] }): ReactNode {
  return items.map(({ number, title, text, institutions }, index) => (
    <div key={index}>
      {(number ?? title) && <strong>{[number, title && say(title)].filter(Boolean).join('. ')}</strong>}
      <p>{say(text)}</p>
      {institutions && <p className="muted small">{institutionNames(pack, institutions)}</p>}
    </div>
  ));
}
