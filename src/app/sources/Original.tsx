import { Download } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { FileRef } from '../../core/records/fields';
import { readFile, requestFile } from '../../device/files';
import { decodeText } from '../../formats/text';
import { usePhone } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Button } from '../ui/Button';
import { Disclosure } from '../ui/Disclosure';
import { Notice } from '../ui/Notice';
import { saveFile } from '../ui/share';
import { t } from './cap-out/text';
import './sources.css';

/** More would freeze a cheap phone. */
const SHOWN_CHARACTERS = 50_000;

interface Props {
  file: FileRef;
  /** What to save it as. */
  name: string;
}

function Text({ file: { hash }, name }: Props): ReactNode {
  const phone = usePhone();
  const bytes = useLive(async (phone) => (await readFile(phone, hash)) ?? null, [hash]);
  useEffect(() => void requestFile(phone, hash), [phone, hash]);
  if (bytes === undefined) return null;
  if (!bytes) return <Notice>{t('original.waiting')}</Notice>;
  const { text } = decodeText(bytes);
  return (
    <>
      <Button icon={Download} onClick={() => saveFile(new File([bytes], name))}>
        {t('original.save')}
      </Button>
      {text.length > SHOWN_CHARACTERS && <Notice>{t('original.long')}</Notice>}
      <pre className="sources-original">{text.slice(0, SHOWN_CHARACTERS)}</pre>
    </>
  );
}

/** What the agency sent, as text. It is fetched only once someone opens it. */
export function Original(props: Props): ReactNode {
  return (
    <Disclosure title={t('original.title')}>
      <Text {...props} />
    </Disclosure>
  );
}
