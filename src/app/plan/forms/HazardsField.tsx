import type { ReactNode } from 'react';
import type { Pack } from '../../../core/protocols/pack';
import { hazardsText } from '../../map/words';
import { say } from '../../text/language';
import { Checkbox } from '../../ui/Checkbox';
import { Disclosure } from '../../ui/Disclosure';
import { t } from '../text';
import { toggled } from './fields';

interface Props {
  pack: Pack;
  value: string[];
  onChange: (hazards: string[]) => void;
}

/** A place that is safe from a tsunami may lie in a lahar's path. */
export function HazardsField({ pack, value, onChange }: Props): ReactNode {
  if (pack.hazards.length < 2) return null;
  return (
    <Disclosure title={hazardsText(pack, value) ?? t('hazards.all')}>
      <fieldset className="field">
        <legend>{t('hazards.label')}</legend>
        <div>
          {pack.hazards.map(({ id, name }) => (
            <Checkbox
              key={id}
              label={say(name)}
              checked={value.includes(id)}
              onChange={(on) => onChange(toggled(value, id, on))}
            />
          ))}
        </div>
      </fieldset>
    </Disclosure>
  );
}
