// Serves the status lists, so that outsiders see a revocation made here.
import { gzipSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { GatewayError } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OperationArguments, OperationResults } from '../../protocol/operations.js';
import { STATUS_PATH } from '../../protocol/paths.js';
import { formatTimestamp, MINUTE } from '../../protocol/time.js';
import { CREDENTIALS_CONTEXT } from '../../protocol/vocabulary.js';
import type { OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import { allocateSlot, hasList, LIST_BITS, revokedPositions } from './status-slots.js';

/** A list that someone kept from before a revocation is of use to them only this long. */
const LIST_LIFETIME = 10 * MINUTE;

/** By all that a list says, so a revocation changes the key and is served at once. */
const signedLists = new LRUCache<string, JsonObject>({ max: 16, ttl: MINUTE });

export async function serveStatusList(
  { ledger, keyring, settings }: Gateway,
  { list }: OperationArguments<'status.list'>,
): Promise<JsonObject> {
  const publicUrl = settings.config.public_url;
  if (publicUrl === undefined || !(await hasList(ledger.reader, list))) {
    throw new GatewayError('not_found', 'There is no such status list.');
  }
  const url = `${publicUrl}${STATUS_PATH}${list}`;
  const revoked = await revokedPositions(ledger.reader, list);

  const contents = `${url} ${revoked}`;
  const signed =
    signedLists.get(contents) ??
    (await keyring.signStatusList(draftList(keyring.did, url, revoked)));
  if (!signedLists.has(contents)) signedLists.set(contents, signed);
  return signed;
}

/** With no `public_url` there is no list, and so no slot. */
export async function reserveSlot(
  call: OperatorCall,
  credential: OperationArguments<'status.reserve'>,
): Promise<OperationResults['status.reserve']> {
  const publicUrl = call.gateway.settings.config.public_url;
  if (publicUrl === undefined) return {};
  return call.act(async ({ sql }) => {
    const slot = await allocateSlot(sql, publicUrl, credential);
    return { result: { slot }, details: { credential_id: credential.id, ...slot } };
  });
}

function draftList(issuer: string, url: string, revoked: number[]): JsonObject {
  const bits = Buffer.alloc(LIST_BITS / 8);
  // Index 0 is the most significant bit of the first byte.
  for (const index of revoked)
    bits[index >> 3] = bits.readUInt8(index >> 3) | (0x80 >> (index & 7));
  const now = Date.now();
  return {
    '@context': [CREDENTIALS_CONTEXT],
    id: url,
    type: ['VerifiableCredential', 'BitstringStatusListCredential'],
    issuer,
    validFrom: formatTimestamp(now),
    validUntil: formatTimestamp(now + LIST_LIFETIME),
    credentialSubject: {
      id: `${url}#list`,
      type: 'BitstringStatusList',
      statusPurpose: 'revocation',
      encodedList: `u${gzipSync(bits).toString('base64url')}`,
    },
  };
}
