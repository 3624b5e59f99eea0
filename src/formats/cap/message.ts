import type { Area } from '../../core/places/coverage';
import type { Seconds } from '../../core/time/zoned';

/** A CAP message in the specification's words (OASIS CAP 1.2, section 3.2), with its values in lower case. */

export const STATUSES = ['actual', 'exercise', 'system', 'test', 'draft'] as const;
export const TYPES = ['alert', 'update', 'cancel', 'ack', 'error'] as const;
export const SCOPES = ['public', 'restricted', 'private'] as const;
export const URGENCIES = ['immediate', 'expected', 'future', 'past', 'unknown'] as const;
/** From the least to the most severe. */
export const SEVERITIES = ['unknown', 'minor', 'moderate', 'severe', 'extreme'] as const;
export const CERTAINTIES = ['observed', 'likely', 'possible', 'unlikely', 'unknown'] as const;

export interface NamedValue {
  name: string;
  value: string;
}

export interface CapReference {
  sender: string;
  identifier: string;
  /** Often wrong, so never matched on. */
  sent?: Seconds;
}

export interface CapArea extends Area {
  description: string;
}

/** A text that the message lacks is the empty string. */
export interface CapInfo {
  /** Empty where none is stated: the specification's default of English is seldom true. */
  language: string;
  categories: string[];
  event: string;
  responseTypes: string[];
  urgency: (typeof URGENCIES)[number];
  severity: (typeof SEVERITIES)[number];
  certainty: (typeof CERTAINTIES)[number];
  eventCodes: NamedValue[];
  effective?: Seconds;
  onset?: Seconds;
  /** Left out where it is not after the sending, since it would silence the alert on arrival. */
  expires?: Seconds;
  senderName: string;
  headline: string;
  description: string;
  instruction: string;
  /** Only ever an http or https address. */
  web: string;
  contact: string;
  parameters: NamedValue[];
  areas: CapArea[];
}

export interface CapMessage {
  identifier: string;
  sender: string;
  sent?: Seconds;
  status: (typeof STATUSES)[number];
  type: (typeof TYPES)[number];
  scope: (typeof SCOPES)[number];
  note: string;
  references: CapReference[];
  infos: CapInfo[];
}

/** A message as it was read from a file. */
export interface ReadCap extends CapMessage {
  warnings: CapWarning[];
  /** Its own `alert` element, to keep as evidence. */
  original: string;
}

export type CapWarning =
  | { code: 'missing-field'; field: string }
  | { code: 'unknown-value'; field: string; value: string; assumed: string }
  | { code: 'unreadable-time' | 'time-without-zone'; field: string; value: string }
  | { code: 'unreadable-reference' | 'unreadable-shape' | 'code-without-zero'; value: string }
  | {
      code:
        | 'mended-xml'
        | 'no-references'
        | 'no-info'
        | 'no-area'
        | 'expiry-not-after-sent'
        | 'severity-unknown'
        | 'test-marked-actual'
        | 'open-polygon'
        | 'self-crossing-polygon'
        | 'short-polygon'
        | 'swapped-coordinates';
    };

export type Warn = (warning: CapWarning) => void;
