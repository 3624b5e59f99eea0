import '../../protocols/script.css';
import { Copy, Mail, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { mailLink } from '../../../core/directory/ways';
import { Button, ButtonLink } from '../../ui/Button';
import { copyText, shareText } from '../../ui/share';
import { t } from '../text';

/** Both texts are already marked, if they are a drill's. */
export function SendText({ subject, text }: { subject: string; text: string }): ReactNode {
  return (
    <div className="script-actions">
      <ButtonLink icon={Mail} href={mailLink(subject, text)}>
        {t('send.mail')}
      </ButtonLink>
      <Button icon={Share2} onClick={() => void shareText(text)}>
        {t('send.share')}
      </Button>
      <Button icon={Copy} onClick={() => void copyText(text)}>
        {t('send.copy')}
      </Button>
    </div>
  );
}
