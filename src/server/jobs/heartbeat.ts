import type { Job } from '../context';
import { SERVER_LIMITS } from '../limits';

export const start: Job = ({ clock, live }) => clock.every(SERVER_LIMITS.heartbeat, () => live.beat());
