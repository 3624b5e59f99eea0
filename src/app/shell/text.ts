import es from '../../../locales/es/shell.json';
import { defineText } from '../text/define';

export const t = defineText('shell', es);
