import { type Coverage, DEFAULT_REACH_KM } from '../../core/places/coverage';
import { distanceKm, type LatLon } from '../../core/places/geometry';
import { chooseInfo } from '../cap/choose-info';
import { cycloneApproach } from '../nhc/approach';
import type { NhcAdvisory } from '../nhc/read';
import type { PtwcBulletin } from '../ptwc/read';
import type { Item } from './read-alerts';

/** Where SIAT-CT's last column, and its lowest stage, begins. */
const CYCLONE_NEAR_KM = 750;

function ofCyclone(advisory: NhcAdvisory, point: LatLon): Coverage {
  const approach = cycloneApproach(advisory, point, advisory.sent);
  if (approach.phase === 'unknown') return 'unknown';
  if (approach.phase === 'approach') return 'inside';
  const { km } = approach.phase === 'passing' ? approach.closest : approach;
  return km <= CYCLONE_NEAR_KM ? 'near' : 'outside';
}

/** A bulletin lists countries and a few ports, and draws no line beyond which a coast is safe. */
function ofTsunami({ quake, bands, arrivals }: PtwcBulletin, point: LatLon): Coverage {
  const fromQuake = quake ? distanceKm(point, [quake.lat, quake.lon]) : Infinity;
  const nearQuake = bands.some(({ withinKm = 0 }) => fromQuake <= withinKm);
  const nearPort = arrivals.some(({ lat, lon }) => distanceKm(point, [lat, lon]) <= DEFAULT_REACH_KM);
  return nearQuake || nearPort ? 'near' : 'unknown';
}

/** How anything that was read stood to a point when it was sent. */
export function coverageAt(item: Item, point: LatLon): Coverage {
  if (item.format === 'cap') return chooseInfo(item.message, 'es', { point }).coverage;
  if (item.format === 'nhc') return ofCyclone(item.advisory, point);
  return item.format === 'ptwc' ? ofTsunami(item.bulletin, point) : 'unknown';
}
