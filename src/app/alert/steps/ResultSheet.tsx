import './steps.css';
import type { ReactNode } from 'react';
import { inLogOf } from '../../../core/activations/activation';
import { mechanismsOf, type Outcome } from '../../../core/activations/steps';
import { findProtocol } from '../../../core/protocols/lookup';
import type { Step } from '../../../core/protocols/pack';
import { replacing } from '../../../core/records/corrections';
import { LIMITS } from '../../../core/records/limits';
import type { Stored } from '../../../device/database';
import type { StoredActivation } from '../../../device/read';
import { usePhone, useSelf } from '../../shell/session';
import { say } from '../../text/language';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Select, TextArea } from '../../ui/Field';
import { ModeBand } from '../../ui/ModeBand';
import { Failure, Notice } from '../../ui/Notice';
import { Explained, useAction } from '../../ui/useAction';
import { useDraft } from '../../ui/useDraft';
import { usePacksOf } from '../useProcedure';
import { t as common } from '../work-text';
import { outcomeName, OUTCOMES } from './OutcomeTag';
import { t } from './text';
import { useDamageReport } from './useDamageReport';

export interface ResultTarget {
  /** Left out, with nothing to replace, the sheet asks for a mechanism. */
  step?: Step;
  /** The results that were on screen at the tap. One that arrives later is not overwritten unseen. */
  replaces: Stored<'result'>[];
}

const CHOICES = Object.keys(OUTCOMES) as Outcome[];

/** How a step or a mechanism went. The tap on an outcome saves it. */
export default function ResultSheet({
  activation,
  target: { step, replaces },
  onClose,
}: {
  activation: StoredActivation;
  target: ResultTarget;
  onClose: () => void;
}): ReactNode {
  const phone = usePhone();
  const { unit } = useSelf();
  const packs = usePacksOf(activation);
  const { thread, current } = activation;
  const packId = findProtocol(packs, current.alert.body.procedure)?.pack.id ?? unit.pack;
  const pack = packs.find(({ id }) => id === packId);
  const earlier = replaces.at(-1);
  const [typed, setTyped, clear] = useDraft(
    `result.${earlier?.id ?? `${current.names[0]}.${step?.id ?? ''}`}`,
    {
      note: earlier?.body.note ?? '',
      mechanism: step?.mechanism ?? earlier?.body.mechanism ?? '',
    },
  );
  const asks = !step && !earlier;
  const report = useDamageReport(activation, pack, step);

  const save = useAction(
    async (outcome: Outcome, withdrawn?: true) => {
      if (asks && !typed.mechanism) throw new Explained(t('sheet.noMechanism'));
      await phone.write(...(report && !withdrawn ? [report.draft] : []), {
        kind: 'result',
        ...inLogOf(activation),
        ...(earlier && { about: earlier.about }),
        body: {
          step: step?.id ?? earlier?.body.step,
          mechanism: typed.mechanism || undefined,
          asset: earlier?.body.asset,
          outcome,
          note: typed.note.trim() || undefined,
          pack: earlier?.body.pack ?? pack?.hash,
          replaces: earlier && replacing(replaces),
          withdrawn,
        },
      });
      clear();
      onClose();
    },
    // A step shows its own result, which a toast would cover.
    { done: step ? undefined : common('saved') },
  );

  const mechanism = pack?.mechanisms.find(({ id }) => id === typed.mechanism);
  const usual = pack ? mechanismsOf(pack, { institution: unit.institution }) : [];
  const options = [...new Set([...usual, ...(pack?.mechanisms ?? [])])].map(({ id, name }) => ({
    value: id,
    label: say(name),
  }));
  return (
    <Dialog title={!asks && mechanism ? say(mechanism.name) : t('sheet.title')} onClose={onClose}>
      <ModeBand mode={thread.mode} />
      {step && <p>{say(step.action)}</p>}
      {report && (
        <Notice tone={report.missing > 0 ? 'warning' : 'info'}>
          {t('sheet.report')} {report.missing > 0 && t('sheet.reportGaps', { count: report.missing })}
        </Notice>
      )}
      {earlier && <p className="muted small">{t('sheet.corrects')}</p>}
      {asks && (
        <Select
          label={t('sheet.mechanism')}
          placeholder={t('sheet.choose')}
          options={options}
          value={typed.mechanism}
          onChange={(value) => setTyped({ ...typed, mechanism: value })}
        />
      )}
      <TextArea
        label={t('sheet.note')}
        rows={2}
        maxLength={LIMITS.text}
        value={typed.note}
        onChange={(note) => setTyped({ ...typed, note })}
      />
      <Failure of={save} />
      <div className="stack tight">
        {CHOICES.map((outcome) => (
          <Button
            key={outcome}
            className={`step-outcome ${outcome}`}
            icon={OUTCOMES[outcome].icon}
            busy={save.busy}
            // These open under the finger, so the second half of a double tap must not pick one.
            onClick={({ detail }) => detail < 2 && save.run(outcome)}
          >
            {outcomeName(outcome, !asks && !typed.mechanism && !earlier?.body.asset)}
          </Button>
        ))}
        {earlier && (
          <Button variant="quiet" onClick={() => save.run(earlier.body.outcome, true)}>
            {common('withdraw')}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
