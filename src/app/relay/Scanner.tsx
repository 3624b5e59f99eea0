import './relay.css';
import { ImageIcon } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { codeReader, type Progress } from '../../formats/qr/collect';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { pickFiles } from '../ui/share';
import { useWakeLock } from '../ui/useWakeLock';
import { codeInPicture, watch } from './camera';
import { t } from './code-text';

/** Reads still and moving codes, by camera or from pictures. A code that stays in view is reported once. */
export function Scanner({ onText }: { onText: (text: string) => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const reported = useRef<string>(undefined);
  const [read] = useState(codeReader);
  const [progress, setProgress] = useState<Progress>();
  const [trouble, setTrouble] = useState<'denied' | 'noCamera'>();
  const [attempt, setAttempt] = useState(0);
  const [blank, setBlank] = useState(false);
  useWakeLock();

  function take(code: string): void {
    const result = read(code);
    setProgress(typeof result === 'string' ? undefined : result);
    if (typeof result !== 'string' || result === reported.current) return;
    reported.current = result;
    onText(result);
  }
  const onCode = useEffectEvent(take);

  useEffect(() => {
    if (!video.current) return;
    const stop = new AbortController();
    watch(video.current, stop.signal, onCode).catch((error: unknown) => {
      const isDenied = error instanceof DOMException && error.name === 'NotAllowedError';
      if (!stop.signal.aborted) setTrouble(isDenied ? 'denied' : 'noCamera');
    });
    return () => stop.abort();
  }, [attempt]);

  function retry(): void {
    setTrouble(undefined);
    setAttempt(attempt + 1);
  }

  async function fromPictures(): Promise<void> {
    for (const file of await pickFiles({ accept: 'image/*', multiple: true })) {
      const code = await codeInPicture(file);
      setBlank(!code);
      if (code) take(code);
    }
  }

  return (
    <div className="stack">
      {trouble ? (
        <Notice tone="warning" action={<Button onClick={retry}>{t('retry')}</Button>}>
          {t(isSecureContext ? trouble : 'insecure')}
        </Notice>
      ) : (
        <video ref={video} className="relay-camera" aria-label={t('camera')} autoPlay muted playsInline />
      )}
      {progress ? (
        <label className="relay-progress">
          {t('progress', { have: progress.have, need: progress.need })}
          <progress value={progress.have} max={progress.need} />
        </label>
      ) : (
        !trouble && <p className="muted">{t('aim')}</p>
      )}
      {blank && <Notice tone="error">{t('noCode')}</Notice>}
      <Button icon={ImageIcon} onClick={() => void fromPictures()}>
        {t('picture')}
      </Button>
    </div>
  );
}
