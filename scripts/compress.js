// Puts a Brotli copy beside each file of the built app. The best quality is too slow to use while a phone waits.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';

const APP = 'dist/app';

const texts = (await readdir(APP, { recursive: true })).filter((file) =>
  /^[^.].*\.(js|css|json|html|svg|webmanifest)$/.test(file),
);
await Promise.all(
  texts.map(async (file) =>
    writeFile(`${APP}/${file}.br`, await promisify(brotliCompress)(await readFile(`${APP}/${file}`))),
  ),
);
