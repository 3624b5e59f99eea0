import type { ReactNode } from 'react';
import { LIMITS } from '../../core/records/limits';
import { TextField } from '../ui/Field';
import { t } from './text';

interface Props {
  value: string;
  onChange: (name: string) => void;
  /** Whether to say that it is missing. */
  checked: boolean;
}

export function NameField({ checked, ...field }: Props): ReactNode {
  return (
    <TextField
      label={t('name.label')}
      hint={t('name.hint')}
      autoComplete="name"
      maxLength={LIMITS.line}
      error={checked && !field.value.trim() && t('name.missing')}
      {...field}
    />
  );
}
