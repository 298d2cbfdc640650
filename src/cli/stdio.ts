// What a command needs that speaks MCP on its standard input and output.
import { GatewayError } from '../../protocol/errors.js';
import { ACCESS_KEY_VARIABLE } from '../link/connection.js';

export function accessKeyFromEnvironment(): string {
  const accessKey = process.env[ACCESS_KEY_VARIABLE]?.trim();
  if (accessKey) return accessKey;
  throw new GatewayError(
    'unauthenticated',
    `Set ${ACCESS_KEY_VARIABLE} to the key that this printed: trust-gateway agent add NAME`,
  );
}

/** From here on, whatever writes to stdout reaches stderr. Gives the only way to the real one. */
export function takeStdout(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return write;
}
