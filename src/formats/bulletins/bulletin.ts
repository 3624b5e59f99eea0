import type { Seconds } from '../../core/time/zoned';

export type BulletinWarning =
  /** The text stops early: a country, an arrival or a position that is not there may have been lost. */
  | 'cut-off'
  /** The heading is missing, so `sent` is the time of the quake. */
  | 'no-issue-time'
  | 'no-quake'
  /** A threat message in which no list of countries was understood. */
  | 'no-bands'
  /** A row of a table, or a forecast position, is damaged and was left out. */
  | 'unreadable-row'
  /** A storm with no 34-knot radii: its scale is too low. */
  | 'no-radii'
  /** Whoever forwarded a real bulletin wrote "simulacro" beside it. Only they know why. */
  | 'drill-word';

/** What the tsunami and the hurricane centres' plain-text products have in common, in CAP's terms. */
export interface Bulletin {
  sender: string;
  /** The same however the text travelled, and different for each message and correction. */
  identifier: string;
  /** Shared by the messages about one quake or one cyclone. They do not name each other. */
  event?: string;
  number?: number;
  sent: Seconds;
  status: 'actual' | 'test' | 'exercise';
  type: 'alert' | 'update' | 'cancel';
  headline: string;
  warnings: BulletinWarning[];
}

export interface UnreadableBulletin {
  /** `other-product` is a hurricane centre's text that is not the forecast/advisory. */
  error: 'no-time' | 'no-position' | 'no-wind' | 'other-product';
}

/** "ESTO NO ES UN SIMULACRO" says the opposite. */
export function mentionsDrill(text: string): boolean {
  return /\bSIMULACRO/.test(text.replace(/\bNO\sES\s(UN\s)?SIMULACRO/g, ''));
}

/** Corrections are lettered in the WMO heading (CCA, CCB); the title only says that there is one. */
export function correctionSuffix(heading: string): string {
  const letter = /\b(?:\d{6}|DDHHMM) CC([A-Z])\b/.exec(heading)?.[1];
  if (letter) return `-CC${letter}`;
  return /\bCORRECT(ED|ION)\b/.test(heading) ? '-CCA' : '';
}
