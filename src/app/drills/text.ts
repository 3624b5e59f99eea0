import es from '../../../locales/es/drills.json';
import { defineText } from '../text/define';

export const t = defineText('drills', es);
