import es from '../../../locales/es/setup.json';
import { defineText } from '../text/define';

export const t = defineText('setup', es);
