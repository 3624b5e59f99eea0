import es from '../../../locales/es/readiness.json';
import { defineText } from '../text/define';

export const t = defineText('readiness', es);
