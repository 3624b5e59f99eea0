import { revisionOf, type Alert } from '../../../core/alerts/thread';
import { findProtocol } from '../../../core/protocols/lookup';
import type { Pack } from '../../../core/protocols/pack';
import type { FileRef } from '../../../core/records/fields';
import type { Id } from '../../../core/records/ids';
import { LIMITS } from '../../../core/records/limits';
import type { Mode } from '../../../core/records/record';
import { readClock } from '../../../device/clock';
import { attach } from '../../../device/files';
import type { Phone } from '../../../device/phone';
import { readActivation, readLinked } from '../../../device/read';
import { attachmentsOf } from '../../../formats/cap/attachments';
import type { ChosenInfo } from '../../../formats/cap/choose-info';
import type { ReadCap } from '../../../formats/cap/message';
import { capToAlert } from '../../../formats/cap/to-alert';

export interface Acceptance {
  message: ReadCap;
  chosen: ChosenInfo;
  /** The unit's own. */
  packs: readonly Pack[];
  mode: Mode;
  via: string;
}

async function threadOf(phone: Phone, cited: readonly Id[], mode: Mode): Promise<Alert[]> {
  const linked = await Promise.all(cited.map((name) => readLinked(phone, name)));
  return linked.flatMap(({ alerts }) => alerts).filter((alert) => alert.mode === mode && !alert.unverified);
}

/** Staff take a CAP message as their own, which also confirms its receipt. */
export async function acceptCap(phone: Phone, acceptance: Acceptance): Promise<void> {
  const { message, chosen, packs, mode, via } = acceptance;
  const intake = { origin: 'relayed', received: (await readClock(phone)).now, packs } as const;
  const { after: cited = [] } = (await capToAlert(message, chosen, intake))?.draft.body ?? {};
  const thread = await threadOf(phone, cited, mode);
  const event = thread
    .map(({ body }) => findProtocol(packs, body.procedure ?? body.suggested)?.hazard.name.es ?? body.headline)
    .join(' ');
  const { body } = (await capToAlert(message, chosen, { ...intake, event }))?.draft ?? {};
  if (!body?.name) return;
  const { name } = body;

  // Many agencies cite only their first message, and a cancellation must follow the updates too.
  const earlier = thread.filter(({ body: { source } }) => source && source.sent < (message.sent ?? Infinity));
  const after = [...new Set([...earlier.map(revisionOf), ...cited])].slice(-LIMITS.links);
  const files: FileRef[] = [];
  for (const { bytes, lazy } of attachmentsOf(message, chosen.info))
    files.push(await attach(phone, bytes, { lazy }));
  await phone.write({
    kind: 'alert',
    mode,
    body: { ...body, via, files, after: after.length > 0 ? after : undefined },
  });

  const activation = await readActivation(phone, name);
  if (activation?.thread.mode === mode && activation.current.names.includes(name) && !activation.receipt) {
    await phone.write({ kind: 'receipt', about: name, mode, body: {} });
  }
}
