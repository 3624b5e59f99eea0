import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { readRoster, readRosterText } from '../../formats/rosters/read';
import { LIMITS, RosterError, type Roster } from '../../formats/rosters/roster';
import { useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Button } from '../ui/Button';
import { TextArea } from '../ui/Field';
import { Failure } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { pickFiles } from '../ui/share';
import { Explained, useAction } from '../ui/useAction';
import { t } from './import-text';
import { ImportPreview } from './ImportPreview';
import { readDirectory } from './read';

async function read(source: File | string, country: string): Promise<Roster> {
  if (typeof source === 'string') return readRosterText(source, country);
  // Asked first, so that a video picked by mistake is not read into memory.
  if (source.size > LIMITS.fileBytes) throw new RosterError('too-large');
  return readRoster(new Uint8Array(await source.arrayBuffer()), country);
}

export default function ImportScreen(): ReactNode {
  const { country } = useSelf().unit;
  const directory = useLive((phone) => readDirectory(phone), []);
  // Not a draft: a pasted list would keep people whom no erasure could find.
  const [pasted, setPasted] = useState('');
  const [roster, setRoster] = useState<Roster>();
  const load = useAction(async (source: File | string) => {
    try {
      setRoster(await read(source, country));
    } catch (error) {
      throw error instanceof RosterError ? new Explained(t(`error.${error.code}`)) : error;
    }
  });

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
