import type { ReactNode } from 'react';
import type { Pack } from '../../core/protocols/pack';
import { say } from '../text/language';
import { t } from './text';

/** Whose protocol this is. `full` adds the pack's notes on its transcription. */
export function Source({ pack: { source }, full }: { pack: Pack; full?: boolean }): ReactNode {
  const date = source.date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
  return (
    <footer className="source stack tight muted small">
      <p>
        <strong>{t('source')}</strong> <cite lang="es">{source.title}</cite>.{' '}
        {t('edition', { issuer: source.issuer, version: source.version, date })}
      </p>
      <p>{t('notEndorsed')}</p>
      {full && (
        <ul>
          {source.notes.map((note) => (
            <li key={note.es}>{say(note)}</li>
          ))}
        </ul>
      )}
    </footer>
  );
}
