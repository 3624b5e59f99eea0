import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
const files = new Set(readdirSync(SOURCE, { recursive: true }).filter((file) => /\.tsx?$/.test(file)));

/** What a file loads before it runs. Types, and modules loaded on demand, cannot tie a knot. */
function importsOf(file) {
  const statements = readFileSync(join(SOURCE, file), 'utf8').matchAll(
    /^import (?!type )[^;]*?'(\.[^']+)';/gm,
  );
  return [...statements]
    .flatMap(([, path]) => ['.ts', '.tsx'].map((ending) => join(dirname(file), path) + ending))
    .filter((path) => files.has(path));
}

test('no file imports itself, by however long a way round', () => {
  const clear = new Set();
  const visit = (file, trail) => {
    expect(trail, `${file} is in a cycle`).not.toContain(file);
    if (clear.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...trail, file]);
    clear.add(file);
  };
  for (const file of files) visit(file, []);
  expect(importsOf('device/phone.ts')).toEqual(['device/database.ts']);
});
