import { type Coverage, coverageOf, COVERAGES, type Territory } from '../../core/places/coverage';
import { fold } from '../../core/text/search';
import { endsAlert } from './meaning';
import { type CapInfo, type CapMessage, SEVERITIES } from './message';

export interface ChosenInfo {
  /** Undefined for a message with no `info` block. */
  info: CapInfo | undefined;
  coverage: Coverage;
}

/** The reader's language, then Spanish, then one that is not stated, then English, then any. */
function languageRank({ language }: CapInfo, wanted: string): number {
  const primary = (tag: string): string => tag.slice(0, 2).toLowerCase();
  const order = [primary(wanted), 'es', '', 'en'];
  return order.includes(primary(language)) ? order.indexOf(primary(language)) : order.length;
}

function countryNames(country: string | undefined): string[] {
  if (!country || !/^[A-Z]{2}$/.test(country)) return [];
  return ['es', 'en'].map((language) =>
    fold(new Intl.DisplayNames(language, { type: 'region' }).of(country) ?? country),
  );
}

/**
 * The block to show a unit: the one for its area, in its language; of those, one still in force, and the
 * most severe. Where areas are only words, as in the tsunami centre's, one that names its country is first.
 */
export function chooseInfo(message: CapMessage, language: string, unit: Territory = {}): ChosenInfo {
  const names = countryNames(unit.country);
  const own = message.infos.map(({ areas }) => (areas.length > 0 ? coverageOf(areas, unit) : undefined));
  const placedLanguages = new Set(message.infos.filter((_, i) => own[i]).map((info) => info.language));
  const closest = COVERAGES.find((coverage) => own.includes(coverage)) ?? 'unknown';
  const ranked = message.infos.map((info, i) => {
    // A translation often leaves the areas to the block that it translates.
    const coverage = own[i] ?? (placedLanguages.has(info.language) ? 'unknown' : closest);
    const named = info.areas.some(({ description }) =>
      names.some((name) => fold(description).includes(name)),
    );
    const rank = [
      COVERAGES.indexOf(coverage),
      Number(coverage === 'unknown' && !named),
      languageRank(info, language),
      Number(endsAlert(message, info)),
      -SEVERITIES.indexOf(info.severity),
    ];
    return { info, coverage, rank };
  });
  const [best] = ranked.sort((a, b) => a.rank.map((value, i) => value - (b.rank[i] ?? 0)).find(Boolean) ?? 0);
  return { info: best?.info, coverage: best?.coverage ?? 'unknown' };
}
