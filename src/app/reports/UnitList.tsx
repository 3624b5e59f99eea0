import { type ReactNode, useState } from 'react';
import type { UnitReport } from '../../core/reports/unit-report';
import { Button } from '../ui/Button';
import { List, Row } from '../ui/List';
import type { Report } from './read-report';
import { t } from './text';
import { unitName } from './words';

const AT_FIRST = 8;
const AT_A_TIME = 100;

interface Props {
  report: Report;
  label: string;
  units: readonly UnitReport[];
  detail: (unit: UnitReport) => string;
}

/** A few units, and more on request: there may be thousands. */
export function UnitList({ report, label, units, detail }: Props): ReactNode {
  const [shown, setShown] = useState(AT_FIRST);
  if (units.length === 0) return <p className="muted">{t('nothing')}</p>;
  return (
    <>
      <List label={label}>
        {units.slice(0, shown).map((unit) => (
          <Row
            key={unit.row.unit.id}
            title={unitName(report, unit)}
            detail={<span className="prose">{detail(unit)}</span>}
          />
        ))}
      </List>
      {units.length > shown && (
        <Button variant="quiet" onClick={() => setShown(shown + AT_A_TIME)}>
          {t('more', { left: units.length - shown })}
        </Button>
      )}
    </>
  );
}
