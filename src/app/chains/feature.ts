import type { Feature } from '../shell/manifest';

const roles = ['trainer', 'staff', 'operator', 'admin'] as const;
const editor = () => import('./ChainEditor');
const tab = '/directory';

export default {
  routes: [
    { path: '/chains', screen: () => import('./ChainList'), tab },
    { path: '/chains/new', screen: editor, roles, tab },
    { path: '/chains/:id', screen: () => import('./ChainScreen'), tab },
    { path: '/chains/:id/edit', screen: editor, roles, tab },
    { path: '/calls/:name', screen: () => import('./CallsScreen'), fullScreen: true },
  ],
  slots: [
    { slot: 'alert', group: 'top', part: () => import('./NextCalls') },
    { slot: 'leader', order: 60, part: () => import('./LeaderChains') },
  ],
} satisfies Feature;
