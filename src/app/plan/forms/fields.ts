import { readCoordinates } from '../../../formats/maps/coordinates';
import { t } from '../text';

/** From what is typed in a field to its value, or to what is wrong with it. An empty field has neither. */

/** "1.200", "1,200" and "1 200" are all twelve hundred: nobody counts people with decimals. */
export function countIn(typed: string): number | undefined {
  const isCount = /^(\d{1,9}|[1-9]\d{0,2}([.,\s]\d{3}){1,2})$/.test(typed.trim());
  return isCount ? Number(typed.replace(/\D/g, '')) : undefined;
}

export function countError(typed: string): string | false {
  return typed.trim() !== '' && countIn(typed) === undefined && t('error.count');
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

export function toggled<T>(list: readonly T[], item: T, on: boolean): T[] {
  return [...list.filter((other) => other !== item), ...(on ? [item] : [])];
}
