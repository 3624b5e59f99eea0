import type { ReactNode } from 'react';
import { assetsOf, meansOf } from '../../core/plan/plan';
import { readPlan } from '../../device/plan';
import { usePacksOf } from '../alert/useProcedure';
import type { Slots } from '../shell/manifest';
import { useLive } from '../shell/useLive';
import { Section } from '../ui/Section';
import { t } from './alert-text';
import { Outcomes } from './Outcomes';

/** In a step of the checklist: its mechanism's equipment, one by one. */
export default function StepEquipment({ activation, protocol, due: { step } }: Slots['step']): ReactNode {
  const pack = usePacksOf(activation).find(({ id }) => id === protocol.pack.id);
  const plan = useLive(readPlan, []);
  const list = plan ? assetsOf(plan, step.mechanism).map(meansOf) : [];
  if (!plan || list.length === 0) return null;
  return (
    <Section title={t('eachOne')}>
      <Outcomes
        plan={plan}
        list={list}
        occasion={{
          activation,
          step: step.id,
          pack: pack?.hash,
        }}
      />
    </Section>
  );
}
