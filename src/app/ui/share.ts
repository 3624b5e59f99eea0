import { t } from './text';
import { toast } from './Toast';

/** Copies the text and says whether that worked. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    toast(t('copied'));
    return true;
  } catch {
    toast(t('notCopied'));
    return false;
  }
}

async function offer(data: ShareData): Promise<'shared' | 'declined' | 'unavailable'> {
  if (!('canShare' in navigator) || !navigator.canShare(data)) return 'unavailable';
  try {
    await navigator.share(data);
    return 'shared';
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError' ? 'declined' : 'unavailable';
  }
}

/** Opens the share sheet, or copies where there is none. False if the text went nowhere. */
export async function shareText(text: string): Promise<boolean> {
  const outcome = await offer({ text });
  return outcome === 'unavailable' ? copyText(text) : outcome === 'shared';
}

/** Opens the share sheet, or downloads where it will not take this file. False if the user backed out. */
export async function shareFile(file: File): Promise<boolean> {
  const outcome = await offer({ files: [file] });
  if (outcome === 'unavailable') saveFile(file);
  return outcome !== 'declined';
}

export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Asks for files; call it from a tap. Older browsers never report that the user backed out, and then
 * it never settles: pick first, and start a `useAction` with the result.
 */
export function pickFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    hidden: true,
  });
  // iOS forgets an input that is not in the page.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    input.click();
  });
}
