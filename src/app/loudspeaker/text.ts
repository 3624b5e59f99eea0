import es from '../../../locales/es/loudspeaker.json';
import { defineText } from '../text/define';

export const t = defineText('loudspeaker', es);
