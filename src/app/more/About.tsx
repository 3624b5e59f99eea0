import type { ReactNode } from 'react';
import { version } from '../../../package.json';
import { usePacks } from '../shell/session';
import { say } from '../text/language';
import { List, Row } from '../ui/List';
import { Notice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { t } from './text';

const LIMITS = ['silent', 'tap', 'locked', 'iphone', 'authority'] as const;
const CREDITS = ['places', 'map', 'icons', 'code'] as const;

export default function About(): ReactNode {
  const packs = usePacks();
  return (
    <Screen title={t('about.title')} subtitle={t('about.version', { version })} back="/more">
      <Notice tone="warning" title={t('about.notRadio')}>
        {t('about.keepRadio')}
      </Notice>
      <Section title={t('about.limits')}>
        <ul className="stack tight">
          {LIMITS.map((limit) => (
            <li key={limit}>{t(`about.limit.${limit}`)}</li>
          ))}
        </ul>
      </Section>
      <Section title={t('about.credits')}>
        <p>{t('about.protocols')}</p>
        <List>
          {packs.map(({ id, name, source }) => (
            <Row key={id} href={`/protocols/${id}`} title={say(name)} detail={source.issuer} />
          ))}
        </List>
        {CREDITS.map((credit) => (
          <p key={credit} className="muted small">
            {t(`about.credit.${credit}`)}
          </p>
        ))}
      </Section>
    </Screen>
  );
}
