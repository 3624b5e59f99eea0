import { useEffect, useState } from 'react';
import { type GazetteerFile, municipalities, type Municipality } from '../../core/places/gazetteer';
import { usePhone } from '../shell/session';

/** A country's municipalities: undefined while they load, and none if the country has no list or it cannot be had. */
export function useMunicipalities(country: string): Municipality[] | undefined {
  const phone = usePhone();
  const [loaded, setLoaded] = useState<Record<string, Municipality[]>>({});
  useEffect(() => {
    if (!country) return;
    void phone
      .fetch(`places/${country}.json`)
      .then(async (response) => municipalities((await response.json()) as GazetteerFile))
      .catch(() => [])
      .then((list) => setLoaded((others) => ({ ...others, [country]: list })));
  }, [phone, country]);
  return loaded[country];
}
