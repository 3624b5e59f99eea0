/** Between them, these satisfy every plain field in core/records/fields.ts and the like. */
const CANDIDATES = [
  ...['A'.repeat(16), 'A'.repeat(12), 'A'.repeat(8), `B${'A'.repeat(86)}`, 'EC', 'America/Guayaquil', 'a'],
  ...[1, 10, 60, 600, true],
];

/** The least value that a schema takes, so that a new kind of record needs no sample written for it. */
export function sampleOf(schema) {
  const { def } = schema._zod;
  const guesses = {
    object: () => [
      Object.fromEntries(
        Object.entries(def.shape)
          .map(([name, field]) => [name, sampleOf(field)])
          .filter(([, value]) => value !== undefined),
      ),
    ],
    optional: () => [undefined],
    nullable: () => [null],
    record: () => [{}],
    array: () => [0, 1, 2, 3, 4].map((length) => Array.from({ length }, () => sampleOf(def.element))),
    tuple: () => [def.items.map(sampleOf)],
    union: () => def.options.map(sampleOf),
    enum: () => Object.values(def.entries),
    literal: () => def.values,
  };
  return (guesses[def.type]?.() ?? CANDIDATES).find((guess) => schema.safeParse(guess).success);
}
