import { readRoster } from '../../device/self';
import { channelOf, outcomeName } from '../chains/way-words';
import type { LogLines } from '../log/lines';
import { t } from './text';

export default (async (phone) => {
  const { units } = await readRoster(phone);
  return ({ kind, body, to: [target = ''] }) => {
    if (kind === 'instructionSeen') return { activity: t('line.seen') };
    if (kind === 'localInstruction')
      return body.withdrawn
        ? { activity: t('line.withdrawn') }
        : { activity: t('line.instruction'), detail: body.text };
    if (kind !== 'chase') return undefined;
    const words = { unit: units.get(target)?.name ?? '?', channel: channelOf(body) };
    return {
      activity: t(body.simulated ? 'line.simulated' : 'line.chase', words),
      detail: outcomeName(body.outcome, body.via),
    };
  };
}) satisfies LogLines;
