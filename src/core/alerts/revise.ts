import type { Protocol } from '../protocols/lookup';
import type { BodyOf } from '../records/catalogue';
import { replacing } from '../records/corrections';
import type { Draft } from '../records/envelope';
import type { Id } from '../records/ids';
import { LIMITS } from '../records/limits';
import { situationOf, type Phase } from './situation';
import { isOfficial, levelOf, revisionOf, type Alert, type Thread } from './thread';

/** Drafts of alerts. Each rule about what a revision must say lives here, for the room and the field alike. */

type AlertDraft = Draft<'alert'>;
export type AlertContent = Omit<BodyOf<'alert'>, 'procedure' | 'severity' | 'ends'>;

/** An alert at a procedure's level. Leaders may read it only if the pack makes that level public. */
export function alertFrom({ procedure, level }: Protocol, content: AlertContent): AlertDraft {
  return {
    kind: 'alert',
    circle: level.public ? 'public' : 'staff',
    body: { ...content, procedure: procedure.id, severity: level.severity, ends: level.ends || undefined },
  };
}

/** Makes a draft the next revision of a thread, after all that this device knows of it. */
export function following(thread: Thread, draft: AlertDraft): AlertDraft {
  const held = new Set(thread.alerts.map(revisionOf));
  const known = [...[...thread.names.keys()].filter((name) => !held.has(name)), ...held];
  const run = thread.alerts.find(({ body }) => body.run)?.body.run;
  return {
    ...draft,
    mode: thread.mode,
    about: thread.id,
    body: { run, ...draft.body, ...listing(known, LIMITS.links), again: againOf(thread, draft) },
  };
}

/** Said only by a room, and only while all its units have been told the same, so that it is true for each of them. */
function againOf(thread: Thread, draft: AlertDraft): number | undefined {
  const issued = thread.alerts.filter((alert) => isOfficial(alert) && !alert.body.short);
  const territories = new Set(issued.map(({ to }) => [...to].sort().join()));
  if (draft.body.origin !== 'room' || territories.size > 1) return undefined;
  const past = situationOf(thread, issued)?.phases.map(({ alert }) => levelOf(alert)) ?? [];
  return past.slice(0, -1).filter((level) => level === levelOf(draft)).length || undefined;
}

function listing(names: Id[], room: number): Pick<BodyOf<'alert'>, 'after' | 'follows'> {
  return {
    after: names.length > 0 ? names.slice(-room) : undefined,
    follows: names.length > room ? names.length : undefined,
  };
}

/** A named member of staff takes an unverified alert as their own. The copy keeps its name, so it joins its thread. */
export function accepting(alert: Alert, protocol: Protocol | undefined, via?: string): AlertDraft {
  const content = {
    ...alert.body,
    name: revisionOf(alert),
    origin: 'relayed' as const,
    replaces: undefined,
    via,
    files: undefined,
  };
  const draft = protocol ? alertFrom(protocol, content) : { kind: 'alert' as const, body: content };
  return { ...draft, mode: alert.mode, about: alert.about };
}

/** Staff choose the procedure for an alert that came with none, or change their choice. Leaders may then be told. */
export function reading(
  { alert, readings = [] }: Phase,
  protocol: Protocol,
  content: Partial<AlertContent> = {},
): AlertDraft {
  const draft = accepting(alert, protocol);
  return { ...draft, body: { ...draft.body, ...content, replaces: replacing(readings) } };
}

/** The same revision with only what it takes to act, for the units named. `words` bounds each text in it. */
export function shortForm(alert: Alert, to: string[], words = 40): AlertDraft {
  const {
    procedure,
    severity,
    ends,
    declared,
    expires,
    origin,
    run,
    again,
    headline,
    blanks,
    after = [],
  } = alert.body;
  // A blank is kept whole or not at all: a cut one would go into a script.
  const fitting = Object.entries(blanks ?? {}).filter(([, value]) => value.length <= words);
  const earlier = after.filter((name) => name !== alert.about);
  return {
    kind: 'alert',
    mode: alert.mode,
    circle: alert.circle,
    about: alert.about,
    to,
    body: {
      name: revisionOf(alert),
      short: true,
      after: earlier.length > 0 ? earlier.slice(-1) : undefined,
      follows: alert.body.follows ?? (earlier.length > 1 ? after.length : undefined),
      ...{ procedure, severity, ends, declared, expires, origin, run, again },
      headline: procedure ? undefined : headline && [...headline].slice(0, words).join(''),
      blanks: fitting.length > 0 ? Object.fromEntries(fitting) : undefined,
    },
  };
}
