import es from '../../../locales/es/script.json';
import { defineText } from '../text/define';

/** Apart from the namespace of Protocolos, as a script is also drawn in an alert's steps. */
export const t = defineText('script', es);
