import type { Notice } from '../../protocol/frames.js';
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
  onNotice?: (notice: Notice) => void,
): Promise<StandaloneResults[Op]> {
  const connection = new Connection(undefined, onNotice);
  try {
    return (await connection.request(op, args)) as StandaloneResults[Op];
  } finally {
    await connection.close();
  }
}
