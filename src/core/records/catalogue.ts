import type * as z from 'zod/mini';
import { activationKinds } from '../activations/kinds';
import { alertKinds } from '../alerts/kinds';
import { bulletinKinds } from '../bulletins/kinds';
import { communityKinds } from '../community/kinds';
import { directoryKinds } from '../directory/kinds';
import { drillKinds } from '../drills/kinds';
import { placeKinds } from '../places/kinds';
import { planKinds } from '../plan/kinds';
import { reportKinds } from '../reports/kinds';
import { roomKinds } from '../room/kinds';
import { sourceKinds } from '../sources/kinds';
import { trustKinds } from '../trust/kinds';
import type { CommonFields } from './fields';
import type { Circle } from './record';

export interface Kind {
  /** Permanent. Its range says who may write the kind: see `writersOf` in trust/access.ts. */
  code: number;
  /** Who reads it, unless its author says otherwise. */
  circle: Circle;
  /** A later version may add optional fields to it, and nothing else. */
  body: z.ZodMiniType<object>;
  /** Personal data, which travels outside the signed bytes so that it can be erased. */
  details?: z.ZodMiniType<object>;
}

/** Every kind of record that this version knows. */
export const KINDS = {
  ...trustKinds,
  ...alertKinds,
  ...activationKinds,
  ...communityKinds,
  ...bulletinKinds,
  ...placeKinds,
  ...directoryKinds,
  ...planKinds,
  ...roomKinds,
  ...drillKinds,
  ...sourceKinds,
  ...reportKinds,
} satisfies Record<string, Kind>;

type Kinds = typeof KINDS;
export type KindName = keyof Kinds;
export type BodyOf<K extends KindName> = z.infer<Kinds[K]['body']> & CommonFields;
export type DetailsOf<K extends KindName> = Kinds[K] extends { details: infer Schema }
  ? z.infer<Schema>
  : never;

const byCode = new Map(Object.entries(KINDS).map(([name, { code }]) => [code as number, name as KindName]));

export function kindNamed(code: number): KindName | undefined {
  return byCode.get(code);
}
