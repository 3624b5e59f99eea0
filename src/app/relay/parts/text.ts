import es from '../../../../locales/es/carry.json';
import { defineText } from '../../text/define';

/** Apart from the screens' text, since these parts load with Ahora. */
export const t = defineText('carry', es);
