import { inOrder } from '../../core/records/corrections';
import { readPacks } from '../../device/packs';
import { recordsOfKind } from '../../device/read';
import type { LogLines } from '../log/lines';
import { say } from '../text/language';
import { t } from './alert-text';

export default (async (phone) => {
  const [named, packs] = await Promise.all([recordsOfKind(phone, 'asset', 'sector'), readPacks(phone)]);
  // Withdrawn ones too: a log must still name a siren that has since left the plan.
  const names = new Map(inOrder(named).map(({ about, body }) => [about, body.name]));
  return ({ kind, body }) => {
    if (kind === 'sectorCheck')
      return {
        activity: t(body.heard ? 'line.heard' : 'line.notHeard', { name: names.get(body.sector) ?? '?' }),
      };
    if (kind !== 'result' || !body.asset) return undefined;
    const { mechanism, outcome, note } = body;
    const known = packs.flatMap(({ mechanisms }) => mechanisms).find(({ id }) => id === mechanism);
    const activity = `${known ? say(known.name) : mechanism}: ${names.get(body.asset) ?? '?'}`;
    return { activity, outcome, detail: note, mechanism };
  };
}) satisfies LogLines;
