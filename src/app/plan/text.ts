import es from '../../../locales/es/plan.json';
import { defineText } from '../text/define';

export const t = defineText('plan', es);
