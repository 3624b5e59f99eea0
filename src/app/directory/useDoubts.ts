import { useMemo } from 'react';
import type { Directory } from '../../core/directory/directory';
import { doubtsOf, type Doubt, type Renewal } from '../../core/directory/renewal';
import type { Id } from '../../core/records/ids';
import { HOUR } from '../../core/time/zoned';
import type { Unit } from '../../core/trust/roster';
import { recordsOfKind } from '../../device/read';
import { usePacks, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { useNow } from '../shell/useNow';

/** The unit whose directory it is, and its protocol's rule for verifying contacts. */
export function useOwner(directory: Directory | undefined): { unit: Unit; renewal: Renewal } {
  const self = useSelf();
  const unit = self.roster.units.get(directory?.unit ?? '') ?? self.unit;
  return { unit, renewal: usePacks().find(({ id }) => id === unit.pack)?.directory.renewal };
}

/** Which contacts must be checked, and why. */
export function useDoubts(directory: Directory | undefined): ReadonlyMap<Id, Doubt> {
  const { unit, renewal } = useOwner(directory);
  const attempts = useLive((phone) => recordsOfKind(phone, 'attempt'), []);
  const now = Math.floor(useNow(HOUR) / HOUR) * HOUR;
  return useMemo(
    () => (directory ? doubtsOf(directory, attempts ?? [], { renewal, zone: unit.zone, now }) : new Map()),
    [directory, attempts, renewal, unit.zone, now],
  );
}
