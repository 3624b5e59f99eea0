import type { Pack } from '../../../core/protocols/pack';
import type { Result } from '../../../core/plan/results';
import type { UnitRow } from '../../../core/room/row';
import { say } from '../../text/language';
import { t } from './text';

export const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

export function channelName(pack: Pack | undefined, id: string | undefined): string | undefined {
  const channel = pack?.channels.find((each) => each.id === id);
  return channel ? say(channel.name) : id;
}

/** Who confirmed, and how. */
export function confirmedHow({ confirmed }: UnitRow, pack: Pack | undefined): string {
  if (!confirmed) return '';
  const { logged, via, by, author, doubtful } = confirmed;
  const how = logged
    ? joined(by, channelName(pack, via), t('loggedBy', { name: author ?? '?' }))
    : joined(author, channelName(pack, via) ?? t('inApp'));
  return joined(how, doubtful && t('doubtful'));
}

/** The mechanism of a result, or its step, with the piece of equipment if it is about one. */
export function resultName({ body }: Result, { protocol, plan }: UnitRow, pack: Pack | undefined): string {
  const name =
    pack?.mechanisms.find(({ id }) => id === body.mechanism)?.name ??
    protocol?.procedure.timeline.find(({ id }) => id === body.step)?.action;
  const asset = plan.assets.find(({ id }) => id === body.asset)?.current.body.name;
  return [name ? say(name) : (body.mechanism ?? body.step), asset].filter(Boolean).join(': ');
}
