import { readInput } from '../files.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';

export async function verify(cli: Invocation, argument: string): Promise<void> {
  const token = (argument === '-' ? await readInput(argument) : argument).trim();
  const claims = await (await cli.operator()).call('token.verify', { token });
  cli.print(claims, () => [
    success('The token is valid.'),
    ...fields({ ...claims, cnf: claims.cnf?.kid }),
  ]);
}
