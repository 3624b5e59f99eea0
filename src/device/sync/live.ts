import { fromBase64url } from '../../core/records/bytes';
import { open } from '../../core/records/envelope';
import { request } from '../api';
import { commit } from '../commit';
import { ServerError } from '../errors';
import { keep } from '../keep';
import type { Phone } from '../phone';

/** The server says something every 25 s, so a longer silence is a dead connection. */
const SILENCE = 70_000;

/**
 * Listens to the server until the connection ends. An alert is stored as it comes, with no further request.
 * `onNews` is called on connecting and whenever there is more to fetch. `EventSource` cannot send a token, hence this.
 */
export async function listen(phone: Phone, connection: AbortController, onNews: () => void): Promise<void> {
  const watch = (): ReturnType<typeof setTimeout> => setTimeout(() => connection.abort(), SILENCE);
  let watchdog = watch();
  try {
    const response = await request(phone, '/api/live', { signal: connection.signal });
    const isStream = response.headers.get('content-type')?.startsWith('text/event-stream');
    if (!isStream || !response.body) throw new ServerError('not-chaski');
    onNews();

    const reader = response.body.getReader();
    const decoder = new TextDecoder();
    let unread = '';
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      const events = (unread + decoder.decode(part.value, { stream: true })).split('\n\n');
      unread = events.pop() ?? '';
      const news = events.filter((event) => /^event:/m.test(event));
      await store(phone, news);
      if (news.length > 0) onNews();
    }
  } finally {
    clearTimeout(watchdog);
    connection.abort();
  }
}

async function store(phone: Phone, events: string[]): Promise<void> {
  const texts = events.flatMap(
    (event) => (/^event: ?record$/m.test(event) && /^data: ?(\S+)/m.exec(event)?.[1]) || [],
  );
  const opened = await Promise.all(texts.map((text) => open({ bytes: fromBase64url(text) })));
  const records = opened.flatMap((record) =>
    typeof record === 'string' ? [] : { ...record, state: 'accepted' as const },
  );
  if (records.length > 0) await commit(phone.db, () => keep(phone, records));
}
