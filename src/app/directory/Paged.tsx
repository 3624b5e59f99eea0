import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button';
import { List } from '../ui/List';
import { t } from './text';

const PAGE = 60;

interface Props<Item> {
  label: string;
  items: readonly Item[];
  children: (item: Item) => ReactNode;
}

/** A long list a page at a time: a cheap phone takes seconds to draw a thousand rows. */
export function Paged<Item>({ label, items, children }: Props<Item>): ReactNode {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <List label={label}>{items.slice(0, shown).map(children)}</List>
      {items.length > shown && (
        <Button onClick={() => setShown(shown * 2)}>{t('showMore', { count: items.length - shown })}</Button>
      )}
    </>
  );
}
