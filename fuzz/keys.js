// Keys that anyone can derive, so that a finding can be replayed.
import { createPublicKey } from 'node:crypto';
import { ed25519PublicHalf, ed25519SecretKey } from '../dist/protocol/sodium.js';

export const secretKey = ed25519SecretKey(Buffer.alloc(32, 1));
export const publicKey = ed25519PublicHalf(secretKey);
export const jwk = { kty: 'OKP', crv: 'Ed25519', x: publicKey.toString('base64url') };
export const keyObject = createPublicKey({ key: jwk, format: 'jwk' });
export const sharedKey = Buffer.alloc(32, 2);

export const NOW = Date.parse('2026-03-02T12:00:00Z');
