import es from '../../../../locales/es/board.json';
import { defineText } from '../../text/define';

export const t = defineText('board', es);
