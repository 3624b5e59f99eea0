import { expect, test } from 'vitest';
import { generateSigner } from '../../../src/core/records/keys';
import { findInvitation, invitationLink } from '../../../src/core/sync/invitation';

const { publicKey } = await generateSigner();
const invitation = { server: 'https://sala.example/chaski', publicKey, code: 'AAECAwQFBgcICQoL' };
const link = invitationLink(invitation, 'https://app.example/');

test.each([
  ['alone', link],
  ['inside a message', `Hola, únase aquí: ${link}. Gracias`],
  ['broken in its key', `${link.slice(0, 70)}\r\n${link.slice(70)}`],
])('an invitation is found %s', (_name, text) => {
  expect(findInvitation(text)).toEqual(invitation);
});

test('a cut-off link, or one to something that is not a web server, is no invitation', () => {
  expect(findInvitation(link.slice(0, 100))).toBeUndefined();
  expect(findInvitation(invitationLink({ ...invitation, server: 'javascript:alert(1)' }))).toBeUndefined();
});
