import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Whatever a row starts is ended after it, last first, even if the row fails or is interrupted. */

const afterRow: (() => unknown)[] = [];
const folders: string[] = [];

export const tidyLater = (task: () => unknown) => void afterRow.push(task);

/** It lasts for the whole run, so rows can share what is in it. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'chaski-bench-')));
  return folders.at(-1)!;
}

export async function tidyRow() {
  for (const task of afterRow.splice(0).reverse()) await Promise.resolve().then(task).catch(console.error);
}

export async function tidyAll() {
  await tidyRow();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}
