import { Mic, PencilLine, Volume2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { writtenAt } from '../../core/records/record';
import { formatDate } from '../../core/time/zoned';
import { useOptionalSelf } from '../shell/session';
import { Button } from '../ui/Button';
import { Tag } from '../ui/Tag';
import { KICHWA, languageName } from './language-name';
import type { Playable } from './read';
import { t } from './text';

interface Props {
  rendition: Playable;
  adapted: boolean;
  /** The phone's own voice reads it. */
  synthetic: boolean;
  sounding: boolean;
  onEdit?: () => void;
}

/** One language of the message, large enough to read with a megaphone in the other hand. */
export function Words({ rendition, adapted, synthetic, sounding, onEdit }: Props): ReactNode {
  const { language, text, local, voice, sound } = rendition;
  const self = useOptionalSelf();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (sounding) section.current?.scrollIntoView({ block: 'nearest' });
  }, [sounding]);

  function source(): string {
    if (typeof sound === 'string') return t(`source.${sound}`);
    if (!sound || !voice || !self) return t(synthetic ? 'source.phone' : 'source.none');
    const name = self.roster.members.get(voice.author)?.name ?? self.unit.name;
    return t('source.recorded', { name, date: formatDate(writtenAt(voice), self.unit.zone) });
  }

  return (
    <section ref={section} className="loud-language stack tight" aria-label={languageName(language)}>
      <div className="cluster">
        <h2>{languageName(language)}</h2>
        {sounding && <Volume2 />}
        {(local || adapted) && (
          <Tag tone="warning" icon={PencilLine}>
            {t(local ? 'local' : 'adapted')}
          </Tag>
        )}
      </div>
      {text && (
        <p className="loud-words prose" lang={local && language !== KICHWA ? '' : language}>
          {text}
        </p>
      )}
      <div className="loud-source">
        <p className="muted small">{source()}</p>
        {onEdit && (
          <Button icon={Mic} onClick={onEdit}>
            {t(voice ? 'change' : 'record')}
          </Button>
        )}
      </div>
    </section>
  );
}
