// What a phone downloads, from a build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';

const APP = 'dist/app';

export const BUDGET_KB = { firstScreen: 150, precache: 900 };

/** vite.config.ts puts the welcome, and Ahora with a live alert, in the chunk named `first`. */
function firstScreenFiles() {
  const manifest = JSON.parse(readFileSync(join(APP, '.vite/manifest.json'), 'utf8'));
  const first = Object.keys(manifest).find((module) => manifest[module].name === 'first');
  const needed = new Set(['index.html', first]);
  for (const module of needed) {
    for (const imported of manifest[module].imports ?? []) needed.add(imported);
  }
  return [...needed].map((module) => manifest[module].file);
}

function everyFile() {
  return readdirSync(APP, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(APP, join(entry.parentPath, entry.name)))
    .filter((file) => !file.startsWith('.vite') && !file.endsWith('.br'));
}

/** Kilobytes. Brotli is the copy that the build made, or the file itself if it made none. */
function weighFiles(names) {
  const files = names.map((name) => {
    const path = join(APP, name);
    const gzip = gzipSync(readFileSync(path), { level: 9 }).length / 1000;
    return { name, gzip, brotli: readFileSync(existsSync(`${path}.br`) ? `${path}.br` : path).length / 1000 };
  });
  const total = (method) => files.reduce((sum, file) => sum + file[method], 0);
  return { gzip: total('gzip'), brotli: total('brotli'), files: files.sort((a, b) => b.gzip - a.gzip) };
}

export function weigh() {
  return { firstScreen: weighFiles(firstScreenFiles()), precache: weighFiles(everyFile()) };
}
