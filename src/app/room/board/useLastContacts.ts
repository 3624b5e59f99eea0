import { useEffect, useState } from 'react';
import type { UnitId } from '../../../core/records/ids';
import { lastContactsReply } from '../../../core/room/last-contacts';
import type { Seconds } from '../../../core/time/zoned';
import { api } from '../../../device/api';
import { usePhone, useSelf } from '../../shell/session';

const PERIOD_MS = 30_000;

export interface LastContacts {
  units: Readonly<Record<UnitId, Seconds | undefined>>;
  /** The server did not answer the last time, so the whole board may be behind. */
  stale: boolean;
}

/** When the server last heard from each unit. With no network it keeps the last answer. */
export function useLastContacts(): LastContacts {
  const phone = usePhone();
  const isJoined = useSelf().server !== undefined;
  const [contacts, setContacts] = useState<LastContacts>({ units: {}, stale: false });
  useEffect(() => {
    if (!isJoined) return undefined;
    let timer: ReturnType<typeof setTimeout>;
    let stopped = false;
    async function ask(): Promise<void> {
      const reply = await api(phone, 'GET /api/room/last-contacts', lastContactsReply).catch(() => undefined);
      if (stopped) return;
      setContacts(({ units }) => ({ units: reply?.units ?? units, stale: !reply }));
      timer = setTimeout(() => void ask(), reply ? PERIOD_MS : PERIOD_MS / 6);
    }
    void ask();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [phone, isJoined]);
  return contacts;
}
