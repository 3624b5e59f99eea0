import { ofKind } from '../../core/records/record';
import type { Phone } from '../../device/phone';
import type { StoredActivation } from '../../device/read';
import type { Describe } from '../log/lines';
import { detailOf, headingOf } from './describe';
import { t } from './text';

export default function logLines(_phone: Phone, { log }: StoredActivation): Describe {
  return (record) => {
    if (record.kind === 'sectorReport') {
      return { activity: headingOf(record), detail: detailOf(record) || undefined };
    }
    if (record.kind !== 'attended') return undefined;
    const call = ofKind(log, 'sectorReport').find(({ id }) => id === record.body.report);
    return { activity: t('kind.attended'), detail: call && headingOf(call) };
  };
}
