import type { TrustedTime } from '../activations/attention';
import { inOrder } from '../records/corrections';
import { ofKind, writtenAt, type RecordOf } from '../records/record';
import { DAY } from '../time/zoned';
import { upheld, type Members } from './corrections';
import { isSamePlace } from './sectors';

export const REPORT_KINDS = ['sectorReport', 'signs', 'attended'] as const;

export type Report = RecordOf<'sectorReport' | 'signs'>;

/** A report, and what became of it. */
export interface Heard<R extends Report = Report> {
  report: R;
  /** Its author took it back. */
  withdrawn: boolean;
  /** Its author has since reported on the same sector. */
  followed: boolean;
  attended?: RecordOf<'attended'>;
}

/** Every report among one unit's records, the newest first. */
export function reportsOf<R extends RecordOf>(records: readonly R[], roster: Members): Heard<R & Report>[] {
  const stands = upheld(records, roster);
  const ids = new Set(stands.map(({ id }) => id));
  const answers = ofKind<RecordOf, 'attended'>(stands, 'attended');
  const updates = ofKind<RecordOf, 'sectorReport'>(stands, 'sectorReport');
  const reports = records.filter(
    (record): record is R & Report => record.kind === 'sectorReport' || record.kind === 'signs',
  );
  return inOrder(reports.filter(({ body }) => !body.withdrawn))
    .reverse()
    .map((report) => ({
      report,
      withdrawn: !ids.has(report.id),
      followed: report.kind === 'sectorReport' && updates.some((later) => follows(later, report)),
      attended: answers.find(({ body, mode }) => body.report === report.id && mode === report.mode),
    }));
}

/** By counter, which no clock can upset. Someone else's report never silences a call for help. */
function follows(later: Report, report: Report): boolean {
  return (
    later.author === report.author &&
    later.counter > report.counter &&
    later.mode === report.mode &&
    isSamePlace(later.body, report.body)
  );
}

/** A call for help, a personal alert and natural signs all ask staff for an answer. */
export function isCall(report: Report): boolean {
  return report.kind === 'signs' || !!report.body.help;
}

export function isRecent(report: Report, now: TrustedTime): boolean {
  return now === undefined || report.offset === false || now - writtenAt(report) < DAY;
}

/** A real call stays open, however old, until it is attended, followed or withdrawn. A drill's lapses in a day. */
export function isOpen({ report, withdrawn, followed, attended }: Heard, now: TrustedTime): boolean {
  if (!isCall(report) || withdrawn || followed || attended) return false;
  return report.mode === 'real' || isRecent(report, now);
}

/** Real before a drill; then help, personal alerts and signs; then whoever has waited longest. */
export function openCalls<H extends Heard>(reports: readonly H[], now: TrustedTime): H[] {
  const rank = ({ report }: Heard): number =>
    (report.mode === 'real' ? 0 : 3) + (report.kind === 'sectorReport' ? 0 : report.body.leaving ? 1 : 2);
  return reports
    .filter((each) => isOpen(each, now))
    .sort((a, b) => rank(a) - rank(b) || writtenAt(a.report) - writtenAt(b.report));
}
