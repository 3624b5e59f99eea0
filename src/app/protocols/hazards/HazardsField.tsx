import type { ReactNode } from 'react';
import type { Pack } from '../../../core/protocols/pack';
import { say } from '../../text/language';
import { Checkbox } from '../../ui/Checkbox';
import { Disclosure } from '../../ui/Disclosure';
import { toggled } from '../../ui/toggled';
import { hazardsOf, t } from './words';

interface Props {
  pack: Pack;
  value: string[];
  onChange: (hazards: string[]) => void;
}

/** Which hazards a place or a chain is for. A place that is safe from a tsunami may lie in a lahar's path. */
export function HazardsField({ pack, value, onChange }: Props): ReactNode {
  if (pack.hazards.length < 2 && value.length === 0) return null;
  return (
    <Disclosure title={hazardsOf({ hazards: value }, pack)}>
      <fieldset className="field">
        <legend>{t('label')}</legend>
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
