import type { Seconds } from '../../core/time/zoned';
import { readPacks } from '../../device/packs';
import type { Phone } from '../../device/phone';
import type { StoredActivation } from '../../device/read';
import { readRoster } from '../../device/self';
import { activationForm, type FormSetting } from '../../formats/pdf/activation-form';
import type { Part } from '../../formats/pdf/document';
import { readLogbook } from '../log/lines';
import { fileName, pdfFile } from './files';

async function readSetting(
  phone: Phone,
  { unit: id }: StoredActivation,
  printed: Seconds,
): Promise<FormSetting> {
  const [roster, packs] = await Promise.all([readRoster(phone), readPacks(phone)]);
  const unit = roster.units.get(id);
  return { unit: unit ?? { zone: 'UTC' }, pack: packs.find((pack) => pack.id === unit?.pack), printed };
}

/** Any unit's activation on the form of its own protocol, in its own time zone. */
export async function readFormPart(phone: Phone, activation: StoredActivation, now: Seconds): Promise<Part> {
  const logbook = await readLogbook(phone, activation, { filed: true });
  return activationForm(logbook, await readSetting(phone, activation, now));
}

export async function readFormFile(phone: Phone, activation: StoredActivation, now: Seconds): Promise<File> {
  const [part, { unit }] = await Promise.all([
    readFormPart(phone, activation, now),
    readSetting(phone, activation, now),
  ]);
  const { declared } = activation.phases[0] ?? activation.current;
  return pdfFile(fileName([part.code ?? 'Bitácora', part.owner[0] ?? ''], part.mode, declared, unit.zone), [
    part,
  ]);
}
