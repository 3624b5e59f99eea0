import type { ReactNode } from 'react';
import type { MapFile } from '../../../formats/maps/read';
import { Notice } from '../../ui/Notice';
import { t } from '../text';

/** What a file held that could not be taken. */
export function Skipped({ skipped }: Pick<MapFile, 'skipped'>): ReactNode {
  return (['unreadable', 'links', 'pictures'] as const).map(
    (what) =>
      skipped[what] > 0 && (
        <Notice key={what} tone="warning">
          {t(`import.skipped.${what}`, { count: skipped[what] })}
        </Notice>
      ),
  );
}
