import type { Feature } from '../shell/manifest';

const takeDown = () => import('./take-down/TakeDown');
const roles = ['trainer', 'staff', 'operator', 'admin'] as const;

export default {
  routes: [
    { path: '/alert/new', screen: takeDown, roles, tab: '/' },
    { path: '/alert/:name', screen: () => import('./AlertScreen'), tab: '/' },
    { path: '/alert/:name/procedure', screen: () => import('./take-down/ChooseProcedure'), roles, tab: '/' },
    { path: '/alert/:name/update', screen: takeDown, roles, tab: '/' },
  ],
  slots: [{ slot: 'overlay', order: 10, roles: ['leader', ...roles], part: () => import('./alarm/Alarm') }],
} satisfies Feature;
