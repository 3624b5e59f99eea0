import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { register } from '../../src/cli/commands/read';
import { corpus, corpusAbsent } from '../corpus';
import { atom, cap, info } from '../formats/cap/samples';

const folder = mkdtempSync(join(tmpdir(), 'chaski-read-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function saved(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function run(...args: string[]) {
  const lines: string[] = [];
  vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  const program = new Command();
  register(program);
  const failure = await program.parseAsync(['read', ...args], { from: 'user' }).then(
    () => undefined,
    (error) => error.message,
  );
  return { output: lines.join('\n'), failure };
}

const rows = async (...args: string[]) => JSON.parse((await run(...args, '--json')).output);

describe('chaski read', () => {
  const update = saved(
    'update.xml',
    cap({ msgType: 'Update', references: 's,A-0,2026-03-01T02:00:00-05:00' }),
  );

  it('reports a protocol message forwarded in a chat as unverified, and keeps a drill a drill', async () => {
    const text =
      '[1/3/26, 03:05] Sala: SIMULACRO 🌋 gobierno nacional decreta alerta roja por erupción del volcán Cotopaxi';
    const [row] = await rows(saved('chat.txt', text));
    expect(row).toMatchObject({
      format: 'forwarded',
      status: 'exercise',
      procedure: 'ec/volcano/red',
      sent: null,
    });
    expect(row.warnings[0]).toMatch(/^Unverified/);
  });

  it('does not let a bulletin hide the order that was forwarded with it', async () => {
    const bulletin = readFileSync(new URL('../fixtures/bulletins/ptwc-threat.txt', import.meta.url), 'utf8');
    const order =
      'GOBIERNO NACIONAL DECRETA ALERTA ROJA POR TSUNAMI. EVACUAR INMEDIATAMENTE A ZONAS SEGURAS.';
    expect(await rows(saved('both.txt', `${bulletin}\n${order}`))).toMatchObject([
      { format: 'forwarded', procedure: 'ec/tsunami/red' },
      { format: 'ptwc' },
    ]);
  });

  it('places an alert against a point south of the equator', async () => {
    expect(await rows(update, '--at', '-0.93,-78.61')).toMatchObject([
      {
        file: update,
        format: 'cap',
        sender: 'sala@example.org',
        identifier: 'A-1',
        sent: '2026-03-01T08:00:00Z',
        status: 'actual',
        type: 'update',
        references: ['A-0'],
        headline: 'Ceniza en Cañar',
        warnings: [],
        coverage: 'inside',
      },
    ]);
  });

  it('reads the rest after a file that it cannot, and then fails with the cause', async () => {
    const { output, failure } = await run(
      saved('a.pdf', '%PDF-1.4'),
      join(folder, 'absent'),
      update,
      '--json',
    );
    expect(JSON.parse(output)).toMatchObject([
      { error: expect.stringContaining('PDF') },
      { error: 'There is no such file.' },
      { identifier: 'A-1' },
    ]);
    expect(failure).toMatch(/a\.pdf: .*PDF.*1 more/);
  });

  it.each(['-0,93,-78,61', '19.4', '-99.1,19.4', 'Quito'])('refuses --at %s', async (at) => {
    expect((await run(update, '--at', at)).failure).toContain('--at takes');
  });

  it('lists an index as links, and says when a feed is empty', async () => {
    const index = saved('index.atom', atom('<entry><title>Lluvias</title><link href="1.xml"/></entry>'));
    expect(await rows(index)).toMatchObject([
      { format: 'atom', status: null, link: 'https://example.org/cap/1.xml' },
    ]);
    expect(await run(saved('empty.atom', atom('')))).toEqual({
      output: expect.stringContaining('no alerts'),
      failure: undefined,
    });
  });

  it("keeps an alert's text from steering the terminal", async () => {
    const { output } = await run(saved('escape.xml', cap({}, info({ headline: 'a\u009b2J\nb' }))));
    expect(output).toContain('\n  a 2J b\n');
  });
});

describe.skipIf(corpusAbsent)('chaski read on real bulletins', () => {
  it('gives the quake and the arrivals of Pedernales', async () => {
    const [row] = await rows(join(corpus, 'ptwc/2016-ecuador-msg2.txt'), '--at', '0.98,-79.65');
    expect(row).toMatchObject({
      format: 'ptwc',
      coverage: 'near',
      quake: { time: expect.stringMatching(/^2016-04-16T23:5/) },
    });
    expect(row.arrivals[0].time).toMatch(/^2016-04-17T/);
  });

  it('finds Zeta inside its feed, bound for Cozumel and not for Quito', async () => {
    const at = async (point: string) => rows(join(corpus, 'nhc/2020-zeta-09-in-rss.xml'), '--at', point);
    expect(await at('20.5,-86.95')).toMatchObject([
      { format: 'nhc', coverage: 'inside', cyclone: { name: 'ZETA', windKt: 70 } },
    ]);
    expect(await at('-0.2,-78.5')).toMatchObject([{ coverage: 'outside' }]);
  });
});
