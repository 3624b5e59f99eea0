import type { Refusal } from '../core/records/refusal';

/** Nothing was stored. `full` and `storage` may pass on another try; a `Refusal` will not. */
export class SaveError extends Error {
  override name = 'SaveError';
  readonly code: 'full' | 'storage' | 'not-set-up' | Refusal;

  constructor(code: SaveError['code'], cause?: unknown) {
    super(`Not saved: ${code}`, { cause });
    this.code = code;
  }
}

/**
 * A request failed. The code is the server's own (`invitation-used`, `revoked`), or else `no-server` (this phone has
 * not joined one), `unreachable`, `not-chaski` (something else answered, such as a captive portal), `other-server`
 * or `bad-invitation`.
 */
export class ServerError extends Error {
  override name = 'ServerError';
  readonly code: string;

  constructor(code: string, message = code) {
    super(message);
    this.code = code;
  }
}
