import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { expect, test } from 'vitest';
import { emptyServer, tempFolder } from './support';

test("the build's Brotli copy is sent as it is, but never for a file that was edited since", async () => {
  const app = tempFolder();
  const [built, edited] = ['Alerta roja. '.repeat(200), 'Alerta naranja. '.repeat(200)];
  // At the worst quality, so that its length tells it from one that the server made.
  const copy = brotliCompressSync(built, { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } });
  for (const [name, text] of Object.entries({ 'built.json': built, 'edited.json': edited })) {
    writeFileSync(join(app, name), text);
    writeFileSync(join(app, `${name}.br`), copy);
  }
  const { url } = await emptyServer({ app });
  const get = (name: string) => fetch(`${url}/${name}`, { headers: { 'accept-encoding': 'br' } });

  const response = await get('built.json');
  expect([response.headers.get('content-length'), await response.text()]).toEqual([`${copy.length}`, built]);
  expect(await (await get('edited.json')).text()).toBe(edited);
});
