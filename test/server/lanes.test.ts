import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Lanes } from '../../src/server/lanes';
import { SERVER_LIMITS } from '../../src/server/limits';
import { entry } from './drafts';
import { testServer } from './support';

test('tasks wait their turn in order, and one that fails gives its lane back', async () => {
  const lanes = new Lanes(2);
  const running = new Map();
  const start = (name: string) =>
    lanes.run(() => new Promise((resolve, reject) => running.set(name, { resolve, reject })));
  const outcomes = Promise.allSettled([...'abcd'].map(start));
  const started = () => settle().then(() => [...running.keys()].join(''));

  expect(await started()).toBe('ab');
  running.get('b').reject(new Error('The disk is full'));
  expect(await started()).toBe('abc');
  running.get('a').resolve();
  expect(await started()).toBe('abcd');
  for (const name of 'cd') running.get(name).resolve();
  await outcomes;
  for (const name of 'efg') start(name);
  expect(await started()).toBe('abcdef');
});

test('a lone record does not wait behind a country’s backlogs', async () => {
  const server = await testServer();
  const [admin, context] = [server.admin, server.context()];
  let release;
  const busy = new Promise((resolve) => (release = resolve));
  for (let lane = 0; lane < SERVER_LIMITS.backlogsAtOnce; lane++) context.backlogs.run(() => busy);

  const lines = Array.from({ length: SERVER_LIMITS.backlogRecords }, (_, n) => entry(`Línea ${n}`));
  const records = await Promise.all(lines.map((line) => admin.write(line)));
  const before = context.log.view.head.place;
  const backlog = admin.sync(...records);
  await admin.sync(await admin.write(entry('Urgente')));
  expect(context.log.view.head.place).toBe(before + 1);

  release();
  expect(Object.keys((await backlog).arrivals)).toHaveLength(records.length);
});
