import type { Feature } from '../shell/manifest';

const roles = ['admin'] as const;

export default {
  routes: [
    { path: '/admin/units/:id?', screen: () => import('./UnitScreen'), roles },
    { path: '/admin/units/:id/add', screen: () => import('./AddUnit'), roles },
    { path: '/admin/units/:id/region', screen: () => import('./AddRegion'), roles },
    { path: '/admin/units/:id/edit', screen: () => import('./EditUnit'), roles },
    { path: '/admin/units/:id/invite', screen: () => import('./Invite'), roles },
    { path: '/admin/devices', screen: () => import('./Devices'), roles },
    { path: '/admin/held', screen: () => import('./Held'), roles },
    { path: '/admin/packs', screen: () => import('./Packs'), roles },
  ],
  slots: [{ slot: 'more', group: 'admin', order: 10, part: () => import('./AdminRows'), roles }],
} satisfies Feature;
