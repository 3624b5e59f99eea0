import { Fragment, type ReactNode } from 'react';

/** Blocks that were made one by one, and never change places. */
export function Blocks({ of: blocks }: { of: readonly ReactNode[] }): ReactNode {
  return blocks.map((block, place) => <Fragment key={place}>{block}</Fragment>);
}
