/** Each error code of the API, with its HTTP status. The codes are permanent. */
export const FAILURES = {
  'bad-request': 400,
  'hash-mismatch': 400,
  'bad-pack': 400,
  unauthorized: 401,
  'unknown-device': 401,
  revoked: 403,
  forbidden: 403,
  'not-found': 404,
  'invitation-unknown': 404,
  'last-administrator': 409,
  'unit-archived': 409,
  'unit-in-use': 409,
  'unit-loop': 409,
  'invitation-used': 410,
  'invitation-expired': 410,
  'too-large': 413,
  'bad-range': 416,
  'too-many': 429,
  internal: 500,
} as const;

/** A refusal that the caller is meant to read. Anything else that is thrown becomes `internal`. */
export class Failure extends Error {
  readonly code: keyof typeof FAILURES;

  constructor(code: Failure['code'], message: string) {
    super(message);
    this.code = code;
  }

  /** The cause is for the operator's log alone. */
  static internal(): Failure {
    return new Failure('internal', 'The server could not do this. Try again.');
  }
}
