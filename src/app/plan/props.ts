import type { Plan } from '../../core/plan/plan';
import type { StoredPack } from '../../device/database';

/** What each of the plan's screens is given. */
export interface PlanProps {
  plan: Plan;
  pack: StoredPack;
  /** The route's last part: what to show or edit, or `new`. */
  id: string;
}
