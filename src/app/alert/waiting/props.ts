import type { Timeline } from '../../../core/activations/steps';
import type { Protocol } from '../../../core/protocols/lookup';
import type { Stored } from '../../../device/database';
import type { StoredActivation } from '../../../device/read';

export interface Running {
  activation: StoredActivation;
  protocol: Protocol;
}

export interface WithSteps extends Running {
  timeline: Timeline<Stored>;
}
