import { correction, generate } from 'lean-qr';
import { toSvgPath } from 'lean-qr/extras/svg';
import { type ReactNode, useMemo } from 'react';
import { Notice } from './Notice';
import { t } from './text';

/** The blank border that scanners need, in modules. */
const QUIET = 4;

function draw(text: string): { path: string; side: number } | undefined {
  try {
    const code = generate(text, { minCorrectionLevel: correction.L });
    return { path: toSvgPath(code), side: code.size + 2 * QUIET };
  } catch {
    return undefined;
  }
}

/** Always black on white, whatever the theme. `label` says what the code is for. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const code = useMemo(() => draw(text), [text]);
  if (!code) return <Notice tone="error">{t('qrTooLong')}</Notice>;
  return (
    <svg
      className="qr"
      role="img"
      aria-label={label}
      viewBox={`${-QUIET} ${-QUIET} ${code.side} ${code.side}`}
    >
      <path d={code.path} />
    </svg>
  );
}
