import es from '../../../../locales/es/waiting.json';
import { defineText } from '../../text/define';

export const t = defineText('waiting', es);
