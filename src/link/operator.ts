import { operatorMessage } from '../../protocol/frames.js';
import { homeLayout } from '../../protocol/home.js';
import type { OperationInput, OperationName, OperationResults } from '../../protocol/operations.js';
import { loadSigningKey, type SigningKey } from '../signer/key-files.js';
import { Connection } from './connection.js';

/** The operator's own enclave, for the length of a command. It signs each operation. */
export class Operator {
  readonly #connection: Connection;
  readonly #keyFile: string;
  #key: SigningKey | undefined;

  constructor(home: string, connection = new Connection(home)) {
    this.#connection = connection;
    this.#keyFile = homeLayout(home).operatorKey;
  }

  async call<Op extends OperationName>(
    op: Op,
    args: OperationInput<Op>,
  ): Promise<OperationResults[Op]> {
    this.#key ??= loadSigningKey(this.#keyFile);
    const { challenge } = (await this.#connection.request('challenge', {})) as {
      challenge: string;
    };
    const signature = this.#key.sign(operatorMessage(challenge, op, args)).toString('base64url');
    const proof = { operator: this.#key.did, challenge, signature };
    return (await this.#connection.request(op, args, proof)) as OperationResults[Op];
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}
