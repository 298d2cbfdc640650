import { hkdfSync } from 'node:crypto';
import fs from 'node:fs';
import sodium from 'sodium-native';
import { didKeyMethodId, ed25519Did } from '../../protocol/did-key.js';
import { GatewayError } from '../../protocol/errors.js';
import type { HomeLayout } from '../../protocol/home.js';
import type { JsonObject } from '../../protocol/json.js';
import {
  decodeKeyFile,
  encodeKeyFile,
  KEY_FILE_OPTIONS,
  readKeyFile,
} from '../../protocol/key-file.js';
import { generateKey } from '../../protocol/paserk.js';
import {
  ed25519PublicHalf,
  ed25519SecretKey,
  ed25519Sign,
  x25519SecretKey,
} from '../../protocol/sodium.js';
import { type Checkpoint, LogIdentity } from '../../verification/audit/checkpoint.js';
import { cardSigningInput } from '../../verification/cards/signing-input.js';
import { formatKeyStatement } from '../../verification/predicates/key-statement.js';
import { chosenTee, TEE_VARIABLE } from '../tee/provider.js';
import type { Tee } from '../tee/tee.js';
import { signWith } from './sign-credential.js';

/** The first byte of a sealed value. The nonce and the box follow. */
const SEAL_VERSION = 1;
const NONCE_BYTES = 24;
const TAG_BYTES = 16;

/**
 * The gateway's identity, and the storage key, which seals every other secret into the database.
 * They are files, or a TEE derives them. Neither ever leaves this object, but see `agreementKey`.
 */
export class Keyring {
  readonly did: string;
  /** Where both keys came from, if not from files. */
  readonly tee: Tee | undefined;
  readonly #identityKey: Buffer;
  readonly #storageKey: Buffer;
  readonly #log: LogIdentity;

  private constructor(identityKey: Buffer, storageKey: Buffer, tee?: Tee) {
    this.tee = tee;
    this.did = ed25519Did(ed25519PublicHalf(identityKey));
    this.#identityKey = identityKey;
    this.#storageKey = storageKey;
    this.#log = new LogIdentity(this.did);
  }

  static async create(home: HomeLayout, passphrase: string | undefined): Promise<Keyring> {
    const tee = await chosenTee();
    if (tee) return Keyring.#derivedBy(tee);
    const identity = generateKey('secret');
    const storage = generateKey('local');
    fs.writeFileSync(
      home.gatewayKey,
      encodeKeyFile('secret', identity, passphrase),
      KEY_FILE_OPTIONS,
    );
    fs.writeFileSync(
      home.storageKey,
      encodeKeyFile('local', storage, passphrase),
      KEY_FILE_OPTIONS,
    );
    return new Keyring(identity, storage);
  }

  static async load(home: HomeLayout, passphrase: string | undefined): Promise<Keyring> {
    const tee = await chosenTee();
    if (tee && fs.existsSync(home.gatewayKey)) {
      const message = `This home's keys are files, which a TEE cannot vouch for. Unset ${TEE_VARIABLE}, or make a new home with init.`;
      throw new GatewayError('key_unusable', message);
    }
    if (tee) return Keyring.#derivedBy(tee);
    if (![home.gatewayKey, home.storageKey].some(fs.existsSync)) {
      const message = `${home.gatewayKey}: There is no such file. If this home was made in a TEE, set ${TEE_VARIABLE}.`;
      throw new GatewayError('key_unusable', message);
    }
    return new Keyring(
      decodeKeyFile('secret', readKeyFile(fs, home.gatewayKey), passphrase),
      decodeKeyFile('local', readKeyFile(fs, home.storageKey), passphrase),
    );
  }

  static async #derivedBy(tee: Tee): Promise<Keyring> {
    const identity = ed25519SecretKey(await tee.deriveKey('identity'));
    return new Keyring(identity, await tee.deriveKey('storage'), tee);
  }

  signCheckpoint(checkpoint: Checkpoint): string {
    return this.#log.format(checkpoint, (body) => ed25519Sign(body, this.#identityKey));
  }

  signStatusList(list: JsonObject): Promise<JsonObject> {
    return signWith(this.#identityKey, list);
  }

  signFacts(credential: JsonObject): Promise<JsonObject> {
    return signWith(this.#identityKey, credential);
  }

  signProofKey(key: Uint8Array): string {
    return formatKeyStatement(this.did, key, (data) => ed25519Sign(data, this.#identityKey));
  }

  /** An entry of an A2A card's `signatures`. `jku` is where the key is published. */
  signCard(card: JsonObject, jku: string): { protected: string; signature: string } {
    const header = { alg: 'EdDSA', typ: 'JOSE', kid: didKeyMethodId(this.did), jku };
    const encoded = Buffer.from(JSON.stringify(header)).toString('base64url');
    const signature = ed25519Sign(cardSigningInput(card, encoded), this.#identityKey);
    return { protected: encoded, signature: Buffer.from(signature).toString('base64url') };
  }

  /**
   * The identity's X25519 form, as did:key derives it. It is the scalar that the identity signs
   * with, and so is as secret: it goes to the DIDComm thread, and nowhere else.
   */
  agreementKey(): Buffer {
    return x25519SecretKey(this.#identityKey);
  }

  /** A key for one purpose. It needs no row, so it outlives any loss of the database. */
  derive(purpose: string): Buffer {
    return Buffer.from(hkdfSync('sha256', this.#storageKey, '', `trust-gateway ${purpose}`, 32));
  }

  /** XChaCha20-Poly1305. The label names the row, so a sealed value cannot be moved to another. */
  seal(secret: Uint8Array, label: string): Buffer {
    // One buffer and libsodium's randomness: most decisions seal something, and Node's is slower.
    const sealed = Buffer.allocUnsafe(1 + NONCE_BYTES + secret.length + TAG_BYTES);
    const nonce = sealed.subarray(1, 1 + NONCE_BYTES);
    const box = sealed.subarray(1 + NONCE_BYTES);
    sealed[0] = SEAL_VERSION;
    sodium.randombytes_buf(nonce);
    const encrypt = sodium.crypto_aead_xchacha20poly1305_ietf_encrypt;
    encrypt(box, secret, Buffer.from(label), null, nonce, this.#storageKey);
    return sealed;
  }

  unseal(sealed: Buffer, label: string): Buffer {
    try {
      // A release that seals otherwise raises the database's format, so here it is damage.
      if (sealed[0] !== SEAL_VERSION) throw new RangeError();
      const nonce = sealed.subarray(1, 1 + NONCE_BYTES);
      const box = sealed.subarray(1 + NONCE_BYTES);
      const secret = Buffer.alloc(box.length - TAG_BYTES);
      const decrypt = sodium.crypto_aead_xchacha20poly1305_ietf_decrypt;
      decrypt(secret, null, box, Buffer.from(label), nonce, this.#storageKey);
      return secret;
    } catch {
      throw new GatewayError(
        'row_damaged',
        'A sealed value in the database does not open with storage.key.',
      );
    }
  }
}
