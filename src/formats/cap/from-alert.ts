import { covers } from '../../core/alerts/situation';
import { type Alert, linksOf, revisionOf } from '../../core/alerts/thread';
import { DEFAULT_REACH_KM, outlinesOf, type Territory } from '../../core/places/coverage';
import { schemeOf } from '../../core/places/coverage-codes';
import { findProtocol } from '../../core/protocols/lookup';
import type { Pack } from '../../core/protocols/pack';
import { outgoing } from '../../core/protocols/scripts';
import { type RecordOf, writtenAt } from '../../core/records/record';
import type { Unit } from '../../core/trust/roster';
import type { Tree } from '../../core/trust/tree';
import { categoryOfHazard } from './hazards';
import type { CapArea, CapInfo, NamedValue } from './message';
import { identifierOf, OWN } from './own-fields';
import type { OutgoingCap } from './write';

/** Records as CAP messages, for `writeCap` and `writeFeed`. */

export interface CapExport {
  /** Who publishes it, the same in every message: the server's host name, say. */
  sender: string;
  packs: readonly Pack[];
  /** The units that the alert is for. */
  places?: readonly (Territory & { name: string })[];
  /** The thread's other revisions, for the times in its references. */
  thread?: readonly Alert[];
}

/** CAP's `sender` for a server at this address, so that its feed and its phones name a message alike. */
export function senderAt(address: string): string {
  return `chaski@${new URL(address).hostname}`;
}

/** Beyond this many units, their boundaries would make a message too large for its readers. */
const MOST_BOUNDARIES = 20;

/** Those of the units that an alert covers. */
export function placesOf(
  alert: Alert,
  units: readonly (Unit & { territory: Territory })[],
  tree: Tree,
): CapExport['places'] {
  const covered = units.filter(({ id, archived }) => !archived && covers(alert, id, tree));
  const outlines = covered.length > MOST_BOUNDARIES ? { boundary: undefined } : {};
  return covered.map(({ name, territory }) => ({ ...territory, ...outlines, name }));
}

export const STATUS_OF_MODE = { real: 'actual', drill: 'exercise', test: 'test' } as const;
const SEVERITY = ['minor', 'minor', 'minor', 'moderate', 'severe', 'extreme'] as const;

function areaOf({ name, country, code, point, reachKm, boundary }: Territory & { name: string }): CapArea {
  return {
    description: name,
    polygons: outlinesOf(boundary),
    circles: point && !boundary ? [{ centre: point, radiusKm: reachKm ?? DEFAULT_REACH_KM }] : [],
    geocodes: country && code ? [{ scheme: schemeOf(country), value: code }] : [],
  };
}

/** The alert's own words for its area, where it has them, describe all the units at once. */
function areasOf(words: string | undefined, places: CapExport['places'] = []): CapArea[] {
  const areas = places.map(areaOf);
  if (!words) return areas;
  return [
    {
      description: words,
      polygons: areas.flatMap(({ polygons }) => polygons),
      circles: areas.flatMap(({ circles }) => circles),
      geocodes: areas.flatMap(({ geocodes }) => geocodes),
    },
  ];
}

function parametersOf({ procedure, severity, colour, blanks = {} }: Alert['body']): NamedValue[] {
  return [
    { name: OWN.procedure, value: procedure ?? '' },
    { name: OWN.severity, value: String(severity) },
    { name: OWN.colour, value: colour ?? '' },
    ...Object.entries(blanks).map(([id, value]) => ({ name: OWN.blank + id, value })),
  ].filter(({ value }) => value);
}

function infoOf({ body, mode }: Alert, { packs, places }: CapExport): CapInfo {
  const protocol = findProtocol(packs, body.procedure);
  const title = protocol && `${protocol.level.name.es}: ${protocol.hazard.name.es}`;
  const headline = body.headline ?? title ?? (body.ends ? 'Cancelación' : 'Alerta');
  return {
    language: 'es',
    categories: [categoryOfHazard(protocol?.hazard.id ?? '')],
    event: protocol?.hazard.name.es ?? headline,
    responseTypes: [],
    // A record says neither, and CAP has a word for that.
    urgency: 'unknown',
    certainty: 'unknown',
    severity: SEVERITY[body.severity] ?? 'unknown',
    eventCodes: [],
    effective: body.declared,
    expires: body.expires,
    senderName: body.sender ?? '',
    // Some readers show the headline and ignore the status.
    headline: outgoing(headline, mode),
    description: body.description ?? '',
    instruction: body.instruction ?? '',
    web: '',
    contact: '',
    parameters: parametersOf(body),
    areas: areasOf(body.area, places),
  };
}

export function alertToCap(alert: Alert, options: CapExport): OutgoingCap {
  const { sender, thread = [] } = options;
  const [, ...earlier] = new Set(linksOf(alert));
  const references = earlier.map((name) => {
    const record = thread.find((each) => revisionOf(each) === name);
    return { sender, identifier: identifierOf(name), sent: record && writtenAt(record) };
  });
  return {
    identifier: identifierOf(revisionOf(alert)),
    sender,
    sent: writtenAt(alert),
    status: STATUS_OF_MODE[alert.mode],
    type: alert.body.ends ? 'cancel' : references.length > 0 ? 'update' : 'alert',
    scope: alert.circle === 'public' ? 'public' : 'restricted',
    note: '',
    references,
    infos: [infoOf(alert, options)],
  };
}

/** An Ack. It cites the agency's own message where the alert came from one, so that the agency can match it. */
export function receiptToCap(
  receipt: RecordOf<'receipt'>,
  alert: Alert,
  { sender, unitName }: { sender: string; unitName: string },
): OutgoingCap {
  const { source } = alert.body;
  const ours = { sender, identifier: identifierOf(revisionOf(alert)), sent: writtenAt(alert) };
  return {
    identifier: identifierOf(receipt.id),
    sender,
    sent: writtenAt(receipt),
    status: STATUS_OF_MODE[receipt.mode],
    type: 'ack',
    scope: 'restricted',
    note: `Confirmación de recepción: ${unitName}`,
    references: [source?.format === 'cap' ? source : ours],
    infos: [],
  };
}
