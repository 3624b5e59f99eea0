import es from '../../../locales/es/log.json';
import { defineText } from '../text/define';

export const t = defineText('log', es);
