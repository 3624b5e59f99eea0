import * as z from 'zod/mini';

export const roomKinds = {
  /**
   * The revision that it is about has reached its author's phone. The phone writes it unasked, so it says nothing of
   * whether anyone looked, and it is no part of the unit's log.
   */
  delivered: { code: 116, circle: 'staff', body: z.object({}) },
} as const;
