import { describe, expect, it } from 'vitest';
import { label } from '../../../src/core/protocols/label';
import { blanksOf, fill, scriptsFor } from '../../../src/core/protocols/scripts';
import { packs, protocol } from '../../packs';

const PLACEHOLDER = /x{3,}|\bxx\b|202x|00X|_{3,}|[{}]|<\/?[a-z]|\((especificar|indicar)/i;
const EXAMPLE =
  /Japón|Chile|Daule|Chone|Prado Verde|Canoa|Salinas|Panamericana|Monitoreo Quito|\b20[12]\d\b|\d\d?[:h]\d\d|\d de (julio|febrero)/;
/** Words that English never has, and that a name left in Spanish on purpose does not have either. */
const SPANISH = /(^| )(que|por|para|con|una|las|los|sus|usted) /;

function labelsIn(value: unknown): { es: string; en: string }[] {
  const parsed = label.safeParse(value);
  if (parsed.success) return [parsed.data];
  return value && typeof value === 'object' ? Object.values(value).flatMap(labelsIn) : [];
}

describe.each(packs)('pack $id', (pack) => {
  const scripts = [...pack.scripts, ...pack.procedures.flatMap((procedure) => procedure.scripts)];
  const texts = scripts.flatMap(({ wordings }) => wordings.map(({ text }) => text));

  it('has no script that is left with a gap, a placeholder or an example event once it is filled', () => {
    const values = Object.fromEntries(
      Object.entries(pack.blanks).map(([id, { options }]) => [id, options?.[0] ?? 'algo']),
    );
    const filled = texts.map((text) => fill(text, values));
    expect(filled.length).toBeGreaterThan(0);
    expect(filled.flatMap(({ missing }) => missing)).toEqual([]);
    expect(filled.filter(({ text }) => PLACEHOLDER.test(text))).toEqual([]);
    expect(texts.filter((text) => EXAMPLE.test(text))).toEqual([]);
  });

  it('asks for no blank that is then used nowhere', () => {
    const used = [...scripts.flatMap(blanksOf), ...pack.procedures.flatMap(({ subject }) => subject)];
    expect(Object.keys(pack.blanks).filter((id) => !used.includes(id))).toEqual([]);
  });

  it('has no label left untranslated', () => {
    const labels = labelsIn(pack);
    const copied = ({ es, en }) => es === en && /\b\p{Ll}{3,} \p{Ll}{2,}\b/u.test(en);
    expect(labels.length).toBeGreaterThan(0);
    expect(labels.filter((each) => copied(each) || SPANISH.test(each.en))).toEqual([]);
  });

  it.each(['drill', 'test'] as const)(
    'gives every step of a %s a text that says so (field fault 20)',
    (mode) => {
      const says = mode === 'drill' ? /simulacro/i : /prueba/i;
      for (const { id, timeline, hazard } of pack.procedures) {
        for (const script of timeline.flatMap((step) => scriptsFor(protocol(id), step, mode))) {
          expect(script.wordings[0].text, `${id} ${script.id}`).toMatch(says);
          expect(script.hazard ?? hazard).toBe(hazard);
        }
      }
    },
  );
});
