import type { Draft } from '../records/envelope';
import { fold } from '../text/search';
import { DAY } from '../time/zoned';
import type { Phase, Situation } from './situation';
import { isOfficial, linksOf, revisionOf, roseAfter, supersedes, type Alert } from './thread';

/** Where what a unit wrote down meets the official word. These suggest; a person decides. */

export interface JoinSuggestion<S extends Situation> {
  written: S;
  official: S;
  draft: Draft<'join'>;
}

/** Two volcanoes can be at one level on one day. "Cotopaxi" and "volcán cotopaxi" are the same one. */
function differInSubject(a: Alert, b: Alert): boolean {
  const others = new Map(Object.entries(b.body.blanks ?? {}));
  return Object.entries(a.body.blanks ?? {}).some(([id, value]) => {
    const [one, other] = [fold(value).trim(), fold(others.get(id) ?? '').trim()];
    return !one.includes(other) && !other.includes(one);
  });
}

function isCopy(written: Phase, official: Phase): boolean {
  const { procedure } = written.alert.body;
  return (
    procedure !== undefined &&
    procedure === official.alert.body.procedure &&
    Math.abs(written.declared - official.declared) < DAY &&
    !differInSubject(written.alert, official.alert)
  );
}

function pair<S extends Situation>(written: S, official: S): JoinSuggestion<S> | undefined {
  const { mode, verified, alerts } = written.thread;
  if (!verified || mode !== official.thread.mode || alerts.some(isOfficial)) return undefined;
  // Only at the level that the unit is working at, so that one tap never lowers it by itself.
  const fall = official.phases.map(({ alert }) => roseAfter(written.current.alert, alert)).lastIndexOf(true);
  const copy = official.phases
    .slice(fall + 1)
    .findLast((phase) => isOfficial(phase.alert) && isCopy(written.current, phase));
  if (!copy) return undefined;
  const body = { earlier: revisionOf(written.current.alert) };
  return { written, official, draft: { kind: 'join', mode, about: revisionOf(copy.alert), body } };
}

/** Another of the unit's alerts that seems to be this same one, whichever of the two is the official copy. */
export function suggestJoin<S extends Situation>(one: S, all: readonly S[]): JoinSuggestion<S> | undefined {
  return all.flatMap((other) => pair(one, other) ?? pair(other, one) ?? [])[0];
}

/**
 * An official revision that does not show, because the unit's own concurrent one is more severe: above all a
 * cancellation, whose sender never saw the level that staff heard by radio.
 */
export function overshadowed({ thread, phases, current }: Situation): Alert | undefined {
  if (isOfficial(current.alert)) return undefined;
  const isLatest = (alert: Alert): boolean =>
    phases.every(({ names }) => names.every((name) => !supersedes(thread, name, revisionOf(alert))));
  return phases.map(({ alert }) => alert).findLast((alert) => isOfficial(alert) && isLatest(alert));
}

/** The verified alert that accepting an unverified one would lower or end. `accepted` is the copy to be written. */
export function loweredBy<S extends Situation>(
  stranger: Alert,
  accepted: Pick<Alert['body'], 'severity' | 'ends'>,
  all: readonly S[],
): S | undefined {
  const links = linksOf({ ...stranger, unverified: false });
  return all.find(({ thread, current: { names, alert } }) => {
    if (!thread.verified || thread.mode !== stranger.mode || alert.body.ends) return false;
    const isMilder = !!accepted.ends || accepted.severity < alert.body.severity;
    return isMilder && names.some((name) => links.includes(name));
  });
}
