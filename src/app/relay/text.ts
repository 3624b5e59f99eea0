import es from '../../../locales/es/relay.json';
import { defineText } from '../text/define';

export const t = defineText('relay', es);
