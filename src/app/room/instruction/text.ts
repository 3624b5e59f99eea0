import es from '../../../../locales/es/instruction.json';
import { defineText } from '../../text/define';

export const t = defineText('instruction', es);
