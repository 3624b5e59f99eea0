import { type ReactNode, useState } from 'react';
import {
  formatDateTime,
  formatIso,
  fromWallTime,
  MINUTE,
  type Seconds,
  zoneOffset,
} from '../../../core/time/zoned';
import { useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';
import { Choices } from '../../ui/Choices';
import { TextField } from '../../ui/Field';
import { t } from './text';

const MINUTES_AGO = [2, 5, 10, 30];

/** `datetime-local` speaks in wall time, and the wall is the unit's, whatever zone the phone is set to. */
const toInput = (time: Seconds, zone: string): string =>
  formatIso(time + zoneOffset(time, zone)).slice(0, 16);

function fromInput(text: string, zone: string): Seconds | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = text.split(/\D/).map(Number);
  return year >= 1970 && year <= 9999
    ? Math.max(0, fromWallTime({ year, month, day, hour, minute, second: 0 }, zone))
    : undefined;
}

/** When the level was declared. "Hace 5 min" is fixed at the tap, so a draft that is reopened shows its exact time. */
export function DeclaredField({
  value,
  onChange,
}: {
  value: Seconds | null;
  onChange: (value: Seconds | null) => void;
}): ReactNode {
  const { zone } = useSelf().unit;
  const now = useNow();
  const [choice, setChoice] = useState(value === null ? 'now' : 'exact');
  // A half-typed date is no time yet, and must not be overwritten while it is being typed.
  const [typed, setTyped] = useState<string>();
  const options = [
    { value: 'now', label: t('declared.now') },
    ...MINUTES_AGO.map((minutes) => ({ value: String(minutes), label: t('declared.ago', { minutes }) })),
    { value: 'exact', label: t('declared.exact') },
  ];
  function choose(next: string): void {
    setChoice(next);
    setTyped(undefined);
    onChange(
      next === 'now' ? null : next === 'exact' ? (value ?? now) : Math.max(0, now - Number(next) * MINUTE),
    );
  }
  return (
    <>
      <Choices
        label={t('declared.label')}
        hint={t('declared.hint', { time: formatDateTime(value ?? now, zone) })}
        options={options}
        value={choice}
        onChange={choose}
      />
      {choice === 'exact' && (
        <TextField
          type="datetime-local"
          label={t('declared.time')}
          value={typed ?? toInput(value ?? now, zone)}
          onChange={(text) => {
            setTyped(text);
            onChange(fromInput(text, zone) ?? value);
          }}
        />
      )}
    </>
  );
}
