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

/** "Operativo" for a mechanism, and "Hecho" for a line of a checklist. */
export function outcomeName(outcome: Outcome, checklist = false): string {
  return t(`${checklist ? 'action' : 'outcome'}.${outcome}`);
}

export function OutcomeTag({ outcome, checklist }: { outcome: Outcome; checklist?: boolean }): ReactNode {
  return <Tag {...OUTCOMES[outcome]}>{outcomeName(outcome, checklist)}</Tag>;
}
