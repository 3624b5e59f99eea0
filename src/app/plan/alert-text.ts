import es from '../../../locales/es/plan-alert.json';
import { defineText } from '../text/define';

/** The few words of the plan that Ahora needs, apart from those for editing it. */
export const t = defineText('plan-alert', es);
