import type { ReactNode } from 'react';
import type { Pack } from '../../core/protocols/pack';
import { t } from './text';

/** Whose protocol this is. */
export function Source({ pack: { source } }: { pack: Pack }): ReactNode {
  const date = source.date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
  return (
    <footer className="source stack tight muted small">
      <p>
        <strong>{t('source')}</strong> <cite lang="es">{source.title}</cite>.{' '}
        {t('edition', { issuer: source.issuer, version: source.version, date })}
      </p>
      <p>{t('notEndorsed')}</p>
    </footer>
  );
}
