import es from '../../../../locales/es/issue.json';
import { defineText } from '../../text/define';

export const t = defineText('issue', es);
