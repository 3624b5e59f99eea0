import './steps.css';
import { type ReactNode, useState } from 'react';
import { type Actor, alternatesFor, type DueStep, type Timeline } from '../../../core/activations/steps';
import type { Protocol } from '../../../core/protocols/lookup';
import type { Mechanism } from '../../../core/protocols/pack';
import { inMode } from '../../../core/protocols/scripts';
import type { Stored } from '../../../device/database';
import type { StoredActivation } from '../../../device/read';

import { Disclosure } from '../../ui/Disclosure';
import { Notice } from '../../ui/Notice';
import { useWakeLock } from '../../ui/useWakeLock';
import { AlertScript } from './AlertScript';
import { StepCard } from './StepCard';
import { t } from './text';

interface Props {
  activation: StoredActivation;
  protocol: Protocol;
  timeline: Timeline<Stored>;
  actor: Actor;
}

/** The unit's steps with the next one open, then every script and everyone else's steps, folded. */
export function Steps({ activation, protocol, timeline, actor }: Props): ReactNode {
  const { own, dropped, others } = timeline;
  const next = activation.closing ? undefined : timeline.next;
  const [first] = useState(next?.step.id);
  // Someone reading a script aloud does not touch the screen.
  useWakeLock(next?.due !== undefined);

  const done = own.filter(({ outcome }) => outcome).length;
  const alternates = (due: DueStep): Mechanism[] =>
    activation.closing ? [] : alternatesFor(protocol.pack, due, own, actor);
  // The step just logged goes to the top: its result, what to do if it failed, and the next step are then in view.
  const justLogged = next && next.step.id !== first ? own[own.indexOf(next) - 1] : undefined;
  const folded = (title: string, steps: DueStep<Stored>[]): ReactNode =>
    steps.length > 0 && (
      <Disclosure title={`${title} (${steps.length})`}>
        <ol className="steps">
          {steps.map((due) => (
            <StepCard key={due.step.id} {...{ activation, protocol, due }} place="other" />
          ))}
        </ol>
      </Disclosure>
    );

  return (
    <>
      {own.length === 0 ? (
        <Notice>{t('none')}</Notice>
      ) : (
        <section className="stack tight">
          <h2 className="muted small" aria-live="polite">
            {t('title', { done, total: own.length })}
          </h2>
          <ol className="steps">
            {own.map((due) => (
              <StepCard
                key={due.step.id}
                {...{ activation, protocol, due }}
                place={due === next ? 'next' : 'own'}
                reveal={due === justLogged}
                alternates={alternates(due)}
              />
            ))}
          </ol>
        </section>
      )}
      <div className="stack tight">
        {protocol.procedure.scripts.length > 0 && (
          <Disclosure title={t('scripts')}>
            {protocol.procedure.scripts.map((script) => (
              <AlertScript
                key={script.id}
                {...{ activation, protocol }}
                script={inMode(protocol, script, activation.thread.mode)}
              />
            ))}
          </Disclosure>
        )}
        {folded(t('dropped'), dropped)}
        {folded(t('others'), others)}
      </div>
    </>
  );
}
