import { Activity, Calculator, ClipboardList, FileText, Landmark, type LucideIcon } from 'lucide-react';
import type { Pack } from '../../core/protocols/pack';

interface Tool {
  /** The field of a pack that turns it on. */
  field: keyof Pack;
  icon: LucideIcon;
  /** It works with a unit's records or with reserved scripts. */
  staffOnly?: boolean;
}

/** By the name in their route. */
export const TOOLS = {
  quake: { field: 'quakeThresholds', icon: Activity },
  templates: { field: 'templates', icon: FileText, staffOnly: true },
  cyclone: { field: 'cyclone', icon: Calculator },
  bulletins: { field: 'bulletinForm', icon: ClipboardList, staffOnly: true },
  members: { field: 'members', icon: Landmark },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export function toolsOf(pack: Pack, isStaff: boolean): ToolName[] {
  return (Object.keys(TOOLS) as ToolName[]).filter((name) => {
    const { field, staffOnly }: Tool = TOOLS[name];
    return pack[field] && (isStaff || !staffOnly);
  });
}
