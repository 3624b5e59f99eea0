import type { Feature } from '../shell/manifest';

const roles = ['operator', 'admin'] as const;
const form = () => import('./Issue');

export default {
  routes: [
    { path: '/issue', screen: () => import('./Issued'), roles, tab: '/' },
    { path: '/issue/new', screen: form, roles, tab: '/' },
    { path: '/issue/file', screen: () => import('./LoadCap'), roles, tab: '/' },
    { path: '/issue/:name', screen: () => import('./Board'), roles, tab: '/' },
    { path: '/issue/:name/update', screen: form, roles, tab: '/' },
  ],
  slots: [{ slot: 'nowActions', order: 10, roles, part: () => import('./IssueRow') }],
} satisfies Feature;
