import type { Job } from '../context';

const PERIOD = 30;

export const start: Job = ({ clock, lastContacts }) => {
  const save = (): Promise<void> => lastContacts.save().catch(console.error);
  const stop = clock.every(PERIOD, save);
  return () => {
    stop();
    return save();
  };
};
