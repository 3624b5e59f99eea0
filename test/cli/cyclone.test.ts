import { Command } from 'commander';
import { expect, it, vi } from 'vitest';
import { register } from '../../src/cli/commands/cyclone';

function cyclone(line: string): string {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    const program = new Command().exitOverride();
    register(program);
    program.parse(['cyclone', ...line.split(' ')], { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

it.each([
  ['--scale 2.6 --hours 20', 'orange'],
  ['--scale 0 --hours 0', 'red'],
  ['--scale 0,95 --hours 30', 'green'],
  ['--scale 5 --km 250', 'red'],
  ['--scale 1 --km 750.5', 'blue'],
])('reads %s as %s', (line, stage) => {
  expect(JSON.parse(cyclone(`${line} --json`))).toMatchObject({ stage, estimate: true });
});

it('tells a person that the stage is an estimate', () => {
  expect(cyclone('--scale 3 --km 400').split('\n')).toEqual([
    'yellow (departure, e = 3, 34-knot line 400 km away)',
    'Procedure: mx/cyclone/departure-yellow-impact or mx/cyclone/departure-yellow-no-impact',
    'This is an estimate. Only the national authority sets a stage.',
  ]);
});

it.each([
  ['--hours 3', 'give --scale, from 0 to 5'],
  ['--scale 2', 'give --hours for a cyclone that is approaching, or --km'],
  ['--scale 2 --hours 3 --km 4', 'not both'],
  ['--scale 5.5 --hours 3', '--scale runs from 0 to 5, not 5.5'],
  ['--scale= --hours 3', '--scale must be a number, 0 or more, not ""'],
  ['--scale 2 --hours -3', '--hours must be a number, 0 or more, not "-3"'],
  ['--scale 2 --km 200mi', '--km must be a number, 0 or more, not "200mi"'],
  ['--scale 2 --km 1,000', '--km "1,000" is ambiguous; write 1000 or 1.000'],
])('refuses %s and says why', (line, cause) => {
  expect(() => cyclone(line)).toThrow(cause);
});
