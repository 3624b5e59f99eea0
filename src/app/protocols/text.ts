import es from '../../../locales/es/protocols.json';
import { defineText } from '../text/define';

export const t = defineText('protocols', es);
