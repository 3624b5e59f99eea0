import es from '../../../locales/es/push.json';
import { defineText } from '../text/define';

export const t = defineText('push', es);
