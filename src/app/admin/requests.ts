import { useCallback, useEffect, useState } from 'react';
import type * as z from 'zod/mini';
import { api } from '../../device/api';
import { ServerError } from '../../device/errors';
import type { Phone } from '../../device/phone';
import { sync } from '../../device/sync/exchange';
import { usePhone } from '../shell/session';
import { serverTrouble } from '../text/terms';
import { Explained } from '../ui/useAction';
import { adminRefusal } from './text';

/** Administration is the one part of the app that needs the server. */

function explain(error: unknown): string {
  const code = error instanceof ServerError ? error.code : 'storage';
  return adminRefusal(code) ?? serverTrouble(code);
}

export async function post<T>(phone: Phone, path: string, reply: z.ZodMiniType<T>, body: object): Promise<T> {
  try {
    return await api(phone, `POST /api/admin/${path}`, reply, body);
  } catch (error) {
    throw new Explained(explain(error), { cause: error });
  }
}

/** Makes a change and fetches the records that state it. If only that fetch fails, the next sync brings them. */
export async function change<T>(
  phone: Phone,
  path: string,
  reply: z.ZodMiniType<T>,
  body: object,
): Promise<T> {
  const answer = await post(phone, path, reply, body);
  await sync(phone).catch(() => undefined);
  return answer;
}

export interface Fetched<T> {
  value?: T;
  error?: string;
  reload: () => void;
}

/** A list that only the server has. The last answer stays in view if a later request fails. */
export function useFetched<T>(path: string, reply: z.ZodMiniType<T>): Fetched<T> {
  const phone = usePhone();
  const [state, setState] = useState<Omit<Fetched<T>, 'reload'>>({});
  const reload = useCallback(() => {
    api(phone, `GET /api/admin/${path}`, reply).then(
      (value) => setState({ value }),
      (error: unknown) => setState(({ value }) => ({ value, error: explain(error) })),
    );
  }, [phone, path, reply]);
  useEffect(reload, [reload]);
  return { ...state, reload };
}
