import type { ReactNode } from 'react';
import type { Mode } from '../../../core/records/record';
import { Choices } from '../../ui/Choices';
import { t } from './text';

interface Props {
  modes: readonly Mode[];
  value: Mode | '';
  onChange: (mode: Mode) => void;
}

export function ModeField({ modes, value, onChange }: Props): ReactNode {
  const options = modes.map((mode) => ({
    value: mode,
    label: t(`mode.${mode}`),
    detail: t(`modeDetail.${mode}`),
  }));
  return (
    <Choices
      label={t('modeLabel')}
      layout="rows"
      options={options}
      value={value || undefined}
      onChange={onChange}
    />
  );
}
