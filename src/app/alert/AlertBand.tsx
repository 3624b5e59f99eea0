import type { ReactNode } from 'react';
import type { Mode } from '../../core/records/record';
import { exercise } from '../shell/exercise';
import { ModeBand } from '../ui/ModeBand';
import { useValue } from '../ui/value';

/** The band of a screen about one drill or test, unless the whole app is already wearing it. */
export function AlertBand({ mode }: { mode: Mode }): ReactNode {
  if (useValue(exercise) === mode || mode === 'real') return null;
  return (
    <div className="alert-band">
      <ModeBand mode={mode} />
    </div>
  );
}
