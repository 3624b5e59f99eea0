import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button';
import { List } from '../ui/List';
import { t } from './text';

const STEP = 30;

interface Props<T> {
  label: string;
  items: readonly T[];
  /** A `Row` with its key. */
  children: (item: T) => ReactNode;
}

/** Draws a list a part at a time: a cheap phone would freeze over thousands of rows. */
export function LongList<T>({ label, items, children }: Props<T>): ReactNode {
  const [shown, setShown] = useState(STEP);
  if (items.length === 0) return null;
  return (
    <>
      <List label={label}>{items.slice(0, shown).map(children)}</List>
      {items.length > shown && (
        <Button variant="quiet" onClick={() => setShown(shown * 2)}>
          {t('showMore', { shown, total: items.length })}
        </Button>
      )}
    </>
  );
}
