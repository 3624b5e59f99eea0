import type { Id } from '../../core/records/ids';
import { issuedNamed } from '../../core/room/board';
import { allIssued, type Issued } from '../../core/room/issued';
import type { Phone } from '../../device/phone';
import { readAlerts, readLinked } from '../../device/read';
import { readSelf } from '../../device/self';

export async function readIssued(phone: Phone, which: 'current' | 'all'): Promise<Issued[]> {
  const [self, { alerts }] = await Promise.all([readSelf(phone), readAlerts(phone, which)]);
  return self ? allIssued(alerts, self.roster, self.unit.id) : [];
}

export async function readIssuedThread(phone: Phone, name: Id): Promise<Issued | undefined> {
  const [self, { alerts }] = await Promise.all([readSelf(phone), readLinked(phone, name)]);
  return self && issuedNamed(alerts, name, self.roster, self.unit.id);
}
