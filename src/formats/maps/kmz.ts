import { Unzip, UnzipInflate } from 'fflate';
import { concat } from '../../core/records/bytes';
import { MAP_LIMITS, type Failed } from './found';

/** What macOS adds to a folder that it zips. */
const LITTER = /(^|\/)(__MACOSX\/|\._)/;
const isMap = (name: string): boolean => /\.(kml|geojson)$/i.test(name) && !LITTER.test(name);

/** Deflate grows a thousandfold at most, so one slice cannot overshoot the limit by much. */
const SLICE_BYTES = 4096;

/** The maps in a KMZ, or in a plain ZIP. The limit is on what really comes out, whatever sizes the archive declares. */
export function unzipMaps(bytes: Uint8Array): Uint8Array[] | Failed {
  const names: string[] = [];
  const maps: Uint8Array[] = [];
  let room = MAP_LIMITS.megabytes * 1e6;
  const unzip = new Unzip((file) => {
    names.push(file.name);
    if (!isMap(file.name)) return;
    const parts: Uint8Array[] = [];
    file.ondata = (error, part, isLast) => {
      if (error) throw error;
      room -= part.length;
      parts.push(part);
      if (isLast) maps.push(concat(parts));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && room >= 0; at += SLICE_BYTES)
      unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  } catch {
    return { error: { code: 'broken-zip' } };
  }
  if (room < 0) return { error: { code: 'too-large', limit: MAP_LIMITS.megabytes } };
  if (maps.length < names.filter(isMap).length || names.length === 0)
    return { error: { code: 'broken-zip' } };
  if (maps.length > 0) return maps;
  return { error: { code: names.some((name) => /\.shp$/i.test(name)) ? 'shapefile' : 'not-a-map' } };
}
