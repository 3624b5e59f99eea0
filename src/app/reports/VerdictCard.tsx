import { type ReactNode, useState } from 'react';
import { inLogOf } from '../../core/activations/activation';
import { replacing } from '../../core/records/corrections';
import { LIMITS } from '../../core/records/limits';
import { nameIn } from '../alert/heading';
import { usePhone } from '../shell/session';
import { Button } from '../ui/Button';
import { Card } from '../ui/Card';
import { Choices } from '../ui/Choices';
import { Facts } from '../ui/Facts';
import { TextArea } from '../ui/Field';
import { Failure } from '../ui/Notice';
import { useAction } from '../ui/useAction';
import { useDraft } from '../ui/useDraft';
import type { Report } from './read-report';
import { t } from './text';
import { verdictFacts } from './words';

const ANSWERS = ['yes', 'no'] as const;

interface Typed {
  answer?: (typeof ANSWERS)[number];
  observations: string;
}

function VerdictForm({ report, onDone }: { report: Report; onDone: () => void }): ReactNode {
  const phone = usePhone();
  const { board, verdicts, figures } = report;
  const last = verdicts.at(-1)?.body;
  const [typed, setTyped, clear] = useDraft<Typed>(`verdict.${nameIn(board.situation)}`, {
    observations: last?.observations ?? '',
  });
  const [tried, setTried] = useState(false);
  const close = (): void => {
    clear();
    onDone();
  };
  const save = useAction(
    async () => {
      const body = {
        successful: typed.answer === 'yes',
        observations: typed.observations.trim() || undefined,
        knew: figures.counts,
        replaces: last && replacing(verdicts),
      };
      await phone.write({ kind: 'verdict', ...inLogOf(board.situation), body });
      close();
    },
    { done: t('verdict.saved') },
  );
  return (
    <Card>
      <Choices
        label={t('verdict.question')}
        options={ANSWERS.map((value) => ({ value, label: t(`verdict.${value}`) }))}
        value={typed.answer}
        error={tried && !typed.answer ? t('verdict.choose') : undefined}
        onChange={(answer) => setTyped({ ...typed, answer })}
      />
      <TextArea
        label={t('verdict.observations')}
        value={typed.observations}
        maxLength={LIMITS.text}
        onChange={(observations) => setTyped({ ...typed, observations })}
      />
      <Failure of={save} />
      <div className="cluster fill">
        <Button busy={save.busy} onClick={() => (typed.answer ? save.run() : setTried(true))}>
          {t('verdict.save')}
        </Button>
        {last && (
          <Button variant="quiet" onClick={close}>
            {t('verdict.keep')}
          </Button>
        )}
      </div>
    </Card>
  );
}

/** The product adds up the results and never judges them: the operator does. */
export function VerdictCard({ report }: { report: Report }): ReactNode {
  const [changing, setChanging] = useState(false);
  if (changing || report.verdicts.length === 0)
    return <VerdictForm report={report} onDone={() => setChanging(false)} />;
  return (
    <Card>
      {report.verdicts.map((verdict) => (
        <Facts
          key={verdict.id}
          items={verdictFacts(report, [verdict]).map(([name, value]) => [
            name,
            <span className="prose">{value}</span>,
          ])}
        />
      ))}
      <Button onClick={() => setChanging(true)}>{t('verdict.change')}</Button>
    </Card>
  );
}
