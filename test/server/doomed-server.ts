import { startServer } from '../../src/server/server';

// The process that killed.test.ts kills. It loads while the one before it is still at work, and then waits its turn.
process.once('message', async (data: string) => {
  process.send((await startServer({ host: '127.0.0.1', port: 0, data, packs: [] })).url);
});
process.once('disconnect', () => process.exit(1));
