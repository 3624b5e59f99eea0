// Prints what a phone downloads, gzipped, and fails if that is over budget. Run it after a build.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';

const APP = 'dist/app';
const FIRST_SCREEN_KB = 150;
const PRECACHE_KB = 900;

/** The lazy modules that each first screen waits for, besides the entry. */
const FIRST_SCREENS = {
  'the welcome': ['src/app/setup/Welcome.tsx'],
  'Ahora with a live alert': ['src/app/now/Now.tsx'],
};

const manifest = JSON.parse(readFileSync(join(APP, '.vite/manifest.json'), 'utf8'));
const kilobytes = (file) => gzipSync(readFileSync(join(APP, file)), { level: 9 }).length / 1000;

/** The files of these modules and of all that they import statically. */
function filesOf(modules) {
  const needed = new Set(modules);
  for (const module of needed) {
    if (!manifest[module]) throw new Error(`${module} is not a chunk of the build: update FIRST_SCREENS.`);
    for (const imported of manifest[module].imports ?? []) needed.add(imported);
  }
  return [...needed].map((module) => manifest[module].file);
}

function check(name, files, budget) {
  const sizes = files.map((file) => [file, kilobytes(file)]).sort((a, b) => b[1] - a[1]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  console.log(`${name}: ${total.toFixed(1)} kB of ${budget} kB, in ${files.length} files`);
  if (total > budget) process.exitCode = 1;
  if (total > budget || process.argv.includes('--files')) {
    for (const [file, size] of sizes.slice(0, 25)) console.log(`${size.toFixed(1).padStart(8)}  ${file}`);
  }
}

for (const [screen, modules] of Object.entries(FIRST_SCREENS)) {
  check(`JavaScript for ${screen}`, filesOf(['index.html', ...modules]), FIRST_SCREEN_KB);
}
const everything = readdirSync(APP, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(APP, join(entry.parentPath, entry.name)))
  .filter((file) => !file.startsWith('.vite') && !/\.(br|gz)$/.test(file));
check('Everything precached', everything, PRECACHE_KB);
