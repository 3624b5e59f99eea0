import es from '../../../locales/es/directory.json';
import { defineText } from '../text/define';

export const t = defineText('directory', es);
