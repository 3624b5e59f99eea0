import type { Id } from '../../core/records/ids';
import type { CapInfo } from './message';

/** What Chaski adds to the CAP that it writes, so that it reads back the same. These names are permanent. */

export const OWN = {
  procedure: 'chaski:procedure',
  severity: 'chaski:severity',
  colour: 'chaski:colour',
  /** Followed by the blank's id. */
  blank: 'chaski:blank:',
} as const;

export function ownValue(info: CapInfo | undefined, name: string): string | undefined {
  return info?.parameters.find((parameter) => parameter.name === name)?.value;
}

export function identifierOf(name: Id): string {
  return `chaski-${name}`;
}

/** The revision that one of our own identifiers names. */
export function revisionIn(identifier: string): Id | undefined {
  return /^chaski-([\w-]{16})$/.exec(identifier)?.[1];
}
