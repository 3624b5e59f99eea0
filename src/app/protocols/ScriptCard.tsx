import './script.css';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Protocol } from '../../core/protocols/lookup';
import type { Mechanism, Pack, Wording } from '../../core/protocols/pack';
import { blanksOf, type ScriptInMode, type Values } from '../../core/protocols/scripts';
import { isReserved } from '../../core/protocols/tools/reserved';
import type { Mode } from '../../core/records/record';
import { say } from '../text/language';
import { Card } from '../ui/Card';
import { Disclosure } from '../ui/Disclosure';
import { ModeBand } from '../ui/ModeBand';
import { Notice } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import { useDraft } from '../ui/useDraft';
import { BlankField } from './BlankField';
import { t } from './script-text';
import { ScriptWording } from './ScriptWording';

/** A text as it left the app. */
export interface Sent {
  text: string;
  adapted: boolean;
}

export interface ScriptCardProps {
  pack: Pack;
  /** The procedure that it is used in, if any. */
  protocol?: Protocol;
  /** From `scriptsFor` or `inMode`, which choose a drill's own tone. */
  script: ScriptInMode;
  mode: Mode;
  /** What it goes out by, for the limit on its length. */
  mechanism?: Mechanism;
  /** What is already known: the alert's own blanks over the automatic ones. */
  values: Values;
  /**
   * Cards with the same key share what is typed, and keep it when the tab is killed. Name the alert's
   * revision, so that nothing typed for one alert reaches another.
   */
  draftKey: string;
  /** For a card under a heading that already names the script. */
  untitled?: boolean;
  /** For a report that is nearly all blanks: its fields come first, and the text that they make after. */
  isForm?: boolean;
  onSent?: (sent: Sent) => void;
}

/** A script in all its languages and variants at once, so that none is sent because it was the default. */
export function ScriptCard(props: ScriptCardProps): ReactNode {
  const { pack, protocol, script, mode, values: known, draftKey, untitled, isForm } = props;
  const [typed, setTyped] = useDraft<Values>(`blanks.${draftKey}`, {});
  const values = { ...known, ...typed };

  const field = (id: string): ReactNode => (
    <BlankField
      key={id}
      blank={pack.blanks[id] ?? { kind: 'text', label: { es: id, en: id } }}
      value={values[id] ?? ''}
      onChange={(value) => setTyped((current) => ({ ...current, [id]: value }))}
    />
  );
  const reserved = protocol ? isReserved(protocol, script) : pack.reservedScripts?.includes(script.id);
  const blanks = blanksOf(script);
  const given = blanks.filter((id) => known[id]?.trim());
  const asked = blanks.filter((id) => !given.includes(id));
  const firstToUse = (id: string): Wording | undefined =>
    script.wordings.find(({ text }) => blanksOf(text).includes(id));

  return (
    <Card className="script">
      <ModeBand mode={mode} />
      {!untitled && <strong>{say(script.name)}</strong>}
      {reserved && (
        <Tag tone="warning" icon={Lock}>
          {t('reserved')}
        </Tag>
      )}
      {script.noOwnTone && <Notice tone="warning">{t('noOwnTone')}</Notice>}
      {isForm && asked.map(field)}
      {script.wordings.map((wording) => (
        <ScriptWording key={wording.text} {...props} wording={wording} values={values}>
          {!isForm && asked.filter((id) => firstToUse(id) === wording).map(field)}
        </ScriptWording>
      ))}
      {given.length > 0 && <Disclosure title={t('change')}>{given.map(field)}</Disclosure>}
    </Card>
  );
}
