import './guide.css';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { personalAlertOf } from '../../core/community/advice';
import { useOptionalSelf, useOwnPack, usePacks } from '../shell/session';
import { Slot } from '../shell/Slot';
import { say } from '../text/language';
import { Button } from '../ui/Button';
import { Screen } from '../ui/Screen';
import { Levels } from './Levels';
import { Pictogram } from './Pictogram';
import { t } from './text';
import { useAdvice } from './useAdvice';

declare module '../shell/manifest' {
  interface Slots {
    /** A compact block, such as the meeting points. It may be drawn with no set-up, and gets 30 mm of the poster. */
    guide: object;
  }
}

/** With more lines of advice than this, the poster is set tighter. */
const ROOMY = 6;

export default function Guide(): ReactNode {
  const self = useOptionalSelf();
  const personal = personalAlertOf(usePacks(), useOwnPack());
  const levels = useAdvice();
  return (
    <Screen title={t('title')} subtitle={self?.unit.name} back={self?.role === 'leader' ? undefined : '/'}>
      <div className={levels.advice.length > ROOMY ? 'guide dense' : 'guide'}>
        {personal && (
          <>
            <section className="guide-personal">
              <h2>
                {t('personal')} <small>{t('where')}</small>
              </h2>
              <ul className="guide-signs">
                {personal.signs.map(({ id, name, text }) => (
                  <li key={id} className="guide-panel">
                    <Pictogram of={id} />
                    <div>
                      <h3>{say(name)}</h3>
                      <p>{say(text)}</p>
                    </div>
                  </li>
                ))}
              </ul>
            </section>
            <div className="guide-orders">
              <section className="guide-panel guide-go">
                <Pictogram of="go" />
                <div>
                  <h2>{t('go')}</h2>
                  <p>{say(personal.action)}</p>
                </div>
              </section>
              <section className="guide-panel">
                <Pictogram of="stay" />
                <div>
                  <h2>{t('stay')}</h2>
                  <ul>
                    {personal.stayAway.map((reason) => (
                      <li key={reason.es}>{say(reason)}</li>
                    ))}
                  </ul>
                </div>
              </section>
            </div>
          </>
        )}
        <div className="guide-local">
          <Slot name="guide" />
        </div>
        <Levels {...levels} />
        {personal && <p className="guide-credit muted small">{say(personal.credit)}</p>}
      </div>
      <Button icon={Printer} onClick={() => print()}>
        {t('print')}
      </Button>
    </Screen>
  );
}
