import type { Command } from 'commander';
import { estimateStage, topOfScale, type Phase } from '../../core/protocols/tools/cyclone';
import { readFigure } from '../../core/text/figure';
import { loadPacks } from '../../server/packs';

interface Options {
  scale?: string;
  hours?: string;
  km?: string;
  json?: boolean;
}

function figure(flag: string, typed: string): number {
  const text = typed.trim();
  const value = readFigure(text);
  if (value === 'ambiguous') {
    throw new Error(
      `${flag} "${text}" is ambiguous; write ${text.replace(',', '')} or ${text.replace(',', '.')}`,
    );
  }
  if (value === 'not-a-number') throw new Error(`${flag} must be a number, 0 or more, not "${typed}"`);
  return value;
}

function position({ hours, km }: Options): { phase: Phase; away: number; unit: string } {
  if (hours !== undefined && km !== undefined) throw new Error('give --hours or --km, not both');
  if (hours !== undefined) return { phase: 'approach', away: figure('--hours', hours), unit: 'h' };
  if (km !== undefined) return { phase: 'departure', away: figure('--km', km), unit: 'km' };
  throw new Error('give --hours for a cyclone that is approaching, or --km for one that is moving away');
}

function report(options: Options): string {
  const rules = loadPacks().find(({ cyclone }) => cyclone)?.cyclone;
  if (!rules) throw new Error('no protocol pack has cyclone tables');
  if (options.scale === undefined) throw new Error(`give --scale, from 0 to ${topOfScale(rules)}`);
  const scale = figure('--scale', options.scale);
  const { phase, away, unit } = position(options);

  const estimate = estimateStage(rules, scale, phase, away);
  if (!estimate) {
    const top = topOfScale(rules);
    throw new Error(
      scale > top ? `--scale runs from 0 to ${top}, not ${scale}` : `no column holds ${away} ${unit}`,
    );
  }
  if (options.json) return JSON.stringify({ ...estimate, phase, scale, estimate: true });
  return [
    `${estimate.stage} (${phase}, e = ${scale}, 34-knot line ${away} ${unit} away)`,
    `Procedure: ${estimate.procedures.join(' or ')}`,
    'This is an estimate. Only the national authority sets a stage.',
  ].join('\n');
}

export function register(program: Command): void {
  program
    .command('cyclone')
    .description('estimate the SIAT-CT stage of a tropical cyclone')
    .option('--scale <e>', 'the mean of the Saffir-Simpson and circulation scales')
    .option('--hours <h>', 'approaching: hours until the 34-knot line arrives (0 once it has)')
    .option('--km <d>', 'moving away: kilometres to the 34-knot line')
    .option('--json', 'print JSON')
    .action((options: Options) => console.log(report(options)));
}
