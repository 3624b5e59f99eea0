import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { BUILT_APP } from './host';

/** The built app's files, as addresses relative to it. */
export function builtFiles(folder = BUILT_APP): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => !file.startsWith('.vite') && !/\.(br|gz)$/.test(file));
}

/** The hardest update, without a second build: every chunk has a new name. Its page has `data-release="next"`. */
export function writeNextRelease(folder: string): void {
  cpSync(BUILT_APP, folder, { recursive: true });
  const assets = readdirSync(join(folder, 'assets')).filter((name) => /\.(js|css)$/.test(name));
  const names = new RegExp(assets.map((name) => name.replaceAll('.', '\\.')).join('|'), 'g');
  const edit = (file: string, change: (text: string) => string) =>
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));

  for (const file of ['index.html', 'sw.js', ...assets.map((name) => `assets/${name}`)]) {
    edit(file, (text) => text.replace(names, 'next-$&'));
  }
  for (const name of assets) renameSync(join(folder, 'assets', name), join(folder, 'assets', `next-${name}`));
  edit('index.html', (text) => text.replace('<html', '<html data-release="next"'));
  edit('sw.js', (text) => text.replaceAll('"revision":"', '"revision":"next'));
}
