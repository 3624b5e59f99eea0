import type { Coverage } from '../../core/places/coverage';
import type { LatLon } from '../../core/places/geometry';
import { findProtocol } from '../../core/protocols/lookup';
import type { Pack } from '../../core/protocols/pack';
import { formatIso, type Seconds } from '../../core/time/zoned';
import type { Bulletin } from '../bulletins/bulletin';
import { chooseInfo } from '../cap/choose-info';
import { STATUS_OF_MODE } from '../cap/from-alert';
import { agencyColour, endsAlert, headlineOf } from '../cap/meaning';
import type { ReadCap } from '../cap/message';
import type { FeedEntry } from '../feeds/read';
import type { Candidate } from '../forwarded/recognise';
import type { NhcAdvisory } from '../nhc/read';
import type { PtwcBulletin } from '../ptwc/read';
import { BULLETIN_WARNINGS, explainCapWarning, FORWARDED_WARNINGS } from './explain';
import { coverageAt } from './item-coverage';
import type { Item } from './read-alerts';

/** What `chaski read --json` prints. Programs rely on these fields: add to them, and change none. */
export interface Summary {
  format: Item['format'] | 'forwarded';
  sender: string;
  identifier: string;
  sent: string | null;
  /** This and `type` are null for an index's entry that does not say. */
  status: string | null;
  type: string | null;
  references: string[];
  headline: string;
  warnings: string[];
  coverage?: Coverage;
  language?: string;
  severity?: string;
  colour?: string;
  area?: string;
  expires?: string;
  ends?: boolean;
  link?: string;
  procedure?: string;
  blanks?: Record<string, string>;
  kind?: PtwcBulletin['kind'];
  quake?: { magnitude: number; lat: number; lon: number; time: string };
  bands?: PtwcBulletin['bands'];
  arrivals?: { place: string; region: string; time: string }[];
  cyclone?: Pick<NhcAdvisory['cyclone'], 'name' | 'lat' | 'lon' | 'windKt' | 'radii34' | 'scale'>;
}

type Fields = Omit<Summary, 'format'>;

const iso = (time: Seconds | undefined): string | undefined =>
  time === undefined ? undefined : formatIso(time);

function ofCap(message: ReadCap, point: LatLon | undefined): Fields {
  const { sender, identifier, status, type } = message;
  const { info } = chooseInfo(message, 'es', { point });
  return {
    sender,
    identifier,
    sent: iso(message.sent) ?? null,
    status,
    type,
    references: message.references.map((cited) => cited.identifier),
    headline: headlineOf(message, info),
    warnings: message.warnings.map(explainCapWarning),
    language: info?.language || undefined,
    severity: info?.severity,
    colour: info && agencyColour(info),
    area: info?.areas
      .map(({ description }) => description)
      .filter(Boolean)
      .join('; '),
    expires: iso(info?.expires),
    ends: endsAlert(message, info),
  };
}

function ofEntry({ author, id, updated, status, type, title, expires, link }: FeedEntry): Fields {
  return {
    sender: author,
    identifier: id,
    sent: iso(updated) ?? null,
    status: status ?? null,
    type: type ?? null,
    references: [],
    headline: title,
    warnings: [
      link
        ? 'This is only a link in a feed: the alert itself was not fetched.'
        : 'This entry of a feed neither carries an alert nor links to one.',
    ],
    expires: iso(expires),
    link,
  };
}

function ofBulletin({ sender, identifier, sent, status, type, headline, warnings }: Bulletin): Fields {
  const sentences = warnings.map((warning) => BULLETIN_WARNINGS[warning]);
  return {
    sender,
    identifier,
    sent: formatIso(sent),
    status,
    type,
    references: [],
    headline,
    warnings: sentences,
  };
}

function fieldsOf(item: Item, point: LatLon | undefined): Fields {
  switch (item.format) {
    case 'cap':
      return ofCap(item.message, point);
    case 'ptwc': {
      const { kind, quake, bands, arrivals } = item.bulletin;
      return {
        ...ofBulletin(item.bulletin),
        kind,
        quake: quake && { ...quake, time: formatIso(quake.time) },
        bands,
        arrivals: arrivals.map((arrival) => ({ ...arrival, time: formatIso(arrival.time) })),
      };
    }
    case 'nhc': {
      const { name, lat, lon, windKt, radii34, scale } = item.advisory.cyclone;
      return { ...ofBulletin(item.advisory), cyclone: { name, lat, lon, windKt, radii34, scale } };
    }
    default:
      return ofEntry(item.entry);
  }
}

export function summarise(item: Item, point?: LatLon): Summary {
  return { format: item.format, ...fieldsOf(item, point), coverage: point && coverageAt(item, point) };
}

/** A chat's text has no sender, time or area that could be trusted. */
export function summariseForwarded(candidate: Candidate, packs: readonly Pack[], point?: LatLon): Summary {
  const { procedure, blanks, mode, warnings } = candidate;
  const protocol = findProtocol(packs, procedure);
  return {
    format: 'forwarded',
    sender: '',
    identifier: '',
    sent: null,
    status: STATUS_OF_MODE[mode],
    type: protocol?.level.ends ? 'cancel' : 'alert',
    references: [],
    headline: protocol ? `${protocol.level.name.es}: ${protocol.hazard.name.es}` : procedure,
    warnings: (['unverified', ...warnings] as const).map((warning) => FORWARDED_WARNINGS[warning]),
    coverage: point && 'unknown',
    procedure,
    blanks,
  };
}
