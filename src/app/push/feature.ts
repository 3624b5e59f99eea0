import type { Feature } from '../shell/manifest';

export default {
  routes: [{ path: '/more/push', screen: () => import('./PushCheck') }],
  slots: [
    { slot: 'overlay', part: () => import('./StayReachable') },
    { slot: 'readiness', order: 10, part: () => import('./ReadinessRow') },
    { slot: 'more', group: 'phone', order: 10, part: () => import('./MoreRow') },
  ],
} satisfies Feature;
