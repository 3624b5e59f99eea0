import { FolderOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { LatLon } from '../../../core/places/geometry';
import type { Shape } from '../../../core/plan/layer';
import { isWithinShapes } from '../../../core/plan/relations';
import type { BodyOf } from '../../../core/records/catalogue';
import type { FileRef } from '../../../core/records/fields';
import { LIMITS } from '../../../core/records/limits';
import { writeBoundary } from '../../../formats/maps/write';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Dialog';
import { Failure, Notice } from '../../ui/Notice';
import { ShapePicker } from '../import/ShapePicker';
import { Skipped } from '../import/Skipped';
import { useMapFile, type OpenedMap } from '../import/useMapFile';
import { t } from '../text';

/** A boundary in the form: one that is already attached, or the text of one that will be on saving. */
export type Boundary = Omit<NonNullable<BodyOf<'area'>['boundary']>, 'file'> & {
  file?: FileRef;
  text?: string;
};

interface Props {
  value: Boundary | null;
  onChange: (boundary: Boundary | null) => void;
  /** The unit's point, by which its own outline is found in a file of many. */
  point: LatLon | undefined;
}

function Choose({
  opened,
  point,
  onChange,
  onClose,
}: Omit<Props, 'value'> & { opened: OpenedMap; onClose: () => void }): ReactNode {
  const [{ shapes, likely }] = useState(() => {
    const outlines = opened.shapes.filter(({ geometry }) => geometry.type === 'MultiPolygon');
    const around = outlines.filter(
      (shape) => outlines.length === 1 || (point && isWithinShapes(point, [shape])),
    );
    return { likely: around, shapes: [...new Set([...around, ...outlines])] };
  });
  const [chosen, setChosen] = useState<Shape[]>(likely);
  const [tried, setTried] = useState(false);
  function confirm(): void {
    setTried(true);
    if (chosen.length === 0) return;
    const { bytes, box } = writeBoundary(chosen);
    const names = chosen.map(({ properties }) => properties.name).filter(Boolean);
    onChange({
      box,
      name: (names.join(', ') || opened.name).slice(0, LIMITS.line),
      text: new TextDecoder().decode(bytes),
    });
    onClose();
  }
  return (
    <Confirm title={t('boundary.choose')} confirm={t('boundary.use')} onConfirm={confirm} onClose={onClose}>
      <Skipped skipped={opened.skipped} />
      {shapes.length === 0 ? (
        <Notice tone="error">{t('boundary.noOutline')}</Notice>
      ) : (
        <p>{t('boundary.which')}</p>
      )}
      {tried && shapes.length > 0 && chosen.length === 0 && (
        <Notice tone="error">{t('boundary.noneChosen')}</Notice>
      )}
      <ShapePicker shapes={shapes} chosen={chosen} onChange={setChosen} />
    </Confirm>
  );
}

export function BoundaryField({ value, onChange, point }: Props): ReactNode {
  const file = useMapFile();
  return (
    <fieldset className="field stack tight">
      <legend>{t('boundary.label')}</legend>
      <p className={value ? undefined : 'muted small'}>{value ? value.name : t('boundary.hint')}</p>
      <div className="cluster fill">
        <Button icon={FolderOpen} busy={file.busy} onClick={file.pick}>
          {t(value ? 'import.another' : 'boundary.pick')}
        </Button>
        {value && <Button onClick={() => onChange(null)}>{t('boundary.remove')}</Button>}
      </div>
      <Failure of={file} />
      {file.opened && <Choose opened={file.opened} point={point} onChange={onChange} onClose={file.close} />}
    </fieldset>
  );
}
