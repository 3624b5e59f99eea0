import { decodeQR, type DecodeOpts } from 'qr/decode.js';

/** Reading QR codes from pixels, in JavaScript: few phones have a detector of their own that works offline. */

/** The longest side that is searched, in pixels. */
const SIDE = { video: 1280, picture: 2400 };
/** Between two looks, so that a slow phone still answers a tap. */
const REST_MS = 30;

function codeIn(
  canvas: HTMLCanvasElement,
  source: CanvasImageSource,
  size: { width: number; height: number; most: number },
  options?: DecodeOpts,
): string | undefined {
  const scale = Math.min(1, size.most / Math.max(size.width, size.height));
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  try {
    // A transparent background would read as black.
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.drawImage(source, 0, 0, width, height);
    return decodeQR(context.getImageData(0, 0, width, height), options);
  } catch {
    return undefined; // No code in view, or no frame yet.
  }
}

/** Undefined if it shows no code, or is no picture. */
export async function codeInPicture(file: Blob): Promise<string | undefined> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return undefined;
  const size = { width: picture.width, height: picture.height, most: SIDE.picture };
  const text = codeIn(document.createElement('canvas'), picture, size, { effort: Infinity, timeLimit: 3000 });
  picture.close();
  return text;
}

/** Shows the rear camera and reports each code that it sees, until `stop`. Rejects if there is no camera to be had. */
export async function watch(
  video: HTMLVideoElement,
  stop: AbortSignal,
  onCode: (text: string) => void,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1280 }, height: { ideal: 720 } },
  });
  try {
    if (stop.aborted) return;
    video.srcObject = stream;
    const canvas = document.createElement('canvas');
    while (!stop.aborted) {
      if (!stream.active) throw new Error('The camera was taken away.');
      const text = codeIn(canvas, video, {
        width: video.videoWidth,
        height: video.videoHeight,
        most: SIDE.video,
      });
      if (text) onCode(text);
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
