/**
 * Every PDF reader has Helvetica, so no font is downloaded, but it has only the characters of Windows-1252. Given any
 * other, the library writes the whole line in an encoding that the font cannot show.
 */
const MISSING = /[^\n -~¡-ÿ€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/u;

/** What stands for characters that cannot be shown. */
export const UNPRINTABLE = '[?]';

const LOOKALIKES: readonly [RegExp, string][] = [
  [/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n'],
  [/[\t\p{Zs}]/gu, ' '],
  [/(?!\n)[\p{Cc}\p{Cf}\p{Variation_Selector}]/gu, ''],
  // The glottal stop of Mayan and other languages, as in Kʼicheʼ.
  [/[ʼʻꞌꞋ′]/g, '’'],
  [/″/g, '”'],
  [/[‐‑‒−―]/g, '-'],
  [/⁄/g, '/'],
  [/→/g, '->'],
  [/←/g, '<-'],
  [/≥/g, '>='],
  [/≤/g, '<='],
  [/≈/g, '~'],
];

/** The letter without its marks or its styling: ũ, or the bold letters that chat apps paste. */
function plainer(character: string): string | undefined {
  const plain = character.normalize('NFKD').replace(/\p{M}/gu, '');
  return MISSING.test(plain) ? undefined : plain;
}

/** The text in characters that the font has. Each run of those with no lookalike leaves one visible gap. */
export function printable(text: string): string {
  const known = LOOKALIKES.reduce((all, [from, to]) => all.replace(from, to), text.normalize('NFC'));
  return known.replace(new RegExp(`${MISSING.source}+`, 'gu'), (run) =>
    [...run]
      .map((character) => plainer(character) ?? '\0')
      .join('')
      .replace(/\0+/g, UNPRINTABLE),
  );
}
