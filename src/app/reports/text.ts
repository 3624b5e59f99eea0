import es from '../../../locales/es/reports.json';
import { defineText } from '../text/define';

export const t = defineText('reports', es);
