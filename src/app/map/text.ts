import es from '../../../locales/es/map.json';
import { defineText } from '../text/define';

export const t = defineText('map', es);
