import es from '../../../locales/es/code.json';
import { defineText } from '../text/define';

export const t = defineText('code', es);
