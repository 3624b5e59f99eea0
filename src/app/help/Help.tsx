import './help.css';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import es from '../../../locales/es/help-sheets.json';
import { navigate } from '../shell/location';
import { useOptionalSelf } from '../shell/session';
import { defineText } from '../text/define';
import { roleName } from '../text/terms';
import { Button } from '../ui/Button';
import { Choices } from '../ui/Choices';
import { Notice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { t as tRow } from './text';

const t = defineText('help-sheets', es);

const READERS = ['staff', 'leader', 'trainer'] as const;
const PARTS = ['main', 'trouble', 'before'] as const;

/** Each line of the text is an item, and what is «quoted» is a name on the screen. */
function items(text: string): ReactNode {
  return text
    .split('\n')
    .map((line) => (
      <li key={line}>
        {line.split(/[«»]/).map((piece, i) => (i % 2 ? <strong key={i}>{piece}</strong> : piece))}
      </li>
    ));
}

/** What each role needs to know, on one sheet of paper. */
export default function Help(): ReactNode {
  const self = useOptionalSelf();
  const asked = useParams().reader ?? self?.role;
  const reader = READERS.find((each) => each === asked) ?? 'staff';
  return (
    <Screen title={tRow('title')} subtitle={roleName(reader)} back={self ? '/more' : '/'}>
      <div className="no-print">
        <Choices
          label={t('reader')}
          options={READERS.map((value) => ({ value, label: t(`${value}.name`) }))}
          value={reader}
          onChange={(value) => navigate(`/help/${value}`, { replace: true })}
        />
      </div>
      <div className="help stack">
        {PARTS.map((part) => {
          const Items = part === 'main' ? 'ol' : 'ul';
          return (
            <Section key={part} title={t(`${reader}.${part}.title`)}>
              <Items>{items(t(`${reader}.${part}.lines`))}</Items>
            </Section>
          );
        })}
        <Notice title={t('limit')}>{t(`${reader}.limit`)}</Notice>
      </div>
      <Button icon={Printer} onClick={() => print()}>
        {t('print')}
      </Button>
    </Screen>
  );
}
