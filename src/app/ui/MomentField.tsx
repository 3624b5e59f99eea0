import { type ReactNode, useState } from 'react';
import { formatIso, fromWallTime, type Seconds, zoneOffset } from '../../core/time/zoned';
import { type Labelled, TextField } from './Field';

/** `datetime-local` speaks in wall time, and the wall is the unit's, whatever zone the phone is set to. */
const toInput = (time: Seconds, zone: string): string =>
  formatIso(time + zoneOffset(time, zone)).slice(0, 16);

export function fromInput(text: string, zone: string): Seconds | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = text.split(/\D/).map(Number);
  return year >= 1970 && year <= 9999
    ? Math.max(0, fromWallTime({ year, month, day, hour, minute, second: 0 }, zone))
    : undefined;
}

interface Props extends Labelled {
  zone: string;
  value: Seconds | undefined;
  onChange: (value: Seconds) => void;
}

/** A date and a time on the unit's clocks. */
export function MomentField({ zone, value, onChange, ...field }: Props): ReactNode {
  // A half-typed date is no time yet, and must not be overwritten while it is being typed.
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      {...field}
      type="datetime-local"
      value={typed ?? (value === undefined ? '' : toInput(value, zone))}
      onChange={(text) => {
        setTyped(text);
        const time = fromInput(text, zone);
        if (time !== undefined) onChange(time);
      }}
    />
  );
}
