import { MARKS, outgoing } from '../../core/protocols/scripts';
import type { Mode } from '../../core/records/record';
import { type Seconds, wallTime } from '../../core/time/zoned';
import { armour } from '../../formats/bundle/armour';
import type { Bundle } from '../../formats/bundle/bundle';
import { packBundle } from '../../formats/bundle/pack';
import { Explained } from '../ui/useAction';
import { t } from './text';

function stamp(time: Seconds, zone: string): string {
  const { year, month, day, hour, minute } = wallTime(time, zone);
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${year}-${two(month)}-${two(day)}-${two(hour)}${two(minute)}`;
}

/** A `.txt`, which the share sheet takes. `label` goes in its name, in letters that any memory stick allows. */
export function bundleFile(bundle: Bundle, label: string, zone: string, mode: Mode = 'real'): File {
  const packed = packBundle(bundle);
  if (packed === 'too-large') throw new Explained(t('fault.too-large'));
  const marked = mode === 'real' ? label : `${MARKS[mode]} ${label}`;
  const words = marked
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/gi, '-')
    .slice(0, 60);
  const name = `chaski-${words}-${stamp(bundle.cover.made, zone)}.txt`;
  return new File([armour(packed, outgoing(t('file.note'), mode))], name, { type: 'text/plain' });
}
