import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { en } from 'zod/locales';
import { checkPack } from '../core/protocols/check';
import { packSchema, type Pack } from '../core/protocols/pack';
import { decodeText } from '../formats/text';

/** The built command reads the packs that the built app serves; anything else reads their source. */
function packsDirectory(): string {
  let root = import.meta.dirname;
  while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  const built = join(root, 'dist/app/protocols');
  const bundled = relative(root, import.meta.dirname).startsWith('dist');
  return bundled && existsSync(built) ? built : join(root, 'public/protocols');
}

function readPack(directory: string, folder: string): Pack {
  const file = join(directory, folder, 'pack.json');
  const failure = ([first, ...more]: string[]): Error =>
    new Error(`${file}: ${first}${more.length > 0 ? ` (and ${more.length} more)` : ''}`);
  if (!existsSync(file)) throw failure(['no such file; every folder here must hold a pack']);

  let json: unknown;
  try {
    json = JSON.parse(decodeText(readFileSync(file)).text);
  } catch (error) {
    throw failure([`cannot be read as JSON: ${error instanceof Error ? error.message : String(error)}`]);
  }
  const { data: pack, error } = packSchema.safeParse(json, { error: en().localeError });
  if (error)
    throw failure(error.issues.map(({ path, message }) => `${path.join('.') || 'pack'}: ${message}`));

  const problems = checkPack(pack);
  if (pack.id !== folder) problems.unshift(`its id is "${pack.id}" but its folder is "${folder}"`);
  if (problems.length > 0) throw failure(problems);
  return pack;
}

/** Reads and checks the pack in every folder, in order of id. A faulty one throws, naming file and fault. */
export function loadPacks(directory: string = packsDirectory()): Pack[] {
  if (!existsSync(directory)) throw new Error(`${directory}: no such folder of protocol packs`);
  return readdirSync(directory)
    .filter((name) => !name.startsWith('.') && statSync(join(directory, name)).isDirectory())
    .sort()
    .map((folder) => readPack(directory, folder));
}
