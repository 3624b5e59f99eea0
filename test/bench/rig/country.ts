import { cpSync } from 'node:fs';
import { Device, profile } from '../../server/device';
import { scaled } from '../row';
import { enrolStaff } from './bulk';
import { startServer } from './server';
import { scratchFolder } from './tidy';

const PROVINCES = 10;
export const PHONES_PER_UNIT = 5;

/** Runs the task for every item, only so many at a time. */
export async function inParallel<T, R>(items: T[], width: number, task: (item: T) => Promise<R>) {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [at, item] of queue) results[at] = await task(item);
  };
  await Promise.all(Array.from({ length: width }, worker));
  return results;
}

async function found(scale: number) {
  const server = await startServer();
  const room = await server.administrator();
  const provinces: string[] = [];
  const municipalities: string[] = [];
  for (let p = 0; p < PROVINCES; p++) {
    const parent = await room.addUnit(`Provincia ficticia ${p}`);
    const units = Array.from({ length: scaled(100, scale) }, (_, m) => profile(`Cantón ficticio ${p}-${m}`));
    provinces.push(parent);
    municipalities.push(...(await room.post('/api/admin/units', { parent, units })).ids);
  }
  await server.stop();
  const data = scratchFolder();
  cpSync(server.data, data, { recursive: true });
  const posts = municipalities.flatMap((unit) => Array(PHONES_PER_UNIT).fill(unit));
  return { data, room, provinces, phones: await enrolStaff(data, room.server, posts) };
}

let founding: ReturnType<typeof found> | undefined;

/** The same member, for another server that was started on a copy of the data. */
function movedTo(url: string, device: Device) {
  const { unit, token } = device;
  return Object.assign(new Device(device.signer, { ...device.server, server: url }), { unit, token });
}

/**
 * A national room, ten provinces, a thousand municipalities and five phones in each.
 * They are made once in a run, and each caller gets a server of its own on a copy of the data, or of `data`.
 */
export async function startCountry(scale: number, data?: string) {
  const country = await (founding ??= found(scale));
  const server = await startServer(data ?? country.data);
  const phones = country.phones.map((phone) => movedTo(server.url, phone));
  return { server, room: movedTo(server.url, country.room), provinces: country.provinces, phones };
}
