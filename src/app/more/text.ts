import es from '../../../locales/es/more.json';
import { defineText } from '../text/define';

export const t = defineText('more', es);
