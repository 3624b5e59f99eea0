import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { register } from '../../src/cli/commands/push';
import { offer, pushService } from '../server/push/scene';
import { testServer } from '../server/support';

afterEach(() => void vi.restoreAllMocks());

async function push(data: string, ...flags: string[]) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  register(program);
  await program.parseAsync(['push', '--data', data, '--json', ...flags], { from: 'user' });
  return JSON.parse(log.mock.lastCall![0]);
}

test('a service and a contact given while the server runs are used at once', async () => {
  const { admin, data } = await testServer();
  const service = await pushService();
  const mailbox = service.subscribe((await admin.get('/api/push')).publicKey);
  expect(await push(data())).toMatchObject({ added: [], contact: null });

  await push(data(), '--allow', `${service.origin}/`, '--contact', 'mailto:riesgos@example.org');
  await offer(admin, mailbox.subscription);
  await admin.post('/api/push/test', { id: 'A'.repeat(16) });
  const claims = mailbox.pushes[0].headers.authorization.split('.')[1];
  expect(JSON.parse(Buffer.from(claims, 'base64url').toString()).sub).toBe('mailto:riesgos@example.org');

  expect((await push(data(), '--remove', service.origin)).added).toEqual([]);
  await expect(push(data(), '--remove', service.origin)).rejects.toThrow('not among the added services');
});

test.each([
  ['--allow', 'http://push.example.org', 'https origin'],
  ['--allow', 'https://push.example.org/path', 'no path'],
  ['--contact', 'riesgos@example.org', 'mailto:'],
])('%s %s is refused with its cause', async (flag, value, cause) => {
  await expect(push('unused', flag, value)).rejects.toThrow(cause);
});
