// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = [
  'src',
  'public',
  'locales',
  'index.html',
  'vite.config.ts',
  'vite.cli.config.ts',
  'scripts/chunks.ts',
];

/** When a file, or anything in a folder, last changed; 0 if it does not exist. */
function changed(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

const run = (command) => execSync(command, { stdio: 'inherit' });

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  run('npm ci --include=dev --no-audit --no-fund');
}
const built = Math.min(changed('dist/app/index.html'), changed('dist/cli/main.js'));
if (built < Math.max(...SOURCES.map(changed))) run('npm run build');
