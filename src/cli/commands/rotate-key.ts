import type { Command } from 'commander';
import { rotateKey } from '../../server/succession';
import { besideServer } from '../beside-server';
import { dataOption } from '../options';

export function register(program: Command): void {
  program
    .command('rotate-key')
    .description('give the server a new key, signed by its present one, whether or not it is running')
    .addOption(dataOption())
    .action((options: { data: string }) =>
      besideServer(options, async (context) => {
        console.log(`The server's key is now ${await rotateKey(context)}. Phones follow by themselves.`);
        console.log(
          'Make a new backup: the earlier ones hold only the earlier key, which phones still trust.',
        );
      }),
    );
}
