import { fromBase64url, toBase64url, utf8 } from '../records/bytes';

/** What it takes to join a server. The role and the unit stay on the server, under the code. */
export interface Invitation {
  /** The server's address, with no slash at the end. */
  server: string;
  publicKey: string;
  code: string;
}

/**
 * All of it is in the fragment, so no host of the app sees it. The parts of fixed length come last, so that a link
 * that was cut off cannot name another server.
 */
export function invitationLink({ server, publicKey, code }: Invitation, app = `${server}/`): string {
  return `${app}#/join/${toBase64url(utf8(server))}.${publicKey}.${code}`;
}

/** Finds an invitation in a link, or in a message around one, even if a chat or an e-mail broke its line. */
export function findInvitation(text: string): Invitation | undefined {
  for (const candidate of [text, text.replace(/\s+/g, '')]) {
    const [, address, publicKey, code] =
      /(?:^|\/join\/)([\w-]+)\.(B[\w-]{86})\.([\w-]{16})/.exec(candidate) ?? [];
    if (!code || !publicKey || !address) continue;
    try {
      const server = new TextDecoder().decode(fromBase64url(address));
      if (/^https?:$/.test(new URL(server).protocol)) return { server, publicKey, code };
    } catch {
      // That was no address.
    }
  }
  return undefined;
}
