import es from '../../../../locales/es/bulletins.json';
import { defineText } from '../../text/define';

export const t = defineText('bulletins', es);
