import { useState } from 'react';
import type { Pack } from '../../core/protocols/pack';
import { automaticBlanks, type Values } from '../../core/protocols/scripts';
import { formatDate, MINUTE } from '../../core/time/zoned';
import { useOptionalSelf } from '../shell/session';
import { useNow } from '../shell/useNow';

/** What a `ScriptCard` needs outside an alert. A draft lasts the day, so that an old one is never sent. */
export function useReading(pack: Pack, place: string): { pack: Pack; values: Values; draftKey: string } {
  const unit = useOptionalSelf()?.unit;
  const zone = unit?.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const now = useNow(MINUTE / 2);
  const [day] = useState(() => formatDate(now, zone));
  return {
    pack,
    values: automaticBlanks(pack, { now, zone, unit: unit?.name }),
    draftKey: `${place}.${day}`,
  };
}
