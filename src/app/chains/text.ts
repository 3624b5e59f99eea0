import es from '../../../locales/es/chains.json';
import { defineText } from '../text/define';

export const t = defineText('chains', es);
