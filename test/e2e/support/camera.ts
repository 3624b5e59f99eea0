import { writeFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { FRAMES_PER_SECOND } from '../../../src/formats/qr/frames';

const [WIDTH, HEIGHT] = [640, 480];

/** Chromium's fake camera, which plays a file from its start each time that it is opened. */
export function fakeCamera(file: string) {
  function load(pictures: Buffer[]) {
    const grey = Buffer.alloc((WIDTH * HEIGHT) / 2, 128);
    const head = `YUV4MPEG2 W${WIDTH} H${HEIGHT} F${FRAMES_PER_SECOND}:1 Ip A1:1 C420jpeg\n`;
    const frames = pictures.flatMap((luma) => [Buffer.from('FRAME\n'), luma, grey]);
    writeFileSync(file, Buffer.concat([Buffer.from(head), ...frames]));
  }
  load([Buffer.alloc(WIDTH * HEIGHT, 128)]);

  return {
    /** For `newPhone`. */
    args: [
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      `--use-file-for-fake-video-capture=${file}`,
    ],

    /** Films the code on another phone's screen: tilted, dull, and missing every third frame of one that moves. */
    async pointAt(code: Locator, frames = 1) {
      const pictures = await code.evaluate(film, { frames, width: WIDTH, height: HEIGHT });
      load(pictures.map((picture) => Buffer.from(picture, 'base64')));
    },
  };
}

/** Runs in the page. */
async function film(svg: SVGSVGElement, { frames, width, height }) {
  const outline = () => svg.querySelector('path').getAttribute('d');
  const changed = () =>
    new Promise((resolve) => new MutationObserver(resolve).observe(svg, { subtree: true, attributes: true }));
  const outlines = [outline()];
  for (let count = 1; outlines.length < frames; count++) {
    await changed();
    if (count % 3 !== 0) outlines.push(outline());
  }

  const { x, width: side } = svg.viewBox.baseVal;
  return outlines.map((path) => {
    const pen = new OffscreenCanvas(width, height).getContext('2d');
    pen.fillStyle = '#ccc';
    pen.fillRect(0, 0, width, height);
    pen.translate(width / 2, height / 2);
    pen.rotate(0.1);
    pen.scale(400 / side, 400 / side);
    pen.translate(-side / 2 - x, -side / 2 - x);
    pen.fillStyle = '#333';
    pen.fill(new Path2D(path));
    const { data } = pen.getImageData(0, 0, width, height);
    let luma = '';
    for (let i = 0; i < data.length; i += 4) luma += String.fromCharCode(data[i]);
    return btoa(luma);
  });
}
