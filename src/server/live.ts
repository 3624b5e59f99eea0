import type { Writable } from 'node:stream';
import { toBase64url } from '../core/records/bytes';
import { ofKind, type Header } from '../core/records/record';
import { mayRead } from '../core/trust/access';
import { SERVER_LIMITS } from './limits';
import { channelsFor, channelsOf, device, type Reader } from './log/channels';
import type { Log } from './log/log';
import { scopeOf } from './log/register';
import type { Stored } from './log/stored';

const COALESCE_MS = 200;
// An event with no data is never dispatched, by the specification of server-sent events.
const CHANGED = 'event: changed\ndata: 1\n\n';
const COMMENT = ':\n\n';

interface Stream {
  out: Writable;
  reader: Reader;
  scope: string;
  channels: string[];
}

/** The open event streams, filed by channel, so that a record costs only as much as it has listeners. */
export class Live {
  readonly #log: Log;
  readonly #streams = new Set<Stream>();
  readonly #byChannel = new Map<string, Set<Stream>>();
  readonly #stale = new Set<Stream>();
  #timer: NodeJS.Timeout | undefined;

  constructor(log: Log) {
    this.#log = log;
    log.onStored((records) => this.#announce(records));
  }

  add(reader: Reader, out: Writable): void {
    if (out.destroyed) return;
    // A phone that changes network leaves dead streams behind, so the oldest makes way.
    const own = [...(this.#byChannel.get(device(reader.key)) ?? [])];
    for (const old of own.slice(0, 1 - SERVER_LIMITS.streamsPerDevice)) this.#end(old);
    const stream: Stream = { out, reader, scope: '', channels: [] };
    out.once('close', () => this.#forget(stream));
    this.#follow(stream);
    this.#send(stream, COMMENT);
  }

  /** Keeps proxies from closing quiet streams, and lets phones tell a quiet one from a dead one. */
  beat(): void {
    for (const stream of this.#streams) this.#send(stream, COMMENT);
  }

  get size(): number {
    return this.#streams.size;
  }

  /** Asks those who may read these records to sync, as when an attachment of theirs has become whole. */
  nudge(records: readonly Header[]): void {
    for (const stream of records.flatMap((record) => this.#readersOf(record))) this.#stale.add(stream);
    this.#flushSoon();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const stream of this.#streams) this.#end(stream);
  }

  #announce(records: readonly Stored[]): void {
    const hasMoved = ofKind(records, 'unit').some(({ about }) =>
      this.#log.view.register.origins.has(about ?? ''),
    );
    const keys = new Set(ofKind(records, 'membership').map(({ about }) => about));
    for (const stream of hasMoved || keys.size > 0 ? [...this.#streams] : []) {
      if (!hasMoved && !keys.has(stream.reader.key)) continue;
      const { scope } = stream;
      this.#follow(stream);
      if (stream.scope !== scope) this.#stale.add(stream);
    }

    for (const record of records) {
      const event = record.kind === 'alert' && `event: record\ndata: ${toBase64url(record.bytes)}\n\n`;
      for (const stream of this.#readersOf(record)) {
        if (event) this.#send(stream, event);
        else if (record.carrier !== stream.reader.key) this.#stale.add(stream);
      }
    }
    this.#flushSoon();
  }

  #readersOf(record: Header): Stream[] {
    const { roster } = this.#log;
    const candidates = channelsOf(record, roster).flatMap((name) => [...(this.#byChannel.get(name) ?? [])]);
    return [...new Set(candidates)].filter(({ reader }) => mayRead(record, reader, roster));
  }

  #flushSoon(): void {
    if (this.#stale.size > 0) this.#timer ??= setTimeout(() => this.#flush(), COALESCE_MS);
  }

  #flush(): void {
    this.#timer = undefined;
    for (const stream of this.#stale) this.#send(stream, CHANGED);
    this.#stale.clear();
  }

  /** Files a stream under its member's present post, or ends it if there is none. */
  #follow(stream: Stream): void {
    const { register } = this.#log.view;
    const member = register.roster.members.get(stream.reader.key);
    if (!member || member.revoked) return this.#end(stream);

    this.#forget(stream);
    stream.reader = member;
    stream.scope = scopeOf(register, member);
    stream.channels = channelsFor(member, register.roster);
    this.#streams.add(stream);
    for (const name of stream.channels) {
      this.#byChannel.set(name, (this.#byChannel.get(name) ?? new Set<Stream>()).add(stream));
    }
  }

  #forget(stream: Stream): void {
    this.#streams.delete(stream);
    for (const name of stream.channels) {
      const followers = this.#byChannel.get(name);
      followers?.delete(stream);
      if (followers?.size === 0) this.#byChannel.delete(name);
    }
  }

  #end(stream: Stream): void {
    this.#forget(stream);
    stream.out.end();
  }

  #send({ out }: Stream, text: string): void {
    if (out.writableLength > SERVER_LIMITS.streamBacklogBytes) out.destroy();
    else if (!out.writableEnded && !out.destroyed) out.write(text);
  }
}
