import { Download, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { Failure } from '../ui/Notice';
import { saveFile, shareFile } from '../ui/share';
import { useAction } from '../ui/useAction';
import { t } from './text';

interface Props {
  /** Called at each tap, so that the file is never older than the screen. */
  make: () => Promise<File>;
  /** Other formats' buttons. */
  children?: ReactNode;
}

/** Downloads a PDF or, where the browser can, shares it. */
export function FileButtons({ make, children }: Props): ReactNode {
  const save = useAction(async () => saveFile(await make()), { done: t('file.saved') });
  const share = useAction(async () => shareFile(await make()));
  return (
    <>
      <div className="cluster fill">
        <Button variant="primary" icon={Download} busy={save.busy} onClick={() => save.run()}>
          {t('file.pdf')}
        </Button>
        {'canShare' in navigator && (
          <Button icon={Share2} busy={share.busy} onClick={() => share.run()}>
            {t('file.share')}
          </Button>
        )}
        {children}
      </div>
      <Failure of={save} />
      <Failure of={share} />
    </>
  );
}
