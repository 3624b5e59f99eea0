import es from '../../../locales/es/drill-rows.json';
import { defineText } from '../text/define';

/** What other features' screens show of drills, apart so that they do not load the rest. */
export const t = defineText('drill-rows', es);
