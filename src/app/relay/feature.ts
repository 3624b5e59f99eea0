import type { Feature } from '../shell/manifest';

export default {
  slots: [{ slot: 'invitation', part: () => import('./ScanButton') }],
} satisfies Feature;
