import { replacing } from '../../core/records/corrections';
import type { Draft } from '../../core/records/envelope';
import type { Stored } from '../../device/database';
import { usePhone } from '../shell/session';
import { type Action, useAction } from '../ui/useAction';

/** Settles a disagreement: writes the version that holds once more, in place of itself and all its rivals. */
export function useSettle(): Action<[kept: Stored, rivals: readonly Stored[]]> {
  const phone = usePhone();
  return useAction(({ kind, about, mode, body, ...kept }: Stored, rivals: readonly Stored[]) => {
    const replaces = [...new Set([kept.id, ...replacing(rivals), ...(body.replaces ?? [])])];
    return phone.write({ kind, about, mode, circle: kept.circle, body: { ...body, replaces } } as Draft);
  });
}
