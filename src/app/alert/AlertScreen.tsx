import type { ReactNode } from 'react';
import { AlertView } from './AlertView';
import { NamedActivation } from './NamedActivation';
import { useAttention } from './useAttention';

export default function AlertScreen(): ReactNode {
  const attention = useAttention();
  return (
    <NamedActivation>
      {(activation) => attention && <AlertView activation={activation} attention={attention} />}
    </NamedActivation>
  );
}
