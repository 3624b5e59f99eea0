import { type ReactNode, useState } from 'react';
import type { UnitId } from '../../core/records/ids';
import { matches } from '../../core/text/search';
import { lineage, unitsWithin } from '../../core/trust/tree';
import { useSelf } from '../shell/session';
import { Checkbox } from '../ui/Checkbox';
import { SearchField } from '../ui/Field';
import { t } from './text';

const SHOWN = 40;

/** The room's own unit and those below it. Choosing one chooses all that it holds. */
export function UnitPicker({
  value,
  onChange,
}: {
  value: UnitId[];
  onChange: (units: UnitId[]) => void;
}): ReactNode {
  const { roster, unit: own } = useSelf();
  const [search, setSearch] = useState('');
  const all = unitsWithin(roster, [own.id])
    .filter(({ id, archived }) => !archived && !roster.adopted.has(id))
    .map((unit) => {
      const above = lineage(roster, unit.id).slice(1);
      const names = above.map((id) => roster.units.get(id)?.name ?? '');
      return { unit, above, parent: names[0], path: [...names.toReversed(), unit.name].join(' / ') };
    })
    .sort((a, b) => a.path.localeCompare(b.path));
  const found = all.filter(({ path }) => matches(path, search));

  return (
    <fieldset className="field stack tight">
      <legend>{t('units.label')}</legend>
      {all.length > 8 && <SearchField label={t('units.search')} value={search} onChange={setSearch} />}
      <div>
        {found.map(({ unit, above, parent }, i) => {
          const implied = above.some((id) => value.includes(id));
          const chosen = value.includes(unit.id);
          return (
            (i < SHOWN || chosen) && (
              <Checkbox
                key={unit.id}
                label={unit.name}
                hint={unit.id === own.id ? t('units.all') : parent}
                checked={implied || chosen}
                disabled={implied}
                onChange={(checked) =>
                  onChange(checked ? [...value, unit.id] : value.filter((id) => id !== unit.id))
                }
              />
            )
          );
        })}
      </div>
      {found.length > SHOWN && <p className="muted small">{t('units.more')}</p>}
    </fieldset>
  );
}
