import type { Feature } from '../shell/manifest';

const row = () => import('./HelpRow');

export default {
  routes: [{ path: '/help/:reader?', screen: () => import('./Help'), open: true, tab: '/more' }],
  slots: [
    { slot: 'welcome', order: 90, part: row },
    { slot: 'more', group: 'phone', order: 90, part: row },
  ],
} satisfies Feature;
