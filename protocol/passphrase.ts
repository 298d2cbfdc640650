import { invalid, invalidFile } from './errors.js';
import { describeFileError } from './file-errors.js';
import { decodeText } from './text.js';

export const PASSPHRASE_VARIABLE = 'TRUST_GATEWAY_PASSPHRASE';
export const PASSPHRASE_FILE_VARIABLE = 'TRUST_GATEWAY_PASSPHRASE_FILE';

/** The passphrase that seals key files, from its variable or from the file that the other names. */
export function passphraseFrom(
  environment: Record<string, string | undefined>,
  readFile: (path: string) => Uint8Array,
): string | undefined {
  const { [PASSPHRASE_VARIABLE]: given, [PASSPHRASE_FILE_VARIABLE]: file } = environment;
  if (!file) return given || undefined;
  if (given) throw invalid(`Set ${PASSPHRASE_VARIABLE} or ${PASSPHRASE_FILE_VARIABLE}, not both.`);

  const refuse = (why: string) =>
    invalidFile([{ file, message: `${why} (${PASSPHRASE_FILE_VARIABLE} names it.)` }]);
  let passphrase: string;
  try {
    passphrase = decodeText(readFile(file)).replace(/\r?\n$/, '');
  } catch (error) {
    throw refuse(describeFileError(error));
  }
  // Otherwise a secret that failed to mount would leave new keys unsealed.
  if (passphrase === '') throw refuse('It is empty. Put the passphrase in it.');
  return passphrase;
}
