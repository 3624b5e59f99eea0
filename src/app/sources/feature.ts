import type { Feature } from '../shell/manifest';

const roles = ['trainer', 'staff', 'operator', 'admin'] as const;
const admin = ['admin'] as const;
const capRow = () => import('./cap-out/CapRow');

export default {
  routes: [
    { path: '/bulletins', screen: () => import('./bulletins/Bulletins'), roles },
    { path: '/bulletins/:event', screen: () => import('./bulletins/BulletinScreen'), roles },
    { path: '/alert/:name/cap', screen: () => import('./cap-out/CapScreen'), roles, tab: '/' },
    { path: '/admin/feeds', screen: () => import('./feeds/Feeds'), roles: admin },
    { path: '/admin/feeds/new', screen: () => import('./feeds/NewFeed'), roles: admin },
  ],
  slots: [
    { slot: 'nowNews', part: () => import('./bulletins/RecentRows'), roles },
    { slot: 'readiness', part: () => import('./feeds/StateRows'), roles },
    { slot: 'alertActions', group: 'more', order: 90, part: capRow, roles },
    { slot: 'log', order: 90, part: capRow, roles },
    { slot: 'more', group: 'tools', part: () => import('./bulletins/MoreRow'), roles },
    { slot: 'more', group: 'admin', part: () => import('./feeds/MoreRow'), roles: admin },
  ],
} satisfies Feature;
