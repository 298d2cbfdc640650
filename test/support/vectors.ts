import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Public test data, which is read in place because it belongs to other people. */
export const vectorsDir = fileURLToPath(new URL('../../../shared/vectors', import.meta.url));
export const hasVectors = existsSync(vectorsDir);

if (!hasVectors) {
  const notice = `The public test vectors are not at ${vectorsDir}.`;
  if (process.env.REQUIRE_VECTORS) throw new Error(notice);
  console.warn(`${notice} The tests that need them are skipped.`);
}

export function readVector(relativePath) {
  return JSON.parse(readFileSync(join(vectorsDir, relativePath), 'utf8'));
}
