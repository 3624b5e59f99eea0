import { correction, generate } from 'lean-qr';
import { invitationLink } from '../core/sync/invitation';
import { formatIso } from '../core/time/zoned';
import type { Context } from '../server/context';
import { createInvitation, type Terms } from '../server/members/invitations';

export interface Printable {
  link: string;
  code: string;
  /** ISO 8601. */
  expires: string;
}

export async function invite(
  { db, clock, signer }: Context,
  server: string,
  terms: Terms,
): Promise<Printable> {
  const { code, expires } = await createInvitation(db, clock.now(), terms);
  const link = invitationLink({ server, publicKey: signer.publicKey, code });
  return { link, code, expires: formatIso(expires) };
}

/** Two rows of modules to a line. A terminal is told the colours, since a camera needs dark on light. */
export function qrCode(text: string): string {
  const code = generate(text, { minCorrectionLevel: correction.L });
  const margin = 4;
  const lines: string[] = [];
  for (let y = -margin; y < code.size + margin; y += 2) {
    let line = '';
    for (let x = -margin; x < code.size + margin; x++) {
      line += ' ▀▄█'.charAt(Number(code.get(x, y)) + 2 * Number(code.get(x, y + 1)));
    }
    lines.push(process.stdout.isTTY ? `\x1b[30;107m${line}\x1b[0m` : line);
  }
  return lines.join('\n');
}
