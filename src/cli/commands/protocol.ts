import type { Command } from 'commander';
import type { Pack, Procedure, Script, Step } from '../../core/protocols/pack';
import { loadPacks } from '../../server/packs';

function describeStep({ id, dueMinutes, fromMinutes, type, sender, action }: Step): string {
  const window = fromMinutes === undefined ? '' : `${fromMinutes}-`;
  const due = dueMinutes === null ? '' : `t+${window}${dueMinutes} min`;
  return `  ${id.padStart(2)}  ${due.padEnd(10)}  ${action.en} [${sender.en}${type ? `; ${type}` : ''}]`;
}

function describeScript({ name, hazard, wordings }: Script): string[] {
  return wordings.flatMap(({ language, variant, text }) => [
    '',
    `  ${name.en} (${[hazard, variant?.name.en, language].filter(Boolean).join(', ')})`,
    text.replace(/^/gm, '    '),
  ]);
}

function describeProcedure({ id, name, timeline, scripts }: Procedure): string[] {
  return ['', `${id}: ${name.en}`, ...timeline.map(describeStep), ...scripts.flatMap(describeScript)];
}

function describePack({ name, source, procedures, scripts }: Pack): string {
  return [
    name.en,
    source.title,
    `${source.issuer}, version ${source.version}, ${source.date}`,
    ...source.notes.map((note) => note.en),
    ...procedures.flatMap(describeProcedure),
    ...(scripts.length > 0 ? ['', 'Other scripts', ...scripts.flatMap(describeScript)] : []),
  ].join('\n');
}

export function register(program: Command): void {
  program
    .command('protocol')
    .description('show a protocol pack: its procedures, timelines and scripts')
    .argument('<pack>', 'the id of a pack, such as ec')
    .option('--json', 'print the whole pack as JSON')
    .action((wanted: string, { json }: { json?: boolean }) => {
      const packs = loadPacks();
      const pack = packs.find(({ id }) => id === wanted.toLowerCase());
      if (!pack) {
        throw new Error(
          `no pack is called "${wanted}"; the packs are ${packs.map(({ id }) => id).join(', ')}`,
        );
      }
      console.log(json ? JSON.stringify(pack, null, 2) : describePack(pack));
    });
}
