import type { Pack } from '../pack';
import { blanksOf } from '../scripts';
import type { CycloneRules } from './cyclone-schema';

function absent(
  field: string,
  named: readonly (string | undefined)[],
  known: readonly { id: string }[],
): string[] {
  return named
    .filter((name) => name !== undefined && !known.some(({ id }) => id === name))
    .map((name) => `${field}: unknown id "${name}"`);
}

function checkCyclone(pack: Pack, rules: CycloneRules): string[] {
  return (['approach', 'departure'] as const).flatMap((phase) => {
    const { columns, cells, procedures } = rules[phase];
    const isWhole = cells.length === rules.rows.length && cells.every((row) => row.length === columns.length);
    return [
      ...(isWhole ? [] : [`cyclone.${phase}: it needs one cell for each row and column`]),
      ...absent(`cyclone.${phase}`, Object.values(procedures).flat(), pack.procedures),
    ];
  });
}

/** Names in a pack's optional fields that lead nowhere. A misspelt one would turn a safeguard off in silence. */
export function checkTools(pack: Pack): string[] {
  const { procedures, aftermath, bulletinForm, quakeThresholds, cyclone } = pack;
  const scripts = [...pack.scripts, ...procedures.flatMap((procedure) => procedure.scripts)];
  const afterWait = procedures.find(({ id }) => id === aftermath?.cancellation)?.timeline ?? [];
  const formBlanks = scripts
    .filter(({ id }) => id === bulletinForm?.script)
    .flatMap((form) => blanksOf(form));
  const blanks = Object.keys(pack.blanks).map((id) => ({ id }));
  return [
    ...absent('bulletinMinutes', Object.keys(pack.bulletinMinutes ?? {}), pack.levels),
    ...absent('reservedScripts', pack.reservedScripts ?? [], scripts),
    ...absent('localEvacuation', [pack.localEvacuation], procedures),
    ...absent('accumulation', pack.accumulation ?? [], procedures),
    ...absent('aftermath', [aftermath?.cancellation, aftermath?.return], procedures),
    ...absent('aftermath.steps', aftermath?.steps ?? [], afterWait),
    ...absent('aftermath.report', [aftermath?.report], scripts),
    ...absent('quakeBlanks', Object.values(pack.quakeBlanks ?? {}), blanks),
    ...absent('templates', Object.values(pack.templates ?? {}), blanks),
    ...absent('bulletinForm.repeated', bulletinForm?.repeated ?? [], blanks),
    ...absent('bulletinForm', [bulletinForm?.script], scripts),
    ...absent(
      'bulletinForm.blanks',
      Object.values(bulletinForm?.blanks ?? {}),
      formBlanks.map((id) => ({ id })),
    ),
    ...absent(
      'quakeThresholds',
      quakeThresholds?.regions.map((region) => region.class) ?? [],
      quakeThresholds?.classes ?? [],
    ),
    ...(cyclone ? checkCyclone(pack, cyclone) : []),
  ];
}
