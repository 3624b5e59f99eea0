import { CircleCheck, Eye, Info, type LucideIcon, OctagonAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Level } from '../../core/protocols/pack';
import { say } from '../text/language';

type Shown = Pick<Level, 'name' | 'colour' | 'severity' | 'ends'>;

/** The shape follows the meaning and not the colour, since green ends an alert only in some countries. */
export function levelIcon({ severity, ends }: Pick<Level, 'severity' | 'ends'>): LucideIcon {
  if (ends) return CircleCheck;
  if (severity >= 5) return OctagonAlert;
  if (severity >= 4) return TriangleAlert;
  return severity >= 2 ? Eye : Info;
}

/** A level as colour, icon and word together. Children replace the level's own name. */
export function LevelBadge({ level, children }: { level: Shown; children?: ReactNode }): ReactNode {
  const Icon = levelIcon(level);
  return (
    <span className="level" data-level={level.colour}>
      <Icon />
      {children ?? say(level.name)}
    </span>
  );
}
