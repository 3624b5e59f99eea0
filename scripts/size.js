// Prints what a phone downloads, and fails if that is over budget. Run it after a build.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

const APP = 'dist/app';
const FIRST_SCREEN_KB = 150;
const PRECACHE_KB = 900;

const manifest = JSON.parse(readFileSync(join(APP, '.vite/manifest.json'), 'utf8'));
const COMPRESSORS = {
  gzip: (bytes) => gzipSync(bytes, { level: 9 }),
  // As `chaski serve` sends it to every browser that can install the app.
  brotli: (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
};

/** The files of these modules and of all that they import statically. */
function filesOf(modules) {
  const needed = new Set(modules);
  for (const module of needed) {
    for (const imported of manifest[module].imports ?? []) needed.add(imported);
  }
  return [...needed].map((module) => manifest[module].file);
}

function check(name, files, method, budget = Infinity) {
  const kilobytes = (file) => COMPRESSORS[method](readFileSync(join(APP, file))).length / 1000;
  const sizes = files.map((file) => [file, kilobytes(file)]).sort((a, b) => b[1] - a[1]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  const limit = budget < Infinity ? ` of ${budget} kB` : '';
  console.log(`${name}: ${total.toFixed(1)} kB${limit} with ${method}, in ${files.length} files`);
  if (total > budget) process.exitCode = 1;
  if (total > budget || process.argv.includes('--files')) {
    for (const [file, size] of sizes.slice(0, 25)) console.log(`${size.toFixed(1).padStart(8)}  ${file}`);
  }
}

// vite.config.ts puts the welcome, and Ahora with a live alert, in the chunk named `first`.
const first = Object.keys(manifest).find((module) => manifest[module].name === 'first');
check('JavaScript for the first screen', filesOf(['index.html', first]), 'gzip', FIRST_SCREEN_KB);

const everything = readdirSync(APP, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(APP, join(entry.parentPath, entry.name)))
  .filter((file) => !file.startsWith('.vite') && !/\.(br|gz)$/.test(file));
check('Everything precached', everything, 'brotli', PRECACHE_KB);
check('Everything precached', everything, 'gzip');
