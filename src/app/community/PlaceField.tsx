import type { ReactNode } from 'react';
import { isSamePlace, type Place } from '../../core/community/sectors';
import { LIMITS } from '../../core/records/limits';
import { readPlan } from '../../device/plan';
import { useLive } from '../shell/useLive';
import { Select, TextField } from '../ui/Field';
import { t } from './text';

/** `other` is a sector that the plan does not have, whose name may not be typed yet. */
export type ChosenPlace = Place & { other?: boolean };

interface Props {
  value: ChosenPlace;
  onChange: (place: ChosenPlace) => void;
  error?: string | false;
}

const OTHER = 'other';

/** A sector of the unit's plan, or any name. */
export function PlaceField({ value, onChange, error }: Props): ReactNode {
  const sectors = useLive(readPlan, [])?.sectors;
  if (!sectors) return null;
  const places = sectors.map(({ id, current }) => ({ sectorId: id, sector: current.body.name }));
  const planned = value.other ? undefined : places.find((place) => isSamePlace(place, value));
  const typed = !planned && (places.length === 0 || value.other || value.sector !== '');
  return (
    <>
      {places.length > 0 && (
        <Select
          label={t('sector.label')}
          placeholder={t('sector.choose')}
          error={!typed && error}
          options={[
            ...places.map(({ sectorId, sector }) => ({ value: sectorId, label: sector })),
            { value: OTHER, label: t('sector.other') },
          ]}
          value={planned?.sectorId ?? (typed ? OTHER : '')}
          onChange={(id) =>
            onChange(places.find(({ sectorId }) => sectorId === id) ?? { sector: '', other: id === OTHER })
          }
        />
      )}
      {typed && (
        <TextField
          label={t(places.length > 0 ? 'sector.name' : 'sector.label')}
          error={error}
          maxLength={LIMITS.line}
          value={value.sector}
          onChange={(sector) => onChange({ sector, other: places.length > 0 })}
        />
      )}
    </>
  );
}
