import { readRoster, readRosterText } from '../../formats/rosters/read';
import { LIMITS, RosterError, type Roster } from '../../formats/rosters/roster';
import { Explained } from '../ui/useAction';
import { t } from './import-text';

/** Reads a file or a pasted text. What cannot be read is `Explained`. */
export async function readList(source: Blob | string, country: string): Promise<Roster> {
  try {
    if (typeof source === 'string') return readRosterText(source, country);
    // Asked first, so that a video picked by mistake is not read into memory.
    if (source.size > LIMITS.fileBytes) throw new RosterError('too-large');
    return await readRoster(new Uint8Array(await source.arrayBuffer()), country);
  } catch (error) {
    throw error instanceof RosterError ? new Explained(t(`error.${error.code}`)) : error;
  }
}
