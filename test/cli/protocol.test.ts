import { Command } from 'commander';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { register } from '../../src/cli/commands/protocol';
import { packs } from '../packs';

afterEach(() => void vi.restoreAllMocks());

async function run(...args: string[]): Promise<string> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command();
  register(program);
  await program.parseAsync(['protocol', ...args], { from: 'user' });
  return log.mock.calls.join('\n');
}

describe('chaski protocol', () => {
  it('gives a program the procedures row for row, with their scripts’ texts', async () => {
    const { procedures, scripts } = JSON.parse(await run('ec', '--json'));
    expect(procedures[2].id).toBe('ec/volcano/red');
    expect(procedures[2].timeline[4]).toMatchObject({ dueMinutes: 7, mechanism: 'sirens' });
    expect(procedures[2].scripts[2].wordings[1].text).toMatch(/^Uyaychik uyaychik urkuka/);
    expect(scripts[0].wordings[0].text).toContain('posible caída de ceniza');
  });

  it('gives a person the same as text, whatever the case of the name', async () => {
    const text = await run('EC');
    expect(text).toContain('ec/volcano/red: Alert');
    expect(text).toContain('   5  t+5-7 min   Sound the sirens');
    expect(text).toContain('    GOBIERNO NACIONAL CANCELA ESTADO DE ALERTA POR TSUNAMI.');
  });

  it('answers an unknown name with the known ones', async () => {
    const known = packs.map(({ id }) => id).join(', ');
    await expect(run('peru')).rejects.toThrow(`no pack is called "peru"; the packs are ${known}`);
  });
});
