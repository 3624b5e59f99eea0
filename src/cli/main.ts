import { Command } from 'commander';

/** Each file in commands/ adds one command to the program. */
const commands = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'register',
});

const program = new Command('chaski').description('Official warnings, carried the last kilometre');
for (const register of Object.values(commands)) register(program);

// `chaski protocol ec | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const cause = error instanceof Error ? error.message : String(error);
  console.error(`chaski: ${cause.replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
}
