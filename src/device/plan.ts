import { PLAN_KINDS, planOf, type Plan } from '../core/plan/plan';
import type { Phone } from './phone';
import { recordsOfKind } from './read';
import { readSelf } from './self';

/** This unit's plan; an empty one on a phone that is not set up. It can run in a live query. */
export async function readPlan(phone: Phone): Promise<Plan> {
  const [self, records] = await Promise.all([readSelf(phone), recordsOfKind(phone, ...PLAN_KINDS)]);
  if (!self) return { sectors: [], assets: [], refuges: [], layers: [], lacking: [] };
  return planOf(records, self.unit.id, self.roster);
}
