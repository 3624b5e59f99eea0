import type { ReactNode } from 'react';

interface Props {
  label: ReactNode;
  hint?: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, onChange, ...rest }: Props): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.target.checked)} />
      <span className="row-text">
        {label} {hint && <span className="muted small">{hint}</span>}
      </span>
    </label>
  );
}
