import { CircleAlert, Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useId, useRef } from 'react';

export interface Labelled {
  label: string;
  hint?: string;
  /** What is wrong and how to mend it. The first field to get one takes the focus. */
  error?: string | false;
}

type Control<Tag extends 'input' | 'textarea' | 'select'> = Labelled &
  Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'children'> & {
    value: string;
    onChange: (value: string) => void;
  };

export function FieldError({ id, error }: { id: string; error: Labelled['error'] }): ReactNode {
  const message = useRef<HTMLParagraphElement>(null);
  const shown = Boolean(error);
  useEffect(() => {
    const first = message.current?.closest('form, dialog')?.querySelector('.field-error');
    // The button that was tapped may be a screen away. Someone who is typing is left alone.
    if (first && first === message.current && !document.activeElement?.matches('input, textarea')) {
      first.parentElement?.querySelector<HTMLElement>('input, textarea, select')?.focus();
    }
  }, [shown]);
  if (!error) return null;
  return (
    <p ref={message} id={id} className="field-error" role="alert">
      <CircleAlert />
      {error}
    </p>
  );
}

interface Wiring {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

function Field({
  label,
  hint,
  error,
  children,
}: Labelled & { children: (wiring: Wiring) => ReactNode }): ReactNode {
  const id = useId();
  const described = [hint && `${id}hint`, error && `${id}error`].filter(Boolean).join(' ');
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {hint && (
        <p id={`${id}hint`} className="muted small">
          {hint}
        </p>
      )}
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': described || undefined })}
      <FieldError id={`${id}error`} error={error} />
    </div>
  );
}

export function TextField({ label, hint, error, onChange, ...rest }: Control<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(wiring) => <input {...wiring} {...rest} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  );
}

export function TextArea({ label, hint, error, onChange, ...rest }: Control<'textarea'>): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(wiring) => (
        <textarea rows={3} {...wiring} {...rest} onChange={(event) => onChange(event.target.value)} />
      )}
    </Field>
  );
}

type SelectProps = Control<'select'> & {
  options: readonly { value: string; label: string }[];
  /** Shown while the value is the empty string. */
  placeholder?: string;
};

export function Select({
  label,
  hint,
  error,
  onChange,
  options,
  placeholder,
  ...rest
}: SelectProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(wiring) => (
        <select {...wiring} {...rest} onChange={(event) => onChange(event.target.value)}>
          {placeholder !== undefined && <option value="">{placeholder}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Its label shows as the placeholder. */
export function SearchField({
  label,
  onChange,
  ...rest
}: Omit<Control<'input'>, 'hint' | 'error'>): ReactNode {
  return (
    <div className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        {...rest}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
