import { useEffect } from 'react';
import { usePhone } from '../shell/session';
import { useLive } from '../shell/useLive';

/** What leaders' copies depend on. */
const SOURCES = ['contact', 'chain', 'erasure', 'membership'];

/** Draws nothing. Edits made on two phones meet in a sync, and only then can the leaders' copies follow both. */
export default function FollowUp(): null {
  const phone = usePhone();
  const news = useLive(({ db }) => db.records.where('kind').anyOf(SOURCES).count(), []);
  useEffect(() => {
    if (news) import('./write').then(({ followUp }) => followUp(phone)).catch(console.warn);
  }, [phone, news]);
  return null;
}
