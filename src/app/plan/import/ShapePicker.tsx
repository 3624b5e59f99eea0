import { type ReactNode, useState } from 'react';
import type { Shape } from '../../../core/plan/layer';
import { matches } from '../../../core/text/search';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { SearchField } from '../../ui/Field';
import { toggled } from '../../ui/toggled';
import { t } from '../text';

/** A national file has a thousand municipalities. The rest are reached by searching. */
const SHOWN = 30;

interface Props {
  shapes: readonly Shape[];
  chosen: readonly Shape[];
  onChange: (chosen: Shape[]) => void;
}

export function ShapePicker({ shapes, chosen, onChange }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const found = shapes
    .map((shape, i) => ({ shape, i, name: shape.properties.name || t('import.unnamed', { number: i + 1 }) }))
    .filter(({ name }) => matches(name, query));
  const [ticked, inView] = [new Set(chosen), new Set(found.map(({ shape }) => shape))];
  const isAll = found.every(({ shape }) => ticked.has(shape));
  return (
    <div>
      {shapes.length > SHOWN && <SearchField label={t('import.search')} value={query} onChange={setQuery} />}
      {found.length > 2 && (
        <Button
          variant="quiet"
          onClick={() => onChange(shapes.filter((shape) => (inView.has(shape) ? !isAll : ticked.has(shape))))}
        >
          {t(isAll ? 'import.untick' : 'import.tick', { number: found.length })}
        </Button>
      )}
      {found.slice(0, SHOWN).map(({ shape, i, name }) => (
        <Checkbox
          key={i}
          label={name}
          checked={ticked.has(shape)}
          onChange={(on) => onChange(toggled(chosen, shape, on))}
        />
      ))}
      {found.length > SHOWN && (
        <p className="muted small">{t('import.more', { number: found.length - SHOWN })}</p>
      )}
    </div>
  );
}
