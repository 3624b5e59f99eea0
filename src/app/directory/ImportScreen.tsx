import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Button } from '../ui/Button';
import { TextArea } from '../ui/Field';
import { Failure } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { pickFiles } from '../ui/share';
import { useAction } from '../ui/useAction';
import { t } from './import-text';
import { ImportPreview } from './ImportPreview';
import { offered } from './offered';
import { readDirectory } from './read';
import { readList } from './read-list';

export default function ImportScreen(): ReactNode {
  const { country } = useSelf().unit;
  const directory = useLive((phone) => readDirectory(phone), []);
  const [pasted, setPasted] = useState('');
  const [roster, setRoster] = useState(offered.get);
  useEffect(() => offered.set(undefined), []);
  const load = useAction(async (source: File | string) => setRoster(await readList(source, country)));

  if (roster && directory) {
    return <ImportPreview roster={roster} directory={directory} onCancel={() => setRoster(undefined)} />;
  }
  const hasText = pasted.trim() !== '';
  const action = (
    <>
      <Button
        variant={hasText ? 'secondary' : 'primary'}
        icon={FileUp}
        busy={load.busy}
        onClick={() => void pickFiles().then(([file]) => file && load.run(file))}
      >
        {t('chooseFile')}
      </Button>
      {hasText && (
        <Button variant="primary" busy={load.busy} onClick={() => load.run(pasted)}>
          {t('readPasted')}
        </Button>
      )}
    </>
  );
  return (
    <Screen title={t('title')} back="/directory" action={action}>
      <p>{t('intro')}</p>
      <Failure of={load} />
      <TextArea label={t('paste')} hint={t('pasteHint')} rows={5} value={pasted} onChange={setPasted} />
    </Screen>
  );
}
