import type { Command } from 'commander';
import { systemClock } from '../../server/clock';
import { dataOption, locationOf } from '../options';

export function register(program: Command): void {
  program
    .command('backup')
    .description("write all of a server's data and its key to one file, whether or not it is running")
    .argument('<file>', 'the file to make')
    .addOption(dataOption())
    .action(run);
}

async function run(file: string, options: { data: string }): Promise<void> {
  // Loaded here, so that the other commands start without the database's native library.
  const { openExisting } = await import('../../server/database/open');
  const { backUp } = await import('../../server/backup/back-up');
  // Not brought up to date: the backup before an upgrade must be one that the earlier version can restore.
  const store = await openExisting(locationOf(options));
  try {
    await backUp(store, file, systemClock.now());
  } finally {
    await store.close();
  }
  console.log(`Backed up to ${file}. It holds the server's key and people's phone numbers: keep it private.`);
}
