import type { Pack, Procedure, Script } from './pack';
import { blanksOf, splitAtBlanks } from './scripts';
import { checkTools } from './tools/check';

const ids = (things: readonly { id: string }[]): string[] => things.map(({ id }) => id);

function repeated(kind: string, names: readonly string[]): string[] {
  const twice = new Set(names.filter((name, place) => names.indexOf(name) !== place));
  return [...twice].map((name) => `${kind} "${name}" is defined twice`);
}

function unknown(
  kind: string,
  named: readonly (string | null | undefined)[],
  known: readonly string[],
): string[] {
  return named.flatMap((name) => (name && !known.includes(name) ? [`unknown ${kind} "${name}"`] : []));
}

const within = (place: string, problems: string[]): string[] => problems.map((each) => `${place}: ${each}`);

function checkScript(pack: Pack, script: Script): string[] {
  const versions = script.wordings.map(
    ({ language, variant }) => language + (variant ? `/${variant.id}` : ''),
  );
  const stray = script.wordings.some(({ text }) => /[{}]/.test(splitAtBlanks(text).join(' ')));
  // Only a Spanish text can be marked as a drill, so a script with none would vanish from one.
  const spanish = script.wordings.some(({ language }) => language.startsWith('es'));
  return within(`script ${script.id}`, [
    ...unknown('blank', blanksOf(script), Object.keys(pack.blanks)),
    ...unknown('hazard', [script.hazard], ids(pack.hazards)),
    ...repeated('wording', versions),
    ...(stray ? ['a brace is not part of a blank such as {place}'] : []),
    ...(spanish ? [] : ['it has no wording in Spanish']),
  ]);
}

function checkProcedure(pack: Pack, procedure: Procedure): string[] {
  const { hazard, level, subject, timeline, scripts } = procedure;
  const expected = `${pack.id}/${hazard}/${level}`;
  return within(procedure.id, [
    ...(procedure.id === expected ? [] : [`its id should be "${expected}"`]),
    ...unknown('hazard', [hazard], ids(pack.hazards)),
    ...unknown('level', [level], ids(pack.levels)),
    ...unknown('blank', subject, Object.keys(pack.blanks)),
    ...repeated('step', ids(timeline)),
    ...repeated('script', ids(scripts)),
    ...scripts.flatMap((script) => checkScript(pack, script)),
    ...timeline.flatMap((step) =>
      within(`step ${step.id}`, [
        ...unknown('mechanism', [step.mechanism], ids(pack.mechanisms)),
        ...unknown('institution', step.senders, ids(pack.institutions)),
        ...unknown('script', step.scripts, ids([...scripts, ...pack.scripts])),
        ...((step.fromMinutes ?? 0) > (step.dueMinutes ?? Infinity)
          ? ['it is due before its window opens']
          : []),
      ]),
    ),
  ]);
}

/** What is wrong with a pack that its schema cannot see: ids used twice, and names that lead nowhere. */
export function checkPack(pack: Pack): string[] {
  const institutions = ids(pack.institutions);
  return [
    ...repeated('institution', institutions),
    ...repeated('channel', ids(pack.channels)),
    ...repeated('mechanism', ids(pack.mechanisms)),
    ...repeated('hazard', ids(pack.hazards)),
    ...repeated('level', ids(pack.levels)),
    ...repeated('procedure', ids(pack.procedures)),
    ...repeated('script', ids(pack.scripts)),
    ...repeated('section', ids(pack.sections)),
    ...repeated('upkeep', ids(pack.upkeep)),
    ...Object.entries(pack.blanks).flatMap(([id, { kind, options }]) =>
      kind === 'choice' && !options?.length ? [`blank ${id}: a choice needs options`] : [],
    ),
    ...pack.mechanisms.flatMap(({ id, operators }) =>
      within(`mechanism ${id}`, unknown('institution', operators, institutions)),
    ),
    ...pack.sections.flatMap(({ id, items }) =>
      within(
        `section ${id}`,
        items.flatMap((item) => unknown('institution', item.institutions ?? [], institutions)),
      ),
    ),
    ...pack.scripts.flatMap((script) => checkScript(pack, script)),
    ...pack.procedures.flatMap((procedure) => checkProcedure(pack, procedure)),
    ...checkTools(pack),
  ];
}
