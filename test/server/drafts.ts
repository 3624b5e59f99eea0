import type { Draft } from '../../src/core/records/envelope';
import type { AnyRecord } from '../../src/core/records/record';
import { START } from './support';

export const entry = (text: string, more: object = {}): Draft => ({ kind: 'entry', body: { text }, ...more });

export const redAlert = (to: string[], more: object = {}): Draft => ({
  kind: 'alert',
  circle: 'public',
  to,
  body: { procedure: 'ec/volcano/red', severity: 5, declared: START, origin: 'room', ...more },
});

/** The texts of the log entries among these records. */
export const texts = (records: AnyRecord[]) =>
  records.flatMap((record) => (record.kind === 'entry' ? record.body.text : []));
