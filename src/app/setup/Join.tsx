import { type ReactNode, useMemo, useState } from 'react';
import { useParams } from 'wouter';
import { findInvitation } from '../../core/sync/invitation';
import { useOptionalSelf } from '../shell/session';
import { Slot } from '../shell/Slot';
import { TextArea } from '../ui/Field';
import { Notice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { JoinForm } from './JoinForm';
import { t } from './text';

/** Takes an invitation from its link or, where links open outside the installed app, pasted. */
export default function Join(): ReactNode {
  const back = useOptionalSelf() ? '/more' : '/';
  const linked = useParams().invitation;
  // Not a draft: an invitation is a secret, and it is still in the chat that it came from.
  const [pasted, setPasted] = useState('');
  const invitation = useMemo(() => findInvitation(pasted || (linked ?? '')), [pasted, linked]);

  if (invitation) return <JoinForm invitation={invitation} back={back} linked={!pasted} />;
  return (
    <Screen title={t('join.title')} back={back}>
      {linked && <Notice tone="error">{t('join.cutOff')}</Notice>}
      <p>{t('join.purpose')}</p>
      <TextArea
        label={t('join.paste')}
        hint={t('join.pasteHint')}
        rows={4}
        autoCapitalize="off"
        spellCheck={false}
        value={pasted}
        error={pasted.trim() !== '' && t('join.notFound')}
        onChange={setPasted}
      />
      <Slot name="invitation" onText={setPasted} />
    </Screen>
  );
}
