import es from '../../../locales/es/help.json';
import { defineText } from '../text/define';

export const t = defineText('help', es);
