import { useState } from 'react';
import { shouldSound } from '../../core/activations/attention';
import { backingAlert, isOvertaken, type Broadcast } from '../../core/community/broadcast';
import { isRecent } from '../../core/community/calls';
import { upheld } from '../../core/community/corrections';
import type { Id } from '../../core/records/ids';
import type { RecordOf } from '../../core/records/record';
import { readActivations } from '../../device/read';
import { useOptionalSelf, usePacks } from '../shell/session';
import { useLive } from '../shell/useLive';
import { useClock } from '../shell/useNow';
import { PERSONAL } from './cues';
import { readOwn } from './read';

interface Backing {
  /** The phone's alerts have been read. */
  known: boolean;
  /** A live alert, or the user's own personal alert, calls for this message. */
  backed: boolean;
  /** The alert that called for it has since changed level, or a real one has come in the middle of a drill. */
  overtaken: boolean;
}

export function useBacking(broadcast: Broadcast): Backing {
  const { script, protocol, mode } = broadcast;
  const self = useOptionalSelf();
  const packs = usePacks();
  const { trusted } = useClock(60);
  const read = useLive(
    (phone) => Promise.all([readActivations(phone, 'current'), readOwn(phone, 'signs')]),
    [],
  );
  const [activations = [], signs = []] = read ?? [];
  const [followed, follow] = useState<Id>();

  const alert = backingAlert(broadcast, activations, packs, trusted);
  const name = alert?.current.names[0];
  if (name && name !== followed) follow(name);
  const thread = activations.find(({ thread }) => followed && thread.names.has(followed));
  const isOwnAlert = (record: RecordOf<'signs'>): boolean =>
    record.author === self?.key && record.mode === mode && !!record.body.leaving && isRecent(record, trusted);
  const started = script.id === PERSONAL && !!self && upheld(signs, self.roster).some(isOwnAlert);
  const changed = !alert && !!thread && !!protocol && isOvertaken(protocol, thread, packs);
  const isRealNews = activations.some((each) => each.thread.mode === 'real' && shouldSound(each, trusted));
  return { known: !!read, backed: !!alert || started, overtaken: changed || (mode !== 'real' && isRealNews) };
}
