import type { Alert } from '../../core/alerts/thread';
import { decodeShapes, type Shapes } from '../../core/sources/shapes';
import { readFile } from '../../device/files';
import type { Phone } from '../../device/phone';

/** The area that an agency drew. Undefined if it drew none, or until the attachment has arrived. */
export async function readAlertShapes(phone: Phone, { body }: Alert): Promise<Shapes | undefined> {
  const [, file] = body.source?.format === 'cap' ? (body.files ?? []) : [];
  const bytes = file && (await readFile(phone, file.hash));
  return bytes && decodeShapes(bytes);
}
