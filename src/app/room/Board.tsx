import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { during } from '../../core/activations/activation';
import { lastClarification } from '../../core/activations/clarification';
import { isTimeDoubtful } from '../../core/activations/logbook';
import { findProtocol } from '../../core/protocols/lookup';
import { ofKind, writtenAt } from '../../core/records/record';
import { formatDate, formatTime } from '../../core/time/zoned';
import type { Stored } from '../../device/database';
import { AlertBand } from '../alert/AlertBand';
import { AlertHead } from '../alert/AlertHead';
import { Whereabouts } from '../alert/Byline';
import { nameIn } from '../alert/heading';
import { AlertNotFound } from '../alert/NamedActivation';
import { OutcomeTag } from '../alert/steps/OutcomeTag';
import { usePacks, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { say } from '../text/language';
import { ButtonLink } from '../ui/Button';
import { Card } from '../ui/Card';
import { List, Row } from '../ui/List';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { Tag } from '../ui/Tag';
import { readIssuedThread, readResponses, type Response } from './read';
import { t } from './text';

function UnitResponse({ unit, activation }: Response): ReactNode {
  const { roster } = useSelf();
  const packs = usePacks();
  const { current, log, receipt, closing } = activation;
  const protocol = findProtocol(packs, current.alert.body.procedure);
  const pack = protocol?.pack ?? packs.find(({ id }) => id === unit.pack);
  const asked = !receipt && lastClarification(activation);
  /** When it was done there, and not when it got here. */
  const stamp = (record: Stored): string =>
    [
      `${formatDate(writtenAt(record), unit.zone)} ${formatTime(writtenAt(record), unit.zone, { seconds: true })}`,
      isTimeDoubtful(record) && t('board.doubtful'),
      roster.members.get(record.author)?.name,
    ]
      .filter(Boolean)
      .join(' · ');

  return (
    <Card role="group" aria-label={unit.name}>
      <div className="cluster spread">
        <h3>{unit.name}</h3>
        <Tag tone={receipt ? 'good' : asked ? 'warning' : 'error'}>
          {t(receipt ? 'board.confirmed' : asked ? 'board.asked' : 'board.silent')}
        </Tag>
      </div>
      <List>
        {asked && <Row title={t('board.clarification')} detail={stamp(asked)} />}
        {receipt && <Row title={t('board.receipt')} detail={stamp(receipt)} />}
        {ofKind(during(current, log), 'result').map((result) => {
          const { step, mechanism, outcome, note } = result.body;
          const name =
            pack?.mechanisms.find(({ id }) => id === mechanism)?.name ??
            protocol?.procedure.timeline.find(({ id }) => id === step)?.action;
          return (
            <Row
              key={result.id}
              title={name ? say(name) : (mechanism ?? step)}
              detail={[stamp(result), note].filter(Boolean).join(' · ')}
              end={<OutcomeTag outcome={outcome} />}
            />
          );
        })}
        {closing && <Row title={t('board.closed')} detail={stamp(closing)} />}
      </List>
    </Card>
  );
}

/** One issued alert, with each unit's receipt and results. */
export default function Board(): ReactNode {
  const self = useSelf();
  const packs = usePacks();
  const { name = '' } = useParams();
  const found = useLive(
    async (phone) => {
      const situation = await readIssuedThread(phone, name);
      if (!situation) return null;
      const record = await phone.db.records.get(situation.current.alert.id);
      return { situation, record, responses: await readResponses(phone, situation, self) };
    },
    [name, self],
  );
  if (!found) return found === null && <AlertNotFound />;
  const { situation, record, responses } = found;
  const update = `/issue/${nameIn(situation)}/update`;
  const confirmed = responses.filter(({ activation }) => activation.receipt).length;

  return (
    <>
      <AlertBand mode={situation.thread.mode} />
      <Screen
        title={t('board.title')}
        subtitle={record && <Whereabouts record={record} />}
        back="/issue"
        action={
          !situation.current.alert.body.ends && (
            <>
              <ButtonLink href={update}>{t('board.update')}</ButtonLink>
              <ButtonLink href={`${update}?cancel`}>{t('board.cancel')}</ButtonLink>
            </>
          )
        }
      >
        <AlertHead situation={situation} packs={packs} />
        <Section title={t('board.count', { confirmed, total: responses.length })}>
          {responses.map((response) => (
            <UnitResponse key={response.unit.id} {...response} />
          ))}
        </Section>
      </Screen>
    </>
  );
}
