// Draws the PNG icons from public/icons/icon.svg. Run it after changing that file: npx tsx scripts/icons.js
import { readFileSync, writeFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../test/e2e/support/browser.ts';

/** Runs in the page. Each pixel is `r,g,b,a`. */
async function draw([svg, size]) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(size, size).getContext('2d');
  canvas.drawImage(image, 0, 0, size, size);
  const { data } = canvas.getImageData(0, 0, size, size);
  return Array.from({ length: size * size }, (_, at) => data.subarray(4 * at, 4 * at + 4).join());
}

/** The commonest colours stay exact, and the shades of an edge share the first one that is near enough. */
function toPalette(pixels) {
  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const palette = [];
  const places = new Map();
  for (const [pixel] of [...counts].sort((a, b) => b[1] - a[1])) {
    const colour = pixel.split(',').map(Number);
    const near = palette.findIndex((other) => other.every((value, i) => Math.abs(value - colour[i]) < 16));
    places.set(pixel, near < 0 ? palette.push(colour) - 1 : near);
  }
  if (palette.length > 256) throw new Error('The icon has too many colours for a palette.');
  return { palette, indexes: pixels.map((pixel) => places.get(pixel)) };
}

/** Every phone precaches the icons, and with a palette they are a quarter of the browser's own PNG. */
function toPng({ palette, indexes }, size) {
  const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const chunk = (name, bytes) => {
    const named = Buffer.from([...Buffer.from(name), ...bytes]);
    return [...word(bytes.length), ...named, ...word(crc32(named))];
  };
  const lines = indexes.flatMap((index, at) => (at % size === 0 ? [0, index] : index));
  const colours = palette.flatMap((colour) => colour.slice(0, 3));
  const opacities = palette.map((colour) => colour[3]);
  return Buffer.from([
    ...Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', [...word(size), ...word(size), 8, 3, 0, 0, 0]),
    ...chunk('PLTE', colours),
    ...chunk('tRNS', opacities),
    ...chunk('IDAT', deflateSync(Buffer.from(lines), { level: 9 })),
    ...chunk('IEND', []),
  ]);
}

const rounded = readFileSync('public/icons/icon.svg', 'utf8');
// Android and iOS cut their own shape out of a full square.
const square = rounded.replace(/ rx="\d+"/, '');

const browser = await chromium.launch(await launchOptions());
const page = await browser.newPage();
for (const [name, size, svg] of [
  ['192', 192, rounded],
  ['512', 512, rounded],
  ['maskable', 512, square],
  ['apple-touch', 180, square],
]) {
  writeFileSync(`public/icons/${name}.png`, toPng(toPalette(await page.evaluate(draw, [svg, size])), size));
}
await browser.close();
