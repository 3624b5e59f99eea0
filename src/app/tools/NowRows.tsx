import type { ReactNode } from 'react';
import { useAttention } from '../alert/useAttention';
import ToolRows from './ToolRows';

/** What a unit may need before any alert has come. An open alert lists the tools among its own actions. */
export default function NowRows(): ReactNode {
  return useAttention()?.open.length === 0 && <ToolRows />;
}
