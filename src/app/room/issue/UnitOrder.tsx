import { ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelf } from '../../shell/session';
import { Button } from '../../ui/Button';
import { Row } from '../../ui/List';
import { Paged } from '../../ui/Paged';
import { t } from './text';
import type { Choosing } from './UnitTree';

/** The chosen units in their order of priority. */
export function UnitOrder({ value, onChange }: Choosing): ReactNode {
  const { units } = useSelf().roster;
  return (
    <Paged label={t('units.order')} items={value}>
      {(id) => {
        const place = value.indexOf(id);
        const name = units.get(id)?.name ?? '?';
        const others = value.filter((other) => other !== id);
        const raised = [...others.slice(0, place - 1), id, ...others.slice(place - 1)];
        const buttons = (
          <span className="cluster">
            {place > 0 && (
              <Button
                variant="quiet"
                icon={ArrowUp}
                aria-label={t('units.raise', { name })}
                onClick={() => onChange(raised)}
              />
            )}
            <Button
              variant="quiet"
              icon={X}
              aria-label={t('units.remove', { name })}
              onClick={() => onChange(others)}
            />
          </span>
        );
        return <Row key={id} title={`${place + 1}. ${name}`} end={buttons} />;
      }}
    </Paged>
  );
}
