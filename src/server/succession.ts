import type { KeyId } from '../core/records/ids';
import type { Context } from './context';
import { loadIdentity, renewIdentity } from './identity';
import { publish } from './log/ingest';
import { rootOf } from './members/units';

/** Makes the server's next key and has the present one vouch for it, in one commit. Every token ends with it. */
export function rotateKey(context: Context): Promise<KeyId> {
  return context.log.write(async (turn) => {
    const root = rootOf(turn.register.roster);
    if (!root) throw new Error('nobody has joined this server yet, so its key has signed nothing');
    const { signer: previous } = await loadIdentity(turn.db);
    const { signer: next } = await renewIdentity(turn.db);
    const body = { publicKey: next.publicKey, previous: previous.publicKey };
    await publish({ ...context, signer: previous }, turn, [
      { kind: 'successor', unit: root.id, to: [root.id], about: next.key, body },
    ]);
    return next.key;
  });
}
