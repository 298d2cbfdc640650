// What every signed request, report and proof rests on.
import { generateKeyPairSync, sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { verifyJws } from '../../verification/jws.ts';

function verifies(header, type, options) {
  const { publicKey, privateKey: key } = generateKeyPairSync(type, options);
  const input = `${Buffer.from(JSON.stringify(header)).toString('base64url')}.e30`;
  const signature = sign('sha256', Buffer.from(input), { key, dsaEncoding: 'ieee-p1363' });
  const jwk = publicKey.export({ format: 'jwk' });
  return verifyJws(`${input}.${signature.toString('base64url')}`, { jwk });
}

const P256 = ['ec', { namedCurve: 'P-256' }];

test('a JWS verifies only under the algorithm of its key', () => {
  expect(verifies({ alg: 'ES256' }, ...P256)).toBe(true);
  expect(verifies({ alg: 'ES256K' }, ...P256)).toBe(false);
  expect(verifies({ alg: 'RS256' }, ...P256)).toBe(false);
});

test('a JWS with a critical header does not verify, since none is understood', () => {
  expect(verifies({ alg: 'ES256', crit: ['limit'], limit: 1 }, ...P256)).toBe(false);
});
