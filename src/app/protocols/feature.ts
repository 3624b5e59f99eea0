import { BookOpen } from 'lucide-react';
import type { Protocol } from '../../core/protocols/lookup';
import type { Pack } from '../../core/protocols/pack';
import type { Feature } from '../shell/manifest';

declare module '../shell/manifest' {
  interface Slots {
    /** A `Row` for a tool of this pack. */
    pack: { pack: Pack };
    /** A block under the procedure's level. */
    procedure: { protocol: Protocol };
  }
}

export default {
  tabs: [{ path: '/protocols', label: { es: 'Protocolos', en: 'Protocols' }, icon: BookOpen, order: 20 }],
  routes: [
    { path: '/protocols/:pack?', screen: () => import('./Protocols'), open: true },
    { path: '/protocols/:pack/:hazard/:level', screen: () => import('./Procedure'), open: true },
  ],
} satisfies Feature;
