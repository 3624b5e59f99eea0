import { Pencil, Play, Share2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { seal } from '../../../core/records/envelope';
import type { Bundle } from '../../../formats/bundle/bundle';
import { SaveError } from '../../../device/errors';
import { bundleOf } from '../../../device/relay/wrap';
import { usePhone, useSelf } from '../../shell/session';
import { say } from '../../text/language';
import { Button, ButtonLink } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { CodeDialog } from '../CodeDialog';
import type { Listed } from '../scenarios';
import { t } from '../text';
import { InjectList } from './InjectList';

export function ScenarioScreen({ listed: { id, scenario, versions } }: { listed: Listed }): ReactNode {
  const [phone, { unit }] = [usePhone(), useSelf()];
  const [sharing, setSharing] = useState(false);

  // Signed afresh and not stored: a pack's scenario has no record, and a colleague's has another signer.
  async function bundle(): Promise<Bundle> {
    const signer = await phone.db.get('signer');
    if (!signer) throw new SaveError('not-set-up');
    const stamp = { counter: 0, time: 0, offset: null, unit: unit.id };
    const record = await seal({ kind: 'scenario', mode: 'drill', body: scenario }, stamp, signer);
    return { ...(await bundleOf(phone, 'scenario', [])), records: [record] };
  }

  return (
    <Screen
      title={say(scenario.name)}
      subtitle={t('fictitious')}
      back="/drills"
      action={
        <ButtonLink href={`/drills/scenario/${id}/start`} variant="primary" icon={Play}>
          {t('launch.title')}
        </ButtonLink>
      }
    >
      {versions && versions.length > 1 && (
        <Notice tone="warning" title={t('editor.conflict')}>
          {versions.slice(0, -1).map((version) => (
            <InjectList key={version.id} scenario={version.body} />
          ))}
        </Notice>
      )}
      <div className="cluster fill">
        <ButtonLink href={`/drills/scenario/${id}/edit`} icon={Pencil}>
          {t(versions ? 'editor.edit' : 'editor.copy')}
        </ButtonLink>
        <Button icon={Share2} onClick={() => setSharing(true)}>
          {t('editor.share')}
        </Button>
      </div>
      <InjectList scenario={scenario} />
      {sharing && (
        <CodeDialog
          title={t('editor.share')}
          advice={t('editor.shareAdvice')}
          label={say(scenario.name)}
          make={bundle}
          onClose={() => setSharing(false)}
        />
      )}
    </Screen>
  );
}
