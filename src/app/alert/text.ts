import es from '../../../locales/es/alert.json';
import { defineText } from '../text/define';

export const t = defineText('alert', es);
