import { useState } from 'react';
import { MAP_LIMITS, type MapError } from '../../../formats/maps/found';
import type { MapFile } from '../../../formats/maps/read';
import { pickFiles } from '../../ui/share';
import { Explained, useAction } from '../../ui/useAction';
import { t } from '../text';

export interface OpenedMap extends MapFile {
  /** The file's, without its extension. */
  name: string;
}

function explain({ code, ...values }: MapError): Explained {
  const key = code === 'broken' && 'line' in values && values.line ? 'brokenAt' : code;
  return new Explained(t(`file.${key}`, values));
}

/** Asks for a map file and reads it. No types are named to the picker: Android greys out those it does not know. */
export function useMapFile(): {
  opened?: OpenedMap;
  pick: () => void;
  close: () => void;
  busy: boolean;
  error: string | undefined;
} {
  const [opened, setOpened] = useState<OpenedMap>();
  const { run, busy, error } = useAction(async (file: File) => {
    setOpened(undefined);
    const { megabytes } = MAP_LIMITS;
    if (file.size > megabytes * 1e6) throw explain({ code: 'too-large', limit: megabytes });
    const { readMap } = await import('../../../formats/maps/read');
    const read = readMap(new Uint8Array(await file.arrayBuffer()));
    if ('error' in read) throw explain(read.error);
    setOpened({ ...read, name: file.name.replace(/\.\w+$/, '').replaceAll('_', ' ') });
  });
  const pick = (): void => void pickFiles().then(([file]) => file && run(file));
  return { opened, pick, close: () => setOpened(undefined), busy, error };
}
