import es from '../../../locales/es/room.json';
import { defineText } from '../text/define';

export const t = defineText('room', es);
