import { ChartGantt, Eye, QrCode, ScanLine, Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Run } from '../../../core/drills/runs';
import { stateAt } from '../../../core/drills/schedule';
import { formatDateTime, formatTime, HOUR, MINUTE } from '../../../core/time/zoned';
import { codeOf } from '../../../device/drills/code';
import { resultsOf } from '../../../device/drills/results';
import { AlertBand } from '../../alert/AlertBand';
import { usePacks, usePhone, useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';
import { say } from '../../text/language';
import { Button, ButtonLink } from '../../ui/Button';
import { List, Row } from '../../ui/List';
import { Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { Section } from '../../ui/Section';
import { CodeDialog } from '../CodeDialog';
import { t } from '../text';
import { injectName, stopwatch } from '../words';
import { Controls } from './Controls';
import { ObservationDialog } from './ObservationDialog';

/** One run: its controls for the trainer, and for everyone else a way to observe and to hand in. */
export function RunScreen({ run }: { run: Run }): ReactNode {
  const [phone, self, packs, now] = [usePhone(), useSelf(), usePacks(), useNow() - run.skew];
  const [open, setOpen] = useState<'code' | 'results' | 'observation'>();
  const close = (): void => setOpen(undefined);
  const { id, schedule, plan, grant } = run;
  const [state, name] = [stateAt(schedule, now), say(plan.scenario.name)];
  const leads = run.trainer === self.key;
  const { zone } = self.unit;
  const debrief = `/drills/run/${id}/debrief`;

  // Only the trainer and the observers may see what is coming.
  const script = [...schedule.timed, ...schedule.held.map((inject) => ({ inject, at: undefined }))];
  const whenOf = (at: number | undefined): string | undefined => {
    if (at === undefined) return undefined;
    return at > now && at - now < HOUR
      ? t('run.in', { time: stopwatch(at - now) })
      : formatTime(at + run.skew, zone);
  };
  const action = leads ? (
    state === 'over' ? (
      <ButtonLink href={debrief} variant="primary" icon={ChartGantt}>
        {t('debrief.title')}
      </ButtonLink>
    ) : (
      <Button variant="primary" icon={QrCode} onClick={() => setOpen('code')}>
        {t('run.code')}
      </Button>
    )
  ) : (
    state !== 'waiting' && (
      <Button variant="primary" icon={Send} onClick={() => setOpen('results')}>
        {t('run.handIn')}
      </Button>
    )
  );

  return (
    <>
      <AlertBand mode="drill" />
      <Screen
        title={name}
        subtitle={`${t(`state.${state}`)} · ${formatDateTime(schedule.starts + run.skew, zone)}`}
        back="/drills"
        action={action}
      >
        {!leads && state === 'waiting' && <Notice>{t('run.waiting')}</Notice>}
        {plan.realCalls && state !== 'over' && <Notice tone="warning">{t('run.realCalls')}</Notice>}
        {leads && state !== 'over' && <Controls run={run} now={now} />}
        {leads && run.controls.length > 0 && <p className="muted small">{t('run.showAgain')}</p>}
        <List>
          {leads && state === 'over' && (
            <Row icon={QrCode} title={t('run.code')} onClick={() => setOpen('code')} />
          )}
          {(leads || grant) && (
            <Row icon={ScanLine} title={t(leads ? 'run.gather' : 'run.scan')} href="/receive" />
          )}
          <Row icon={Eye} title={t('observe.title')} onClick={() => setOpen('observation')} />
          {(leads ? state !== 'over' : state === 'over' || self.role === 'trainer') && (
            <Row icon={ChartGantt} title={t('debrief.title')} href={debrief} />
          )}
        </List>
        {(leads || grant?.body.observer || (self.role === 'trainer' && !grant)) && (
          <Section title={t('run.script')}>
            <List>
              {script.map(({ inject, at }) => (
                <Row
                  key={inject.id}
                  title={injectName(inject, packs)}
                  detail={say(inject.text)}
                  end={<span className="figures small">{whenOf(at)}</span>}
                />
              ))}
            </List>
          </Section>
        )}
        {open === 'code' && (
          <CodeDialog
            title={t('run.code')}
            advice={t('run.codeAdvice')}
            label={name}
            make={() => codeOf(phone, id)}
            // It tells the trainer's time, by which phones with no signal set theirs.
            edition={Math.floor(now / MINUTE)}
            onClose={close}
          />
        )}
        {open === 'results' && (
          <CodeDialog
            title={t('run.handIn')}
            advice={t('run.handInAdvice')}
            label={`${self.unit.name} ${self.name}`}
            make={() => resultsOf(phone, id)}
            onClose={close}
          />
        )}
        {open === 'observation' && <ObservationDialog run={run} onClose={close} />}
      </Screen>
    </>
  );
}
