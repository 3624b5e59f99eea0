import type { BodyOf } from '../../../core/records/catalogue';
import { language } from '../../text/language';
import { t } from './text';

export function titleOf({ tsunami, cyclone }: BodyOf<'advice'>): string {
  if (tsunami) return t(`kind.${tsunami.kind}`);
  const { name = '', category = 0, windKt = 0 } = cyclone?.cyclone ?? {};
  return t(category > 0 ? 'hurricane' : windKt >= 34 ? 'storm' : 'depression', { name, category });
}

export const formatKm = (km: number): string => `${Math.round(km).toLocaleString(language.get())} km`;

export function formatPosition({ lat, lon }: { lat: number; lon: number }): string {
  const degrees = (value: number): string => `${Math.abs(value).toFixed(1)}°`;
  return `${degrees(lat)} ${lat < 0 ? 'S' : 'N'}, ${degrees(lon)} ${lon < 0 ? t('west') : 'E'}`;
}
