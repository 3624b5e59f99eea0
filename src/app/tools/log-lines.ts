import { ofKind } from '../../core/records/record';
import { formatDateTime } from '../../core/time/zoned';
import { readPacks } from '../../device/packs';
import { readRoster } from '../../device/self';
import type { LogLines } from '../log/lines';
import { say } from '../text/language';
import { countryName, kindName } from '../text/terms';
import { bulletinTitle } from './bulletins/words';
import { t } from './text';

export default (async (phone, { log, unit }) => {
  const [packs, { units }] = await Promise.all([readPacks(phone), readRoster(phone)]);
  const { pack: packId, zone = 'UTC' } = units.get(unit) ?? {};
  const pack = packs.find(({ id }) => id === packId);
  return (record) => {
    switch (record.kind) {
      case 'bulletinHeard':
        return { activity: t('line.heard', { time: formatDateTime(record.body.issued, zone) }) };
      case 'setback': {
        const { cause, at } = record.body;
        const name = pack?.aftermath?.setbacks.find(({ id }) => id === cause)?.name;
        return {
          activity: kindName(record.kind),
          detail: `${name ? say(name) : cause} (${formatDateTime(at, zone)})`,
        };
      }
      case 'damageReport':
        return { activity: kindName(record.kind), detail: record.body.text };
      case 'bulletin':
        return { activity: bulletinTitle(pack, record.body), detail: record.body.text };
      case 'bulletinConfirmed': {
        const number = ofKind(log, 'bulletin').find(({ id }) => id === record.body.bulletin)?.body.number;
        return {
          activity: t('line.confirmed', { country: countryName(record.body.country), number: number ?? '?' }),
        };
      }
      case 'bulletinReceived':
        return {
          activity: t('line.received', {
            country: countryName(record.body.country),
            number: record.body.number,
          }),
        };
      default:
        return undefined;
    }
  };
}) satisfies LogLines;
