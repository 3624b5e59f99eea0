import { readCount } from '../../../core/text/count';
import { readCoordinates } from '../../../formats/maps/coordinates';
import { t } from '../text';

/** From what is typed in a field to its value, or to what is wrong with it. An empty field has neither. */

export function countError(typed: string): string | false {
  return typed.trim() !== '' && readCount(typed) === undefined && t('error.count');
}

export function pointIn(typed: string): [number, number] | undefined {
  const point = readCoordinates(typed);
  return 'error' in point ? undefined : point;
}

export function pointError(typed: string): string | false {
  const point = readCoordinates(typed);
  return typed.trim() !== '' && 'error' in point && t(`point.${point.error}`);
}

export function nameError(typed: string): string | false {
  return typed.trim() === '' && t('error.name');
}

export const textIn = (typed: string): string | undefined => typed.trim() || undefined;
