import es from '../../../locales/es/tools.json';
import { defineText } from '../text/define';

export const t = defineText('tools', es);
