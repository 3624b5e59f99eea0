import { expect, test } from 'vitest';
import { generateSigner } from '../../../src/core/records/keys';
import { findInvitation, invitationLink } from '../../../src/core/sync/invitation';

const { publicKey } = await generateSigner();
const invitation = { server: 'https://sala.example/chaski', publicKey, code: 'AAECAwQFBgcICQoL' };
const link = invitationLink(invitation, 'https://app.example/');

test.each([
  ['alone', link],
  ['inside a message', `Hola, únase aquí: ${link}. Gracias`],
  ...[40, 100].map((at) => [`broken after ${at} characters`, `${link.slice(0, at)}\r\n${link.slice(at)}`]),
])('an invitation is found %s', (_name, text) => {
  expect(findInvitation(text)).toEqual(invitation);
});

test('a cut-off link, or one to something that is not a web server, is no invitation', () => {
  for (let size = 0; size < link.length; size++) expect(findInvitation(link.slice(0, size))).toBeUndefined();
  expect(findInvitation(invitationLink({ ...invitation, server: 'javascript:alert(1)' }))).toBeUndefined();
});
