// Reads a card and finds out what can be proved of it. A proof that fails is a warning.
import type { Card } from '../../protocol/cards.js';
import type { Proofs } from '../../protocol/directory.js';
import { hasCode } from '../../protocol/errors.js';
import { hashJson, type JsonObject } from '../../protocol/json.js';
import { readCard } from '../../verification/cards/read.js';
import { verifyCard } from '../../verification/cards/signatures.js';
import { changesBetween, contentOnly, cut } from './changes.js';
import { type Content, urlTargetOf } from './entries.js';
import type { Fetcher } from './fetcher.js';
import type { Obtained } from './sources.js';

export interface Examined extends Omit<Content, 'version' | 'checked_at'> {
  document: JsonObject;
}

export function hashOfCard(document: JsonObject): string {
  return hashJson(contentOnly(document));
}

export async function examine(fetcher: Fetcher, obtained: Obtained): Promise<Examined> {
  const { document, source, aid, vouched } = obtained;
  const reading = readCard(document);
  const warnings = [...obtained.warnings, ...reading.warnings];
  const origin = urlTargetOf(reading.card.endpoint)?.origin;
  fetcher.spare(reading.card.interfaces.map(({ url }) => url));

  const signed = await signedPart(fetcher, document, reading.card, warnings);
  const proofs: Proofs = {
    signature: signed?.signature,
    did: signed?.did,
    domain: vouched?.origin === origin ? vouched?.domain : undefined,
  };
  const { registrations } = signed?.covered ?? document;
  if (registrations && origin) {
    const { proveRegistration } = await import('./erc8004.js');
    const isVouchedFor = (proofs.signature ?? proofs.domain) !== undefined;
    const claim = { registrations, origin, isVouchedFor };
    proofs.erc8004 = await proveRegistration(fetcher, claim, warnings);
  }
  const card = signed?.card ?? reading.card;
  return { document, hash: hashOfCard(document), card, proofs, source, aid, warnings };
}

/** Of a signed card, only what the signature covers is taken in. */
async function signedPart(fetcher: Fetcher, document: JsonObject, whole: Card, warnings: string[]) {
  const { signed, faults } = await verifyCard(document, {
    origin: urlTargetOf(whole.endpoint)?.origin,
    trustedSigners: fetcher.gateway.settings.config.directory.trusted_signers,
    keySetAt: (url) => fetcher.object(url),
    keysOf: (did) => fetcher.keysOf(did),
  });
  warnings.push(...faults.map((fault) => cut(fault)));
  if (signed === undefined) return undefined;

  const card = cardIfAny(signed.covered);
  if (card?.endpoint !== whole.endpoint) {
    warnings.push('A signature does not count. It does not cover the name and the endpoint.');
    return undefined;
  }
  const left = changesBetween(signed.covered, document)
    .filter(({ to }) => !['""', '[]', '{}', 'false', 'null'].includes(to ?? ''))
    .map(({ path }) => path);
  if (left.length > 0) {
    warnings.push(
      cut(`Its signature does not cover these, so they are ignored: ${left.join(', ')}.`),
    );
  }
  return { ...signed, card };
}

function cardIfAny(document: JsonObject): Card | undefined {
  try {
    return readCard(document).card;
  } catch (error) {
    if (hasCode(error, 'invalid_card')) return undefined;
    throw error;
  }
}
