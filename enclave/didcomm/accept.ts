// Decides whether an opened message is its agent's own, for this gateway, and new.
// The host reads these refusals, so they quote nothing of the plaintext.
import { z } from 'zod';
import { GatewayError } from '../../protocol/errors.js';
import { parseJson, sha256Hex } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { check, formatFault, jsonObject } from '../../protocol/shapes.js';
import { SECOND } from '../../protocol/time.js';
import type { AgentCall } from '../calls.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { authenticate } from '../identity/authenticate.js';
import { isFresh, isNonceUsed, useNonce } from '../identity/nonces.js';
import { messageRefused, type Opened } from './envelopes.js';
import type { Key, Party } from './parties.js';
import { senderRefused } from './senders.js';

const id = z.string().min(1).max(limits.idLength);
const seconds = z.int().min(0).max(1e11);

const plaintextMessage = z.object({
  id,
  type: id,
  thid: id.optional(),
  from: z.string(),
  to: z.array(z.string()),
  created_time: seconds,
  expires_time: seconds.optional(),
  return_route: z
    .enum(['all', 'thread'], 'Replies go only on this exchange. Say "all".')
    .optional(),
  body: jsonObject,
  attachments: z.array(z.object({ data: jsonObject })).default([]),
});

export type Incoming = z.output<typeof plaintextMessage>;

/** Once this returns, the message's id is used up, on every replica. */
export async function accept(gateway: Gateway, own: Party[], opened: Opened) {
  const { metadata, sender } = opened;
  if (!metadata.encrypted) throw messageRefused('It is not encrypted.');
  const acceptedKey = signingKeyOf(opened);
  const message = readMessage(opened.plaintext);
  if (message.from !== sender.party.did) {
    throw senderRefused('"from" is not the DID of the key that authenticated it.');
  }
  // What is signed for another can be encrypted anew by whoever got it.
  if (!own.some(({ did }) => message.to.includes(did))) {
    throw messageRefused('"to" does not name this gateway.');
  }
  const call: AgentCall = { gateway, claim: { ...sender.claim, acceptedKey } };
  await useOnce(call, message);
  await recordFetches(gateway, message.from, sender.fetched.splice(0));
  return { call, message };
}

/**
 * The key under `authentication` that vouches for the message, which makes a call a signed one.
 * With authcrypt there is one only for a did:key, whose two keys are one secret.
 */
function signingKeyOf({ metadata, sender: { party } }: Opened): Key | undefined {
  const signing = party.authentication.find((key) => key.id === metadata.sign_from);
  if (signing) return signing;
  if (!party.keyAgreement.some((key) => key.id === metadata.encrypted_from_kid)) {
    throw senderRefused('No key of its own authenticates the message.');
  }
  return party.did.startsWith('did:key:') ? party.authentication[0] : undefined;
}

function readMessage(plaintext: string): Incoming {
  // A tool's arguments lie two levels down, and may be as deep here as anywhere.
  const checked = check(plaintextMessage, parseJson(plaintext, limits.nesting + 2));
  if (checked.faults) throw messageRefused(checked.faults.slice(0, 5).map(formatFault).join(' '));
  return checked.value;
}

async function useOnce({ gateway, claim }: AgentCall, message: Incoming): Promise<void> {
  const { ledger, admission, settings } = gateway;
  const { from, created_time: created, expires_time: expires = Infinity } = message;
  const nonce = `didcomm ${sha256Hex(message.id)}`;
  const assertTimely = (now: number) => {
    if (now < expires * SECOND && isFresh(created * SECOND, now, settings.config.clock_skew))
      return;
    throw new GatewayError(
      'message_stale',
      'The message has expired, or its created_time is off. Check your clock, and send a new one.',
    );
  };

  // Anyone who saw a message can send it again, which must not use up its agent's rate.
  assertTimely(Date.now());
  if (await isNonceUsed(ledger.reader, from, nonce)) throw replayed();
  await admission.admit(claim, settings.config.rate_limit.per_second);

  // In a transaction of its own, so that the id stays used whatever becomes of the call.
  await ledger.transact(async (transaction) => {
    await authenticate(transaction, claim);
    assertTimely(transaction.now);
    if (!(await useNonce(transaction.sql, from, nonce, created * SECOND))) throw replayed();
  });
}

function replayed(): GatewayError {
  return new GatewayError('message_replayed', "The message's id has been used. Send a new one.");
}
