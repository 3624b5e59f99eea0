import { revisionOf } from '../alerts/thread';
import type { Pack } from '../protocols/pack';
import type { BodyOf } from '../records/catalogue';
import { inOrder, standing } from '../records/corrections';
import { ofKind, writtenAt, type Mode, type RecordOf } from '../records/record';
import { CLOCK_TOLERANCE } from '../time/clock';
import type { Seconds } from '../time/zoned';
import type { Roster } from '../trust/roster';
import type { Activation } from './activation';
import { contradicts, type Outcome } from './steps';

/** An activation as the official form (Ecuador's Anexo 1) wants it. The screen and the PDF both draw this. */

/** A record in words. */
export interface Line {
  /** "Detalle de actividades". */
  activity: string;
  outcome?: Outcome;
  /** "Descripción de resultados". */
  detail?: string;
  /** The mechanism that it used, to be ticked on the form. */
  mechanism?: string;
}

type Logged = RecordOf & { arrived?: Seconds };

export interface LogRow<R extends Logged = Logged> extends Line {
  record: R;
  number: number;
  time: Seconds;
  /** The author's clock cannot be believed. */
  doubtful: boolean;
  /** Undefined for the server, and for a signer that this device does not know. */
  author: string | undefined;
  /** A later record has corrected it. It stays in view. */
  struck: boolean;
  /** The numbers of the rows that it corrects. */
  corrects: number[];
  /** Other records that also stand and say something else. */
  rivals: R[];
}

export interface Logbook<R extends Logged = Logged> {
  institution: string;
  technician: string | undefined;
  /** The ids of the mechanisms that were tried. */
  mechanisms: string[];
  mode: Mode;
  background: string | undefined;
  /** The first and the closing row of the unit's own work. */
  start: LogRow<R> | undefined;
  end: LogRow<R> | undefined;
  rows: LogRow<R>[];
  observations: string | undefined;
  signers: NonNullable<BodyOf<'form'>['signers']>;
  /** The versions of the typed fields that stand. The last is shown; more than one is a conflict. */
  forms: Extract<R, { kind: 'form' }>[];
}

/** Its author knew that the clock had jumped, or it claims to have been written after it reached the server. */
export function isTimeDoubtful(record: Logged): boolean {
  return record.offset === false || writtenAt(record) > (record.arrived ?? Infinity) + CLOCK_TOLERANCE;
}

function areRivals(a: RecordOf, b: RecordOf, { phases }: Activation): boolean {
  if (a.id === b.id || a.kind !== b.kind || a.kind === 'alert') return false;
  if (a.body.replaces?.some((id) => b.body.replaces?.includes(id))) return true;
  const together = phases.some(({ names }) => names.includes(a.about ?? '') && names.includes(b.about ?? ''));
  return together && a.kind === 'result' && b.kind === 'result' && contradicts(a, b);
}

/** `describe` puts a record in the reader's words, or leaves it out of the log. */
export function logbookOf<R extends Logged>(
  activation: Activation<R>,
  { members, units }: Pick<Roster, 'members' | 'units'>,
  describe: (record: RecordOf) => Line | undefined,
): Logbook<R> {
  const { thread, phases, log, closing } = activation;
  const here = new Set(phases.flatMap(({ names }) => names));
  // An activation's alerts come from the same store as its log.
  const alerts = thread.alerts.filter(
    (alert) =>
      here.has(revisionOf(alert)) &&
      !(
        alert.body.short &&
        thread.alerts.some((full) => !full.body.short && revisionOf(full) === revisionOf(alert))
      ),
  ) as RecordOf[] as R[];

  const records = inOrder([...alerts, ...log]);
  const stands = standing(records);
  const replaced = new Set(records.filter((record) => !stands.includes(record) && !record.body.withdrawn));
  const lines = records.flatMap((record) => {
    const line = describe(record);
    return line ? [{ ...line, record }] : [];
  });
  const numbers = new Map(lines.map(({ record }, i) => [record.id, i + 1]));
  const rows = lines.map(({ record, ...line }, i): LogRow<R> => ({
    ...line,
    record,
    number: i + 1,
    time: writtenAt(record),
    doubtful: isTimeDoubtful(record),
    author: members.get(record.author)?.name,
    struck: replaced.has(record),
    corrects: (record.body.replaces ?? []).flatMap((id) => numbers.get(id) ?? []).sort((a, b) => a - b),
    rivals: stands.includes(record) ? stands.filter((other) => areRivals(record, other, activation)) : [],
  }));

  const forms = ofKind(stands, 'form');
  const form = forms.at(-1)?.body;
  const start = rows.find(({ record }) => record.kind !== 'alert' && record.circle === 'staff');
  const tried = rows.filter(({ record, outcome }) => stands.includes(record) && outcome !== 'skipped');
  return {
    institution: units.get(activation.unit)?.name ?? '',
    technician: form?.technician || start?.author,
    mechanisms: [...new Set(tried.flatMap(({ mechanism }) => mechanism ?? []))],
    mode: thread.mode,
    background: form?.background || rows.find(({ record }) => record.kind === 'alert')?.activity,
    start,
    end: rows.find(({ record }) => record === closing),
    rows,
    observations: form?.observations,
    signers: form?.signers ?? [],
    forms,
  };
}

/** The titles of the signature boxes of a pack's form, in order; none if the protocol has no form. */
export function signatureBoxes(pack: Pack | undefined): string[] {
  return Object.entries(pack?.form?.fields ?? {})
    .filter(([field]) => /^(prepared|reviewed)By/.test(field))
    .map(([, title]) => title);
}
