// C2SP tlog-checkpoint, in a C2SP signed note.
import { createHash } from 'node:crypto';
import { ed25519PublicKey } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import { verifyEd25519 } from '../ed25519.js';

const ED25519_ALGORITHM = Buffer.of(0x01);
const KEY_ID_BYTES = 4;

export interface Checkpoint {
  size: number;
  root: Buffer;
}

/** A gateway's log, which is named after its DID and signed with that DID's key. */
export class LogIdentity {
  readonly origin: string;
  readonly #publicKey: Uint8Array;
  readonly #keyId: Buffer;

  constructor(gatewayDid: string) {
    this.origin = `trust-gateway/${gatewayDid}`;
    this.#publicKey = ed25519PublicKey(gatewayDid);
    this.#keyId = createHash('sha256')
      .update(`${this.origin}\n`)
      .update(ED25519_ALGORITHM)
      .update(this.#publicKey)
      .digest()
      .subarray(0, KEY_ID_BYTES);
  }

  /** The key as other transparency-log tools take it. */
  get verifierKey(): string {
    const key = Buffer.concat([ED25519_ALGORITHM, this.#publicKey]).toString('base64');
    return `${this.origin}+${this.#keyId.toString('hex')}+${key}`;
  }

  format({ size, root }: Checkpoint, sign: (body: Buffer) => Uint8Array): string {
    const body = `${this.origin}\n${size}\n${root.toString('base64')}\n`;
    const signature = Buffer.concat([this.#keyId, sign(Buffer.from(body))]);
    return `${body}\n— ${this.origin} ${signature.toString('base64')}\n`;
  }

  /** Other people's signatures on the note, such as a witness's, are ignored. */
  verify(note: string): Checkpoint {
    const [text = '', signatureLines = ''] = note.split('\n\n');
    const [origin, size = '', root = ''] = text.split('\n');
    if (!/^(0|[1-9]\d{0,14})$/.test(size) || !/^[A-Za-z0-9+/]{43}=$/.test(root)) {
      throw auditInvalid('The checkpoint is malformed.');
    }
    if (origin !== this.origin) throw auditInvalid("The checkpoint is of another gateway's log.");

    const prefix = `— ${this.origin} `;
    const isSigned = signatureLines
      .split('\n')
      .filter((line) => line.startsWith(prefix))
      .map((line) => Buffer.from(line.slice(prefix.length), 'base64'))
      .filter((bytes) => bytes.subarray(0, KEY_ID_BYTES).equals(this.#keyId))
      .some((bytes) =>
        verifyEd25519(bytes.subarray(KEY_ID_BYTES), Buffer.from(`${text}\n`), this.#publicKey),
      );
    if (!isSigned) throw auditInvalid("The checkpoint does not bear this gateway's signature.");
    return { size: Number(size), root: Buffer.from(root, 'base64') };
  }
}

export function auditInvalid(message: string): GatewayError {
  return new GatewayError('audit_invalid', message);
}
