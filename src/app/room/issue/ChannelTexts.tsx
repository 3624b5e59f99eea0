import { Fragment, type ReactNode } from 'react';
import type { Protocol } from '../../../core/protocols/lookup';
import { fill, type Values } from '../../../core/protocols/scripts';
import type { Mode } from '../../../core/records/record';
import { type ChannelText, channelTexts } from '../../../core/room/message';
import { ScriptLength } from '../../protocols/ScriptLength';
import { say } from '../../text/language';
import { Card } from '../../ui/Card';
import { Disclosure } from '../../ui/Disclosure';
import { Section } from '../../ui/Section';
import { t } from './text';

interface Props {
  protocol: Protocol;
  mode: Mode;
  values: Values;
}

function Wordings({
  protocol: { pack },
  values,
  script,
  mechanisms,
}: Omit<Props, 'mode'> & ChannelText): ReactNode {
  return script.wordings.map(({ language, variant, text: wording }, i) => {
    const { text, parts } = fill(wording, values, pack.blanks);
    return (
      <Fragment key={i}>
        {variant && <p className="muted small">{say(variant.name)}</p>}
        <p className="prose" lang={language}>
          {parts.map((part, j) => (part.missing ? <mark key={j}>{part.text}</mark> : part.text))}
        </p>
        {mechanisms.map((mechanism) => (
          <ScriptLength key={mechanism.id} {...{ text, pack, script, mechanism }} />
        ))}
      </Fragment>
    );
  });
}

/** What each channel will say, as the blanks now stand. */
export function ChannelTexts({ mode, ...shared }: Props): ReactNode {
  const texts = channelTexts(shared.protocol, mode);
  if (texts.length === 0) return null;
  return (
    <Section title={t('channels')}>
      {texts.map((each) => {
        const { id, name, use } = each.script;
        const channels = each.mechanisms.map((mechanism) => say(mechanism.name)).join(', ');
        const body = (
          <>
            {channels && <p className="muted small">{channels}</p>}
            <Wordings {...shared} {...each} />
          </>
        );
        return use === 'cap' || use === 'report' ? (
          <Disclosure key={id} title={say(name)}>
            {body}
          </Disclosure>
        ) : (
          <Card key={id} role="group" aria-label={say(name)}>
            <h3>{say(name)}</h3>
            {body}
          </Card>
        );
      })}
    </Section>
  );
}
