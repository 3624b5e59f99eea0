import '../device/old-browsers';
import { precache } from './precache';

declare const self: ServiceWorkerGlobalScope;

interface WorkerFeature {
  register: (worker: ServiceWorkerGlobalScope) => void;
}

precache(self, self.__WB_MANIFEST);

// A browser only wakes the worker for listeners that were added as it started, hence `eager`.
const features = import.meta.glob<WorkerFeature>('./features/*.ts', { eager: true });
for (const { register } of Object.values(features)) register(self);
