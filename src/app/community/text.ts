import es from '../../../locales/es/community.json';
import { defineText } from '../text/define';

export const t = defineText('community', es);
