import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { inLogOf } from '../../core/activations/activation';
import type { Slots } from '../shell/manifest';
import { Row } from '../ui/List';
import { t } from './text';

/** Most leaders report by radio or by a call, and staff write it down for them. */
export default function TakeDownRow({ activation }: Slots['alertActions']): ReactNode {
  return (
    <Row icon={Users} title={t('takeDown')} href={`/community/report?about=${inLogOf(activation).about}`} />
  );
}
