import type { ReactNode } from 'react';
import { t } from '../text';
import type { Bar } from './wording';

const percent = (share: number): string => `${share * 100}%`;

/** Each bar is the time allowed, and its dot the moment when it was done. The words say all that the bars do. */
export function Timeline({ bars, minutes }: { bars: Bar[]; minutes: number }): ReactNode {
  return (
    <figure className="drill-chart small">
      <figcaption className="muted">{t('debrief.legend')}</figcaption>
      <p className="drill-axis muted figures" aria-hidden>
        <span>0</span>
        <span>{minutes / 2}</span>
        <span>{t('minutes', { minutes })}</span>
      </p>
      <ol>
        {bars.map(({ heading, name, outcome, verdict, from, due, done }, i) => (
          <li key={i} data-verdict={verdict}>
            {heading && <h3>{heading}</h3>}
            <p>
              <span>{name}</span> <strong className="figures">{outcome}</strong>
            </p>
            <div className="drill-track" aria-hidden>
              <span style={{ left: percent(from), width: percent(due - from) }} />
              {done !== undefined && <i style={{ left: percent(done) }} />}
            </div>
          </li>
        ))}
      </ol>
    </figure>
  );
}
