import { CircleCheck, CircleMinus, CircleX, Contrast } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Outcome } from '../../../core/activations/steps';
import { Tag } from '../../ui/Tag';
import { t } from './text';

export const OUTCOMES = {
  working: { icon: CircleCheck, tone: 'good' },
  partial: { icon: Contrast, tone: 'warning' },
  failed: { icon: CircleX, tone: 'error' },
  skipped: { icon: CircleMinus, tone: 'neutral' },
} as const;

export function OutcomeTag({ outcome }: { outcome: Outcome }): ReactNode {
  return <Tag {...OUTCOMES[outcome]}>{t(`outcome.${outcome}`)}</Tag>;
}
