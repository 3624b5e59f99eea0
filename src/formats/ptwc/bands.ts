/** Most severe first. `warning`, `watch` and `advisory` are the wording used until 2014. */
export const BAND_LEVELS = [
  'over-3m',
  '1-3m',
  'warning',
  '0.3-1m',
  /** Hazardous waves are possible, and no height has been forecast yet. */
  'possible',
  'watch',
  'advisory',
  'under-0.3m',
] as const;

export type BandLevel = (typeof BAND_LEVELS)[number];

export interface WaveBand {
  level: BandLevel;
  /** As the bulletin writes them. */
  countries: string[];
  /** Only coasts this close to the epicentre. */
  withinKm?: number;
}

/** The sentence that leads to a list of countries. */
const LEAD =
  /TSUNAMI WAVES ((?:(?!TSUNAMI)[^*]){0,160}?)COASTS OF:? |\b(?:A|THE) (?:[A-Z]{1,9} )?TSUNAMI (WARNING|WATCH|ADVISORY) (?:IS|REMAINS) (?:NOW |STILL )?IN EFFECT FOR:? /g;

/** Chats lose bullets and blank lines, so a list also ends at a word that starts a sentence or a heading. */
const LIST_END =
  /\*|--|\b(?:(?:A |THE |NO )?(?:LOCAL |REGIONAL )?TSUNAMI|AN EARTHQUAKE|ACTUAL|ESTIMATED|EVALUATION|FOR|HAZARDOUS|RECOMMENDED|REPEAT|TEST|THERE|THIS)\b/;
const LONGEST_LIST = 3000;

/** An "and" before one of these is part of a name, as in Trinidad and Tobago. */
const AND = /\bAND (?!BAKER|BARBUDA|CAICOS|FUTUNA|NEVIS|PROVID|SAINT EUSTATIUS|THE GRENADINES|TOBAGO)/;

function countriesAt(text: string, start: number): string[] {
  const [list = ''] = text.slice(start, start + LONGEST_LIST).split(LIST_END, 1);
  return list
    .split(/\.{2,}|[/,]/)
    .flatMap((part) => part.split(AND))
    .map((name) => name.trim().replace(/\.$/, ''))
    .filter(Boolean);
}

/** Heights other than the usual ones go to the band that holds their top. */
function levelOf(forecast: string): BandLevel {
  const [, bound, height] =
    /(LESS THAN|MORE THAN|GREATER THAN|OVER)? ?\b(\d{1,2}(?:\.\d)?) MET[ER]{2}/.exec(forecast) ?? [];
  if (!height) return 'possible';
  const top = Number(height) + (bound && bound !== 'LESS THAN' ? 0.1 : 0);
  if (top <= 0.3) return 'under-0.3m';
  if (top <= 1) return '0.3-1m';
  return top <= 3 ? '1-3m' : 'over-3m';
}

export function readBands(text: string): WaveBand[] {
  return [...text.matchAll(LEAD)]
    .map(({ 0: lead, 1: forecast = '', 2: state, index }): WaveBand => {
      const withinKm = /WITHIN (\d{2,4}) ?(?:KM|KILOMET)/.exec(forecast)?.[1];
      return {
        level: BAND_LEVELS.find((level) => level === state?.toLowerCase()) ?? levelOf(forecast),
        countries: countriesAt(text, index + lead.length),
        ...(withinKm && { withinKm: Number(withinKm) }),
      };
    })
    .filter(({ countries }) => countries.length > 0);
}
