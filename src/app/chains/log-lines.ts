import { openDials } from '../../core/directory/walk';
import { standing } from '../../core/records/corrections';
import { ofKind, writtenAt } from '../../core/records/record';
import { formatTime } from '../../core/time/zoned';
import { readRoster } from '../../device/self';
import { readDirectory } from '../directory/read';
import type { LogLines } from '../log/lines';
import { channelOf, outcomeName } from './way-words';
import { t } from './text';

/** Names are looked up as the log is drawn, so an erasure takes them out of every log and every new PDF. */
export default (async (phone, { log, unit }) => {
  const calls = ofKind(log, 'dial', 'attempt');
  if (calls.length === 0) return () => undefined;
  const [directory, roster] = await Promise.all([readDirectory(phone, unit), readRoster(phone)]);
  const zone = roster.units.get(unit)?.zone ?? 'UTC';
  const stands = standing(log);
  const open = openDials(stands);
  const nameOf = (id: string): string =>
    (directory?.contacts.get(id) ?? directory?.removed.get(id))?.name ?? t('gone');

  return (record) => {
    if (record.kind !== 'dial' && record.kind !== 'attempt') return undefined;
    const { contact, step, simulated } = record.body;
    const who =
      step === contact ? nameOf(contact) : t('log.deputy', { name: nameOf(contact), holder: nameOf(step) });
    const activity = t(simulated ? 'log.simulated' : 'log.call', { who, channel: channelOf(record.body) });
    if (record.kind === 'dial') {
      // A call that has an outcome is one row, which also says when it began.
      const isAnswered =
        stands.some(({ id }) => id === record.id) && !open.some(({ id }) => id === record.id);
      return isAnswered ? null : { activity, detail: t('log.open') };
    }
    const outcome = outcomeName(record.body.outcome, record.body.via);
    const dial = calls.find(({ id }) => id === record.body.dial);
    const time = dial && formatTime(writtenAt(dial), zone, { seconds: true });
    return { activity, detail: time ? t('log.began', { outcome, time }) : outcome };
  };
}) satisfies LogLines;
