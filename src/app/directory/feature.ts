import { BookUser } from 'lucide-react';
import type { Feature } from '../shell/manifest';

const roles = ['trainer', 'staff', 'operator', 'admin'] as const;
const editor = () => import('./ContactEditor');

export default {
  tabs: [
    { path: '/directory', label: { es: 'Directorio', en: 'Directory' }, icon: BookUser, order: 30, roles },
  ],
  routes: [
    { path: '/directory', screen: () => import('./DirectoryScreen'), roles },
    { path: '/directory/new', screen: editor, roles },
    { path: '/directory/import', screen: () => import('./ImportScreen'), roles },
    { path: '/directory/print', screen: () => import('./PocketList') },
    { path: '/directory/contact/:id', screen: () => import('./ContactScreen') },
    { path: '/directory/contact/:id/edit', screen: editor, roles },
  ],
  slots: [
    { slot: 'overlay', part: () => import('./FollowUp'), roles },
    { slot: 'readiness', part: () => import('./Due'), roles },
  ],
} satisfies Feature;
