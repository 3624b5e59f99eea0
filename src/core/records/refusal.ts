/** Why a record was not taken. The names travel in sync replies, so they are permanent. */
export const REFUSALS = {
  oversized: 'it is larger than a record may be',
  truncated: 'it is cut off',
  malformed: 'it is not a well-formed record',
  'unknown-version': 'it is in a later format than this version reads',
  'invalid-body': 'its content does not fit its kind',
  'unknown-author': 'its signer is not a known device',
  forged: 'its signature does not match: it was changed, or someone else signed it',
  'forbidden-role': "its signer's role may not write this",
  'outside-unit': "it is for a unit outside its signer's part of the tree",
  'not-public': 'it tells leaders a level that the protocol reserves for staff',
  'not-readable': "it is not for this device's role or unit",
  rejected: 'an administrator rejected it',
} as const;

export type Refusal = keyof typeof REFUSALS;
