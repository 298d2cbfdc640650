import { readFileSync } from 'node:fs';
import { passphraseFrom } from '../../protocol/passphrase.js';

export function readPassphrase(): string | undefined {
  return passphraseFrom(process.env, readFileSync);
}
