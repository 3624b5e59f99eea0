import { expect, type Page } from '@playwright/test';

/** For `newPhone`: Chromium's fake microphone, which beeps, already allowed. */
export const MICROPHONE = { args: ['--use-fake-device-for-media-stream'], permissions: ['microphone'] };

/** From now on, notes each sound that the page starts to play, silence aside, and reads the samples that it was given. */
export async function listen(page: Page) {
  await page.evaluate(() => {
    const played = ((window as never as Record<string, unknown[]>).played = []);
    const blobs = new Map();
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      blobs.set(url, blob);
      return url;
    };
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      const blob = blobs.get(this.src);
      this.addEventListener(
        'playing',
        async () => {
          const seconds = this.duration;
          const bytes = await blob.arrayBuffer();
          const peak = new Int16Array(bytes, 44).reduce(
            (most, sample) => Math.max(most, Math.abs(sample)),
            0,
          );
          if (peak > 0)
            played.push({ seconds, loud: peak > 16_000, rate: new DataView(bytes).getUint32(24, true) });
        },
        { once: true },
      );
      return play.call(this);
    };
  });
  return () => page.evaluate(() => (window as never as Record<string, { seconds: number }[]>).played);
}

/** What `listen` reports for a recording, and for the community alarm. */
export const RECORDING = { seconds: expect.any(Number), loud: true, rate: 12_000 };
export const ALARM = { seconds: 10, loud: true, rate: 16_000 };

/** In the open dialog of a voice: records two seconds and saves them. */
export async function recordVoice(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Empezar a grabar' }).click();
  await page.getByText(/Grabando… ([2-9]|\d\d) s/).waitFor();
  await page.getByRole('button', { name: 'Terminar' }).click();
  await expect(page.getByRole('button', { name: /^Escuchar \(\d+ s\)/ })).toBeVisible();
  await page.getByRole('button', { name: 'Guardar' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}
