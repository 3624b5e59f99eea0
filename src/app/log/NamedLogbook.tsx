import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import type { Logbook } from '../../core/activations/logbook';
import type { Stored } from '../../device/database';
import { readActivation, type StoredActivation } from '../../device/read';
import { AlertNotFound } from '../alert/NamedActivation';
import { useLive } from '../shell/useLive';
import { readLogbook } from './lines';

export interface LogProps {
  activation: StoredActivation;
  logbook: Logbook<Stored>;
}

/** Draws the log that the route's `:name` belongs to. */
export function NamedLogbook({ children }: { children: (log: LogProps) => ReactNode }): ReactNode {
  const { name = '' } = useParams();
  const found = useLive(
    async (phone) => {
      const activation = await readActivation(phone, name);
      return activation ? { activation, logbook: await readLogbook(phone, activation) } : null;
    },
    [name],
  );
  if (found === undefined) return null;
  return found ? children(found) : <AlertNotFound />;
}
