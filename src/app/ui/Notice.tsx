import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface Props {
  tone?: keyof typeof ICONS;
  title?: string;
  icon?: LucideIcon;
  /** What to do about it: one or two buttons. */
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, icon, action, children }: Props): ReactNode {
  const Icon = icon ?? ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon />
      <div className="stack tight">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {action && <div className="cluster">{action}</div>}
      </div>
    </div>
  );
}

/** Why an action failed, brought into view; nothing while it has not. */
export function Failure({ of: { error } }: { of: { error: string | undefined } }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    place.current?.scrollIntoView({ block: 'nearest' });
  }, [error]);
  if (!error) return null;
  return (
    <div ref={place}>
      <Notice tone="error">{error}</Notice>
    </div>
  );
}
