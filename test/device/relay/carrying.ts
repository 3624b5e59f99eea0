import { findProtocol } from '../../../src/core/protocols/lookup';
import { copiesOf, copyFor, forwarding } from '../../../src/device/relay/forward';
import { headlineOf } from '../../../src/formats/sms/headline';
import { alertSms, roomInSms } from '../../../src/formats/sms/write';
import { armour, findBundles } from '../../../src/formats/bundle/armour';
import { packBundle } from '../../../src/formats/bundle/pack';
import { loadFor } from '../../../src/device/relay/load';
import { takeBundle } from '../../../src/device/relay/take';
import { bundleOf } from '../../../src/device/relay/wrap';
import { readSelf } from '../../../src/device/self';
import { packs } from '../../packs';

const APP = 'https://alertas.example.org/';

/** The bundle, after being a file. */
export const throughFile = (bundle) => findBundles(armour(packBundle(bundle)))[0];

/** Hands over those of the rows that the other phone's member may read. */
export async function hand(from, to, purpose, wanted, reader?) {
  const load = await loadFor(from, wanted, reader ?? (await readSelf(to)).member);
  const bundle = await bundleOf(from, purpose, [...load.credentials, ...load.rows]);
  return { ...load, receptions: await takeBundle(to, throughFile(bundle)) };
}

/** Less the notes that a phone writes unasked. */
export const kinds = (records) => records.flatMap(({ kind }) => (kind === 'delivered' ? [] : kind)).sort();

/** What the screen does: signs a short form if one is called for, and writes the message. */
export async function smsFrom(phone, name, unit?) {
  const [self, copies] = [await readSelf(phone), await copiesOf(phone, name)];
  const best = copyFor(copies, self, unit);
  const protocol = findProtocol(packs, best.body.procedure);
  const headline = headlineOf(best, protocol, self.unit.zone);
  const { copy, shorter } = forwarding(best, copies, {
    self,
    unit,
    protocol,
    room: roomInSms(headline, APP),
  });
  const [record] = shorter ? await phone.write(shorter) : [copy];
  return { text: alertSms(headline, APP, record.bytes), signed: !!shorter };
}
