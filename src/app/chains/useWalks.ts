import { during } from '../../core/activations/activation';
import { lastProtocol } from '../../core/alerts/choices';
import { chainsFor, type Directory } from '../../core/directory/directory';
import { openDials, walkOf, type Dial, type Share, type Walk } from '../../core/directory/walk';
import { channelOrder, type Via } from '../../core/directory/ways';
import { standing } from '../../core/records/corrections';
import type { StoredActivation } from '../../device/read';
import { readDirectory } from '../directory/read';
import { useOwnPack, usePacks, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { useDraft } from '../ui/useDraft';

export interface Walks {
  directory: Directory;
  order: Via[];
  walks: Walk[];
  /** This phone's call that awaits its outcome. It is a record, so it is still here after the browser is killed. */
  pending: Dial | undefined;
  /** The calls that others have under way. */
  underWay: Dial[];
}

/** How each of the chains for an alert stands. Undefined while it loads. */
export function useWalks(activation: StoredActivation): Walks | undefined {
  const { key } = useSelf();
  const order = channelOrder(useOwnPack());
  const hazard = lastProtocol(activation, usePacks())?.hazard.id;
  const directory = useLive((phone) => readDirectory(phone), []);
  if (!directory) return undefined;
  const log = during(activation.current, activation.log);
  const walks = chainsFor(directory, hazard).map((chain) => walkOf(chain, directory, log, order));
  return {
    directory,
    order,
    walks,
    // Of any phase, since the level may change during a call.
    pending: openDials(standing(activation.log)).findLast(({ author }) => author === key),
    underWay: openDials(log).filter(({ author }) => author !== key),
  };
}

/** This phone's part of the chains. It is for one alert, since the next may find its user alone. */
export function useShare({ thread }: StoredActivation): [Share, (share: Share) => void] {
  const [share, setShare] = useDraft<Share>(`share.${thread.id}`, 'all');
  return [share, setShare];
}
