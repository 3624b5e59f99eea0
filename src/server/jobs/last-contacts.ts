import type { Job } from '../context';
import { report } from '../logger';

const PERIOD = 30;

export const start: Job = ({ clock, lastContacts }) => {
  const save = (): Promise<void> =>
    lastContacts.save().catch((error) => report('last contacts not saved', error));
  const stop = clock.every(PERIOD, save);
  return () => {
    stop();
    return save();
  };
};
