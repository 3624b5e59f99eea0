import es from '../../../locales/es/now.json';
import { defineText } from '../text/define';

export const t = defineText('now', es);
