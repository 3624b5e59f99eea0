import type { Command } from 'commander';
import { dataOption, locationOf } from '../options';

export function register(program: Command): void {
  program
    .command('restore')
    .description('fill an empty data folder or database from a backup')
    .argument('<file>', 'a file made by "chaski backup"')
    .addOption(dataOption())
    .action(run);
}

async function run(file: string, options: { data: string }): Promise<void> {
  // Loaded here, so that the other commands start without the database's native library.
  const { nameOf } = await import('../../server/database/open');
  const { restore } = await import('../../server/backup/restore');
  const location = locationOf(options);
  const { created } = await restore(file, location);
  console.log(`Restored the backup of ${created} into ${nameOf(location)}.`);
  console.log(
    'Serve it at the same address, and phones will send what it lacks. Review the open invitations.',
  );
}
