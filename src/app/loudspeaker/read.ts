import { renditionsOf, type Rendition, type Said } from '../../core/community/voices';
import type { KindName } from '../../core/records/catalogue';
import type { Mode } from '../../core/records/record';
import { resolveUnit } from '../../core/trust/tree';
import type { Stored } from '../../device/database';
import { readFile } from '../../device/files';
import type { Phone } from '../../device/phone';
import { recordsOfKind } from '../../device/read';
import { readSelf } from '../../device/self';
import { readRecording } from '../../formats/audio/adpcm';
import type { Sound } from '../../formats/audio/wav';

export interface Playable extends Rendition<Stored<'voice'>> {
  /** The recording, if there is one: the sound, or why it cannot be played. */
  sound?: Sound | 'coming' | 'damaged';
}

/** Those of the phone's own unit. A monitoring room holds its cantons' too. */
export async function readOwn<K extends KindName>(phone: Phone, kind: K): Promise<Stored<K>[]> {
  const [self, records] = await Promise.all([readSelf(phone), recordsOfKind(phone, kind)]);
  return records.filter(({ unit }) => self && resolveUnit(self.roster, unit) === self.unit.id);
}

export async function readPlayable(
  phone: Phone,
  script: { script: string; mode: Mode; said: Said[] },
): Promise<Playable[]> {
  const [self, voices] = await Promise.all([readSelf(phone), readOwn(phone, 'voice')]);
  const renditions = renditionsOf(script, voices, self ?? { roster: { members: new Map() } });
  return Promise.all(
    renditions.map(async (rendition): Promise<Playable> => {
      const file = rendition.voice?.body.files?.[0];
      if (!file) return rendition;
      const bytes = await readFile(phone, file.hash);
      return { ...rendition, sound: bytes ? (readRecording(bytes) ?? 'damaged') : 'coming' };
    }),
  );
}
