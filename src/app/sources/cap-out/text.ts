import es from '../../../../locales/es/cap-out.json';
import { defineText } from '../../text/define';

export const t = defineText('cap-out', es);
