import { useEffect, useMemo, useState } from 'react';
import { type Debrief, debriefOf, type Source } from '../../../core/drills/debrief';
import type { Run } from '../../../core/drills/runs';
import type { Seconds } from '../../../core/time/zoned';
import { readHoldings, sourcesOf } from '../../../device/drills/results';
import { usePacks, usePhone } from '../../shell/session';
import { useLive } from '../../shell/useLive';

/** Undefined until every carried signature has been checked. */
export function useDebrief(run: Run | undefined, now: Seconds): Debrief | undefined {
  const [phone, packs] = [usePhone(), usePacks()];
  const id = run?.id;
  const held = useLive(async (each) => (id ? readHoldings(each, id) : undefined), [id]);
  const [checked, setChecked] = useState<{ id?: string; sources?: [Source, ...Source[]]; error?: unknown }>(
    {},
  );
  useEffect(() => {
    if (!held) return;
    let isLatest = true;
    sourcesOf(phone, held).then(
      (sources) => isLatest && setChecked({ id, sources }),
      (error: unknown) => setChecked({ error }),
    );
    return () => void (isLatest = false);
  }, [phone, held, id]);

  if ('error' in checked) throw checked.error;
  const sources = checked.id === id ? checked.sources : undefined;
  return useMemo(() => run && sources && debriefOf(run, sources, packs, now), [run, sources, packs, now]);
}
