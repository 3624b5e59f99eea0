import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Anchor } from './Button';

/** Holds `Row`s. */
export function List({ label, children }: { label?: string; children: ReactNode }): ReactNode {
  return (
    <ul className="list" aria-label={label}>
      {children}
    </ul>
  );
}

interface RowProps {
  title: ReactNode;
  detail?: ReactNode;
  icon?: LucideIcon;
  /** A badge or a value at the end; or a button, if the row itself has no `href` or `onClick`. */
  end?: ReactNode;
  href?: string;
  onClick?: () => void;
}

export function Row({ title, detail, icon: Icon, end, href, onClick }: RowProps): ReactNode {
  const content = (
    <>
      {Icon && <Icon />}
      <span className="row-content">
        <span className="row-text">
          <span className="row-title">{title}</span> {detail && <span className="muted small">{detail}</span>}
        </span>{' '}
        {end}
      </span>
      {(href ?? onClick) && <ChevronRight className="muted" />}
    </>
  );
  return (
    <li>
      {href ? (
        <Anchor className="row" href={href} onClick={onClick}>
          {content}
        </Anchor>
      ) : onClick ? (
        <button className="row" type="button" onClick={onClick}>
          {content}
        </button>
      ) : (
        <div className="row">{content}</div>
      )}
    </li>
  );
}
