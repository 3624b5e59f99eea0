import es from '../../../../locales/es/arrival.json';
import { defineText } from '../../text/define';

export const t = defineText('arrival', es);
