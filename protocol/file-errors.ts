import { GatewayError, systemCode } from './errors.js';

const EXPLANATIONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of this path is a file, not a folder.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'This user may not open it.',
  EEXIST: 'It exists already, and was left as it is.',
  ENOSPC: 'The disk is full.',
};

/** Why a file could not be used, as a sentence to put after its path. */
export function describeFileError(error: unknown): string {
  if (error instanceof GatewayError) return error.message;
  const code = systemCode(error);
  if (code === undefined) throw error;
  return EXPLANATIONS[code] ?? `It cannot be opened (${code}).`;
}
