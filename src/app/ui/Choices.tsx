import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { Level } from '../../core/protocols/pack';
import { FieldError, type Labelled } from './Field';

export interface Choice<T extends string> {
  value: T;
  label: string;
  detail?: string;
  icon?: LucideIcon;
  /** For a choice of alert level. */
  colour?: Level['colour'];
}

interface Props<T extends string> extends Labelled {
  options: readonly Choice<T>[];
  value: T | undefined;
  onChange: (value: T) => void;
  /** `chips` flow in a line; `grid` makes equal tiles; `rows` suits options with a detail. */
  layout?: 'chips' | 'grid' | 'rows';
}

/** One of a few, all in view: radio buttons that a thumb can hit. */
export function Choices<T extends string>(props: Props<T>): ReactNode {
  const { label, hint, error, options, value, onChange, layout = 'chips' } = props;
  const name = useId();
  return (
    <fieldset className="field" aria-describedby={error ? name : undefined}>
      <legend>{label}</legend>
      {hint && <p className="muted small">{hint}</p>}
      <div className={`choices ${layout}`}>
        {options.map(({ icon: Icon, ...option }) => (
          <label key={option.value} className="choice" data-level={option.colour}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span className="choice-face">
              {Icon && <Icon />}
              <span>
                {option.label} {option.detail && <small>{option.detail}</small>}
              </span>
            </span>
          </label>
        ))}
      </div>
      <FieldError id={name} error={error} />
    </fieldset>
  );
}
