import { Megaphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { isHeard } from '../../core/community/broadcast';
import { outgoing } from '../../core/protocols/scripts';
import type { Slots } from '../shell/manifest';
import { Button } from '../ui/Button';
import { openLoudspeaker } from './cue';
import { t } from './text';

export default function ScriptButton(props: Slots['script']): ReactNode {
  const { pack, protocol, script, wording, mode, mechanism, text, complete, adapted } = props;
  if (!isHeard(script, protocol, mechanism)) return null;
  // Fixed words need no handing over, and a text with a gap is finished on the loudspeaker's own screen.
  const differs = adapted || text !== outgoing(wording.text, mode);
  const given = differs && complete ? { language: wording.language, text, adapted } : undefined;
  const cue = {
    script,
    mode,
    pack: pack.id,
    procedure: protocol?.procedure.id,
    variant: wording.variant?.id,
  };
  return (
    <Button
      icon={Megaphone}
      disabled={adapted && !complete}
      onClick={() => openLoudspeaker({ ...cue, given })}
    >
      {t('title')}
    </Button>
  );
}
