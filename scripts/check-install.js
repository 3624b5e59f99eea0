// Installs Chaski as a user would, from its packed file and from its git URL, and runs browser stories on each copy.
// The git install sees only what is committed. Name one way to skip the other: node scripts/check-install.js pack
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const project = join(import.meta.dirname, '..');
const STORIES = ['field.spec.ts', 'install.spec.ts', '--grep', 'a red alert worked|the installed command'];

function run(cwd, command, args, env = {}) {
  execFileSync(command, args, { cwd, stdio: 'inherit', env: { ...process.env, ...env } });
}

/** Each gives what to hand to `npm install`. */
const WAYS = {
  pack(scratch) {
    run(project, 'npm', ['pack', '--loglevel=error', '--pack-destination', scratch]);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  git: () => `git+${pathToFileURL(project)}`,
};

function check(way, scratch) {
  const folder = join(scratch, 'installed');
  mkdirSync(folder);
  // Without one, npm would install into the nearest project above.
  writeFileSync(join(folder, 'package.json'), '{}\n');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', WAYS[way](scratch)]);
  const command = join(folder, 'node_modules/.bin/chaski');
  run(folder, command, ['cyclone', '--scale', '3', '--hours', '24']);
  run(project, 'npx', ['playwright', 'test', ...STORIES], { CHASKI_COMMAND: command });
}

const asked = process.argv.slice(2);
for (const way of asked.length > 0 ? asked : Object.keys(WAYS)) {
  if (!Object.hasOwn(WAYS, way)) throw new Error(`There is no way called "${way}": give pack or git.`);
  const scratch = mkdtempSync(join(tmpdir(), 'chaski-install-'));
  const started = Date.now();
  try {
    check(way, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  console.log(`The ${way} install works (${Math.round((Date.now() - started) / 1000)} s).`);
}
