import type { ReactNode } from 'react';
import type { Mode } from '../../core/records/record';
import { t } from './text';

/** The striped band of a drill or a test; nothing for a real alert. Children follow the word. */
export function ModeBand({ mode, children }: { mode: Mode; children?: ReactNode }): ReactNode {
  if (mode === 'real') return null;
  return (
    <div className={`mode-band ${mode}`}>
      <span>
        <strong>{t(`mode.${mode}`)}</strong> {children}
      </span>
    </div>
  );
}
