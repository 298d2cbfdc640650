import type {
  StandaloneInput,
  StandaloneName,
  StandaloneResults,
} from '../../protocol/standalone.js';
import { Connection } from './connection.js';

/** Runs one command in an enclave process that has opened no home. */
export async function runStandalone<Op extends StandaloneName>(
  op: Op,
  args: StandaloneInput<Op>,
): Promise<StandaloneResults[Op]> {
  const connection = new Connection(undefined);
  try {
    return (await connection.request(op, args)) as StandaloneResults[Op];
  } finally {
    await connection.close();
  }
}
