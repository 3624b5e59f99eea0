import es from '../../../locales/es/guide.json';
import { defineText } from '../text/define';

export const t = defineText('guide', es);
