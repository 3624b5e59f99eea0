import es from '../../../locales/es/ui.json';
import { defineText } from '../text/define';

export const t = defineText('ui', es);
