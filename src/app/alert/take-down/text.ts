import es from '../../../../locales/es/take-down.json';
import { defineText } from '../../text/define';

export const t = defineText('take-down', es);
