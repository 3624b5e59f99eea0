import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  tone?: 'neutral' | 'good' | 'warning' | 'error';
  icon?: LucideIcon;
  children: ReactNode;
}

/** A word of state, in soft colours that cannot be taken for an alert level. */
export function Tag({ tone = 'neutral', icon: Icon, children }: Props): ReactNode {
  return (
    <span className={`tag ${tone}`}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}
