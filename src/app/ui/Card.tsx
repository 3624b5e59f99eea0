import type { ComponentProps, ReactNode } from 'react';

/** A surface whose children are spaced as a stack. With `data-level`, its edge takes that colour. */
export function Card({ className = '', ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={`card stack ${className}`} {...rest} />;
}
