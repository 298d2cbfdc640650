import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { passphraseFrom } from '../../dist/protocol/passphrase.js';
import { scratchFolder } from '../support/cli.ts';

function fromFile(text, others = {}) {
  const file = join(scratchFolder(), 'passphrase');
  if (text !== undefined) writeFileSync(file, text);
  return passphraseFrom({ TRUST_GATEWAY_PASSPHRASE_FILE: file, ...others }, readFileSync);
}

test.each([' two words ', ' two words \n', '\ufeff two words \r\n'])(
  'a file that holds %j gives the passphrase without its line end',
  (text) => {
    expect(fromFile(text)).toBe(' two words ');
  },
);

test.each([
  [undefined, {}, 'There is no such file or folder. (TRUST_GATEWAY_PASSPHRASE_FILE names it.)'],
  ['\n', {}, 'It is empty'],
  ['one', { TRUST_GATEWAY_PASSPHRASE: 'another' }, 'not both'],
])('a file that holds %j, with %j, is refused', (text, others, reason) => {
  expect(() => fromFile(text, others)).toThrow(reason);
});
