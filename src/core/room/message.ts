import type { Protocol } from '../protocols/lookup';
import type { Mechanism, Script, Wording } from '../protocols/pack';
import { blanksOf, fill, scriptsFor, type Values } from '../protocols/scripts';
import type { Mode } from '../records/record';
import { fold } from '../text/search';

/** What an alert from a room must say. It goes to the public, so it is in Spanish whatever the screen's language. */

/** The five fields that Ecuador's Tabla 2 requires, in its order. They are CAP's too, so every pack asks for them. */
export const MESSAGE_FIELDS = ['sender', 'headline', 'description', 'instruction', 'area'] as const;
export type MessageField = (typeof MESSAGE_FIELDS)[number];
export type Message = Record<MessageField, string>;

/** The fields that are empty, or that still show a blank as `fill` leaves it. */
export function lackingIn(message: Message): MessageField[] {
  return MESSAGE_FIELDS.filter((field) => !message[field].trim() || message[field].includes('____]'));
}

/** The hazard as it reads in the middle of a sentence. */
function threatOf({ pack, hazard }: Protocol): string {
  const name = hazard.name.es;
  const listed = pack.blanks.threat?.options?.find((option) => fold(name).includes(fold(option)));
  return listed ?? name.charAt(0).toLowerCase() + name.slice(1);
}

/** The blanks that the message has already answered, so that nobody is asked twice. */
export function blanksFrom(
  protocol: Protocol,
  { sender = '', area = '' }: Partial<Message>,
): Record<string, string> {
  return { issuer: sender, zone: area, threat: threatOf(protocol) };
}

const spanish = ({ wordings }: Script): Wording[] =>
  wordings.filter(({ language }) => language.startsWith('es'));

/** A first wording: the procedure's CAP template where it has one, and else its level's meaning and its advice. */
export function suggestedWords(protocol: Protocol, values: Values): Omit<Message, 'sender' | 'area'> {
  const { pack, procedure, level } = protocol;
  const [template] = procedure.scripts.filter(({ use }) => use === 'cap').flatMap(spanish);
  const line = (label: string): string | undefined => {
    const found = new RegExp(`^${label}: *(.+)$`, 'm').exec(template?.text ?? '')?.[1];
    return found && fill(found, values, pack.blanks).text;
  };
  // A level that is for staff alone may have none.
  const advice = procedure.publicAdvice.map(({ es }) => es).join(' ');
  return {
    headline: line('Título') ?? `${procedure.name.es} por ${threatOf(protocol)}`,
    description: line('Descripción') ?? level.meaning.es,
    instruction: line('Instrucciones') ?? (advice || 'Siga los pasos del protocolo para este nivel.'),
  };
}

/** The same for the end of an alert whose hazard has no procedure for it. */
export function endingWords(headline: string): Omit<Message, 'sender' | 'area'> {
  return {
    headline: 'Cancelación',
    description: `Queda sin efecto: ${headline}`,
    instruction: 'Infórmese por fuentes oficiales.',
  };
}

export interface ChannelText {
  script: Script;
  mechanisms: Mechanism[];
}

/** Each script that the procedure sends out, once, with the mechanisms that carry it. */
export function channelTexts(protocol: Protocol, mode: Mode): ChannelText[] {
  const texts = new Map<string, ChannelText>();
  for (const step of protocol.procedure.timeline) {
    const carriers = protocol.pack.mechanisms.filter(({ id }) => id === step.mechanism);
    for (const script of scriptsFor(protocol, step, mode)) {
      const earlier = texts.get(script.id)?.mechanisms ?? [];
      texts.set(script.id, { script, mechanisms: [...new Set([...earlier, ...carriers])] });
    }
  }
  return [...texts.values()];
}

/**
 * The blanks left to ask for. Those of a report are `later`: it is due long after the sirens, and must not hold
 * the alert back.
 */
export function blanksToAsk({ pack, procedure }: Protocol): Record<'now' | 'later', string[]> {
  const isOpen = (id: string): boolean =>
    ['text', 'number', 'choice'].includes(pack.blanks[id]?.kind ?? '') &&
    ![...procedure.subject, 'zone'].includes(id);
  const among = (scripts: Script[]): string[] => [...new Set(scripts.flatMap(blanksOf))].filter(isOpen);
  const now = among(procedure.scripts.filter(({ use }) => use !== 'report'));
  return { now, later: among(procedure.scripts).filter((id) => !now.includes(id)) };
}
