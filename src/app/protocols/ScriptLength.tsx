import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { measure } from '../../core/protocols/scripts';
import { say } from '../text/language';
import { Tag } from '../ui/Tag';
import { t } from './script-text';
import type { ScriptCardProps } from './ScriptCard';

type Props = Pick<ScriptCardProps, 'pack' | 'script' | 'mechanism'> & { text: string };

/** A text's length against its channel's limit or, for a message with no channel yet, against each limit. */
export function ScriptLength({ text, pack, script, mechanism }: Props): ReactNode {
  const channels = mechanism ? [mechanism] : script.use === 'message' ? pack.mechanisms : [];
  const limited = channels.filter(({ limit }) => limit);
  if (limited.length === 0) return null;
  return (
    <div className="script-lengths figures">
      {limited.map((channel) => {
        const { count, limit = 0, over } = measure(text, channel);
        const values = { channel: say(channel.name), length: count, limit, count: over };
        return over ? (
          <Tag key={channel.id} tone="warning" icon={TriangleAlert}>
            {t('over', values)}
          </Tag>
        ) : (
          <p key={channel.id} className="muted small">
            {t('fits', values)}
          </p>
        );
      })}
    </div>
  );
}
