import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { newBrowser } from '../rig/browser';
import { startBaseline } from '../rig/child';
import { startLink } from '../rig/link';
import { scratchFolder } from '../rig/tidy';

const PACKAGES = ['pouchdb@9.0.0', 'express-pouchdb@4.2.0'];
const CACHE = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'chaski-bench',
  PACKAGES.join('_'),
);

export const NO_POUCHDB = 'PouchDB could not be installed, so it was not measured';

/** Outside the project, which has no other use for it. Its native parts come built, so no script is run. */
async function install() {
  const done = join(CACHE, 'installed');
  if (existsSync(done)) return;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, 'package.json'), '{"private": true}');
  const command = `npm install --prefix . --ignore-scripts --no-audit --no-fund ${PACKAGES.join(' ')}`;
  await promisify(exec)(command, { cwd: CACHE, timeout: 180_000 });
  writeFileSync(done, '');
}

let installing: Promise<boolean> | undefined;

/** PouchDB in the same Chromium, behind the same counting link. Undefined if it cannot be installed. */
export async function startPouch() {
  installing ??= install().then(
    () => true,
    (error) => (console.error(`${NO_POUCHDB}: ${error.message}`), false),
  );
  if (!(await installing)) return undefined;

  const url = await startBaseline('couch.js', [CACHE], scratchFolder());
  const link = await startLink(url);
  const page = await newBrowser().open();
  await page.goto(`${link.url}/page`);
  await page.evaluate(
    () => void Object.assign(globalThis, { local: new PouchDB('log'), remote: new PouchDB(`${origin}/log`) }),
  );
  let total = 0;

  /** Stores the records as documents, and then counts and times one replication, in batches as large as Chaski's. */
  async function replicate(records: { id: string }[]) {
    // An id that starts with an underscore is reserved there.
    const documents = records.map(({ id, ...content }) => ({ _id: id.replace(/^_/, '.'), ...content }));
    await page.evaluate((documents) => local.bulkDocs(documents).then(() => undefined), documents);
    const { outcome, ...traffic } = await link.count(() =>
      page.evaluate(async () => {
        const began = performance.now();
        await local.replicate.to(remote, { batch_size: 500 });
        return performance.now() - began;
      }),
    );
    total += records.length;
    assert.equal((await (await fetch(`${url}/log`)).json()).doc_count, total);
    return { ...traffic, ms: outcome };
  }

  // The first replication makes the database and its checkpoints, as joining does for Chaski.
  await replicate([{ id: 'first' }]);
  return { replicate };
}
