import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { readPlan } from '../../device/plan';
import { useLive } from '../shell/useLive';
import { List, Row } from '../ui/List';
import { t } from './text';

/** Straight to the guide's meeting points, which are three screens down. It names none: they depend on the hazard. */
export function WhereRow(): ReactNode {
  if (!useLive(readPlan, [])?.refuges.length) return null;
  return (
    <List>
      <Row href="/guide?where" icon={MapPin} title={t('refuges.title')} detail={t('refuges.detail')} />
    </List>
  );
}
