import type { ReactNode } from 'react';
import { useOwnPack, usePacks } from '../shell/session';
import { say } from '../text/language';
import { Select } from '../ui/Field';
import { LevelBadge } from '../ui/LevelBadge';
import { t } from './text';
import type { ChosenAdvice } from './useAdvice';

/** What each level asks of people. */
export function Levels({ pack, hazard, advice, choose }: ChosenAdvice): ReactNode {
  const packs = usePacks();
  const own = useOwnPack();
  return (
    <section className={hazard ? 'guide-levels' : 'guide-levels no-print'}>
      <h2>
        {t('levels')} {hazard && <small>{say(hazard.name)}</small>}
      </h2>
      <div className="stack no-print">
        {!own && (
          <Select
            label={t('pack')}
            placeholder={t('choose')}
            options={packs.map(({ id, name }) => ({ value: id, label: say(name) }))}
            value={pack?.id ?? ''}
            onChange={(id) => choose({ pack: id })}
          />
        )}
        {pack && hazard && pack.hazards.length > 1 && (
          <Select
            label={t('hazard')}
            options={pack.hazards.map(({ id, name }) => ({ value: id, label: say(name) }))}
            value={hazard.id}
            onChange={(id) => choose({ hazard: id })}
          />
        )}
      </div>
      <ul className="guide-advice">
        {advice.map(({ levels, sentences }) => (
          <li key={levels[0]?.id}>
            <div className="guide-badges">
              {levels.map((level) => (
                <LevelBadge key={level.id} level={level} />
              ))}
            </div>
            <p>
              {sentences.map((sentence) => (
                <span key={sentence.es}>{say(sentence)} </span>
              ))}
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
