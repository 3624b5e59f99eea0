import type { ReactNode } from 'react';
import type { UnitId } from '../../core/records/ids';
import { unitsWithin } from '../../core/trust/tree';
import { navigate } from '../shell/location';
import { useSelf } from '../shell/session';
import { Select } from '../ui/Field';
import { t } from './text';

/** Lets a room look at the directory of a unit below it. A unit with none below sees nothing. */
export function UnitChoice({ unit }: { unit: UnitId }): ReactNode {
  const { roster, unit: own } = useSelf();
  const below = unitsWithin(roster, [own.id])
    .filter(({ id, archived }) => id !== own.id && (!archived || id === unit))
    .map(({ id, name, parent }) => {
      const above = parent === own.id ? undefined : roster.units.get(parent ?? '');
      return { value: id, label: above ? `${above.name} › ${name}` : name };
    })
    .sort((a, b) => a.label.localeCompare(b.label));
  if (below.length === 0) return null;
  return (
    <Select
      label={t('unit')}
      value={unit}
      options={[{ value: own.id, label: t('ownUnit', { name: own.name }) }, ...below]}
      onChange={(id) => navigate(`/directory?unit=${id}`, { replace: true })}
    />
  );
}
