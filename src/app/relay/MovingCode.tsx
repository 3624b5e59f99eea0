import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { type Bytes, utf8 } from '../../core/records/bytes';
import { blocksIn, FRAMES_PER_SECOND, framesOf, MOST_BYTES } from '../../formats/qr/frames';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { QrCode } from '../ui/QrCode';
import { t as uiText } from '../ui/text';
import { useWakeLock } from '../ui/useWakeLock';
import { t } from './code-text';

/** A still code can be denser than a frame, since the camera has time to focus on it. */
export const STILL_BYTES = 700;

/** A text or a packed bundle, for `Scanner` to read. A short text is one still code, which any camera reads. */
export function MovingCode({ content, label }: { content: string | Bytes; label: string }): ReactNode {
  const bytes = useMemo(() => (typeof content === 'string' ? utf8(content) : content), [content]);
  useWakeLock();
  if (typeof content === 'string' && bytes.length <= STILL_BYTES)
    return <QrCode text={content} label={label} />;
  if (bytes.length > MOST_BYTES) return <Notice tone="error">{uiText('qrTooLong')}</Notice>;
  return <Sequence bytes={bytes} label={label} />;
}

function Sequence({ bytes, label }: { bytes: Bytes; label: string }): ReactNode {
  const frame = useMemo(() => framesOf(bytes), [bytes]);
  const [count, setCount] = useState(0);
  // Under three changes a second: for a slow camera, and for people whom flicker harms.
  const [slow, setSlow] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches);
  const rate = slow ? 2 : FRAMES_PER_SECOND;
  const blocks = blocksIn(bytes);

  useEffect(() => {
    if (blocks === 1) return;
    const timer = setInterval(() => setCount((shown) => shown + 1), 1000 / rate);
    return () => clearInterval(timer);
  }, [blocks, rate]);

  return (
    <div className="stack tight">
      <QrCode text={frame(count)} label={label} />
      {blocks > 1 && (
        <div className="cluster spread">
          <span className="muted small">{t('takes', { seconds: Math.ceil((2 * blocks) / rate) + 1 })}</span>
          <Button variant="quiet" onClick={() => setSlow(!slow)}>
            {t(slow ? 'faster' : 'slower')}
          </Button>
        </div>
      )}
    </div>
  );
}
