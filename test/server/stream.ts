import { expect } from 'vitest';
import { toBase64url } from '../../src/core/records/bytes';
import type { AnyRecord } from '../../src/core/records/record';
import type { Device } from './device';

/** Opens the stream. The function gives its next event, or undefined once it has ended. */
export async function listen(device: Device) {
  const reader = (await device.fetch('/api/live')).body!.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  async function next() {
    while (!unread.includes('\n\n')) {
      const { value, done } = await reader.read();
      if (done) return undefined;
      unread += value;
    }
    const [event, ...rest] = unread.split('\n\n');
    unread = rest.join('\n\n');
    return event;
  }
  expect(await next()).toBe(':');
  return next;
}

export const eventOf = ({ bytes }: AnyRecord) => `event: record\ndata: ${toBase64url(bytes)}`;
export const CHANGED = 'event: changed\ndata: 1';
