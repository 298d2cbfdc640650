// DIDComm envelopes made from the specification with jose and node:crypto, and none of its library.
import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  createPublicKey,
  diffieHellman,
  generateKeyPairSync,
  randomBytes,
} from 'node:crypto';
import { GeneralEncrypt, GeneralSign } from 'jose';

const TYPE = 'application/didcomm-encrypted+json';
const WRAP = ['id-aes256-wrap', Buffer.alloc(8, 0xa6)] as const;

const encode = (data) => Buffer.from(data).toString('base64url');
const decode = (text) => Buffer.from(text, 'base64url');
const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
const through = (cipher, data) => Buffer.concat([cipher.update(data), cipher.final()]);
const publicOf = (key) => createPublicKey({ key, format: 'jwk' });
const agree = (privateKey, jwk) => diffieHellman({ privateKey, publicKey: publicOf(jwk) });
const uint = (value, bytes) => Buffer.from(value.toString(16).padStart(bytes * 2, '0'), 'hex');

/** Concat KDF, with the tag as ECDH-1PU draft 4 section 2.3 has it. */
function wrappingKey(secrets, { alg, apu, apv }, tag) {
  const sized = (data) => [uint(data.length, 4), data];
  const parties = [Buffer.from(alg), decode(apu), decode(apv)].flatMap(sized);
  return sha256(uint(1, 4), ...secrets, ...parties, uint(256, 4), ...sized(tag));
}

/** RFC 7518 section 5.2.2.1. */
function tagOf(key, header, iv, ciphertext) {
  const data = Buffer.concat([Buffer.from(header), iv, ciphertext, uint(header.length * 8, 8)]);
  return createHmac('sha512', key.subarray(0, 32)).update(data).digest().subarray(0, 32);
}

/** Keys are `{id, jwk}`, and one's own have a `privateKey`. */
export function authcrypt(content, from, to) {
  const ephemeral = generateKeyPairSync('x25519');
  const header = {
    typ: TYPE,
    alg: 'ECDH-1PU+A256KW',
    enc: 'A256CBC-HS512',
    skid: from.id,
    apu: encode(from.id),
    apv: encode(sha256(Buffer.from(to.id))),
    epk: ephemeral.publicKey.export({ format: 'jwk' }),
  };
  const [key, iv, guarded] = [randomBytes(64), randomBytes(16), encode(JSON.stringify(header))];
  const cipher = createCipheriv('aes-256-cbc', key.subarray(32), iv);
  const ciphertext = through(cipher, JSON.stringify(content));
  const tag = tagOf(key, guarded, iv, ciphertext);
  const secrets = [agree(ephemeral.privateKey, to.jwk), agree(from.privateKey, to.jwk)];
  const wrapped = through(createCipheriv(WRAP[0], wrappingKey(secrets, header, tag), WRAP[1]), key);
  return {
    protected: guarded,
    recipients: [{ header: { kid: to.id }, encrypted_key: encode(wrapped) }],
    iv: encode(iv),
    ciphertext: encode(ciphertext),
    tag: encode(tag),
  };
}

/** Throws unless `from` made it. */
export function openAuthcrypt(envelope, from, to) {
  const header = JSON.parse(decode(envelope.protected));
  if (header.skid !== from.id) throw new Error(`It is from ${header.skid}.`);
  const [iv, ciphertext, tag] = [envelope.iv, envelope.ciphertext, envelope.tag].map(decode);
  const wrapped = envelope.recipients.find((each) => each.header.kid === to.id).encrypted_key;
  const secrets = [agree(to.privateKey, header.epk), agree(to.privateKey, from.jwk)];
  const unwrap = createDecipheriv(WRAP[0], wrappingKey(secrets, header, tag), WRAP[1]);
  const key = through(unwrap, decode(wrapped));
  if (!tagOf(key, envelope.protected, iv, ciphertext).equals(tag)) throw new Error('Bad tag.');
  return JSON.parse(through(createDecipheriv('aes-256-cbc', key.subarray(32), iv), ciphertext));
}

export async function anoncrypt(content, to, enc = 'A256GCM') {
  const { recipients, ...envelope } = await new GeneralEncrypt(Buffer.from(JSON.stringify(content)))
    .setProtectedHeader({ typ: TYPE, alg: 'ECDH-ES+A256KW', enc })
    .addRecipient(publicOf(to.jwk))
    .setUnprotectedHeader({ kid: to.id })
    .setKeyManagementParameters({ apv: sha256(Buffer.from(to.id)) })
    .encrypt();
  return { ...envelope, recipients };
}

export function signed(content, by) {
  return new GeneralSign(Buffer.from(JSON.stringify(content)))
    .addSignature(by.privateKey)
    .setProtectedHeader({ typ: 'application/didcomm-signed+json', alg: 'EdDSA' })
    .setUnprotectedHeader({ kid: by.id })
    .sign();
}
