import { type ReactNode, useState } from 'react';
import { Button } from './Button';
import { List } from './List';
import { t } from './text';

const PAGE = 30;

interface Props<Item> {
  label: string;
  items: readonly Item[];
  children: (item: Item, place: number) => ReactNode;
}

/** A long list a page at a time: a cheap phone takes seconds to draw a thousand rows. */
export function Paged<Item>({ label, items, children }: Props<Item>): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (items.length === 0) return null;
  return (
    <>
      <List label={label}>{items.slice(0, shown).map(children)}</List>
      {items.length > shown && (
        <Button onClick={() => setShown(shown * 2)}>{t('showMore', { count: items.length - shown })}</Button>
      )}
    </>
  );
}
