import type { Feature } from '../shell/manifest';

export default {
  routes: [{ path: '/map', screen: () => import('./MapScreen') }],
  slots: [{ slot: 'guide', part: () => import('./Refuges') }],
} satisfies Feature;
