import es from '../../../locales/es/work.json';
import { defineText } from '../text/define';

export const t = defineText('work', es);
