import es from '../../../../locales/es/steps.json';
import { defineText } from '../../text/define';

export const t = defineText('steps', es);
