import es from '../../../locales/es/import.json';
import { defineText } from '../text/define';

export const t = defineText('import', es);
