import { unzipSync, type UnzipFileInfo } from 'fflate';
import { MAP_LIMITS, type Failed } from './found';

const MAP_FILE = /\.(kml|geojson)$/i;
/** What macOS adds to a folder that it zips. */
const LITTER = /(^|\/)(__MACOSX\/|\._)/;

/**
 * The maps in a KMZ, or in a plain ZIP. fflate unzips into a buffer of the size that the archive declares and no
 * further, so limiting the declared sizes also limits an archive that lies about them.
 */
export function unzipMaps(bytes: Uint8Array): Uint8Array[] | Failed {
  const names: string[] = [];
  let room = MAP_LIMITS.megabytes * 1e6;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    names.push(name);
    // An entry takes 46 bytes at least. A damaged archive can claim millions.
    if (names.length * 46 > bytes.length) throw new Error('More entries than bytes');
    if (!MAP_FILE.test(name) || LITTER.test(name)) return false;
    room -= Math.max(size, originalSize);
    return room >= 0;
  };
  try {
    const maps = Object.values(unzipSync(bytes, { filter }));
    if (room < 0) return { error: { code: 'too-large', limit: MAP_LIMITS.megabytes } };
    if (maps.length > 0) return maps;
    return { error: { code: names.some((name) => /\.shp$/i.test(name)) ? 'shapefile' : 'not-a-map' } };
  } catch {
    return { error: { code: 'broken-zip' } };
  }
}
