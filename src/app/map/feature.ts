import type { Feature } from '../shell/manifest';

export default {
  routes: [{ path: '/map', screen: () => import('./MapScreen') }],
} satisfies Feature;
