import { isObject, type JsonObject } from '../../protocol/json.js';
import { controllerOf } from '../dids/document.js';
import { cite, malformed, Refusal } from '../refusal.js';
import { idOf, isUrl, listOf } from '../values.js';
import { dateOf, readStatement } from './data-model.js';
import {
  overlap,
  type Proof,
  type Run,
  refuseIfRelying,
  relationshipFor,
  type Secured,
  type Statement,
} from './run.js';
import { keyAt } from './signing-keys.js';
import { type Suite, suiteOf } from './suites.js';

const MAX_PROOFS = 8;

/** A document with embedded proofs: one, a set or a chain (VC Data Integrity 1.0). */
export function readDataIntegrity(document: JsonObject): Secured {
  const statement = readStatement(document);
  const proofs = listOf(document.proof).map((proof) => {
    if (isObject(proof) && typeof proof.type === 'string') return proof;
    throw malformed('Each proof must be an object with a type.');
  });
  return { statement, conflicts: [], prove: (run) => prove(statement, proofs, run) };
}

/** Every proof must verify: a good one beside a bad one is a document that was tampered with. */
async function prove(statement: Statement, proofs: JsonObject[], run: Run): Promise<Proof> {
  if (proofs.length === 0)
    throw new Refusal('proof_missing', `The ${statement.kind} has no proof.`);
  if (proofs.length > MAX_PROOFS) {
    throw new Refusal('limit_exceeded', `It has more proofs than the limit of ${MAX_PROOFS}.`);
  }
  const suites = proofs.map(suiteOf);
  const { proof: _, ...unsecured } = statement.document;

  const signers: string[] = [];
  for (const proof of proofs) {
    const document = withPreviousProofs(unsecured, proof, proofs);
    signers.push(await verifyProof(document, proof, statement, run));
  }
  if (suites.some(({ isSelective }) => isSelective)) {
    refuseIfRelying(
      run,
      'claims_withheld',
      'Its proof lets the holder leave out any claim, date or status that was not made mandatory.',
    );
  }

  const ends = proofs.map((proof) => ({ validUntil: dateOf(proof, 'expires') }));
  // Anyone can add a proof to a set, so only the author's decide how the document is read.
  const isOwn = (_: unknown, index: number) => signers[index] === (statement.author ?? signers[0]);
  const ownProofs = proofs.filter(isOwn);
  return {
    signers,
    statement: {
      ...(await readSigned(statement, unsecured, suites.filter(isOwn), run)),
      ...overlap(statement, ...ends),
    },
    freshness: ownProofs.map(({ challenge, domain }) => ({ challenge, audience: soleOf(domain) })),
  };
}

/** A proof must be for its verifier's domain and no other (section 4.4). */
function soleOf(domain: unknown): unknown {
  const [first, ...others] = new Set(listOf(domain));
  return others.length === 0 ? first : undefined;
}

/** Returns the controller of the key that made the proof. */
async function verifyProof(
  document: JsonObject,
  proof: JsonObject,
  statement: Statement,
  run: Run,
): Promise<string> {
  const relationship = relationshipFor(statement);
  if (proof.proofPurpose !== relationship) {
    throw new Refusal(
      'proof_invalid',
      `The proofPurpose of a ${statement.kind} must be ${relationship}, not ${cite(proof.proofPurpose)}.`,
    );
  }
  const methodId = idOf(proof.verificationMethod);
  if (!isUrl(methodId)) throw malformed("A proof's verificationMethod must be a URL.");
  if (proof.id !== undefined && !isUrl(proof.id)) throw malformed("A proof's id must be a URL.");
  dateOf(proof, 'created');

  const suite = suiteOf(proof);
  const key = await keyAt(methodId, relationship, run);
  if (!key.jwk || !(await suite.verify({ document, proof, jwk: key.jwk, run }))) {
    throw new Refusal(
      'proof_invalid',
      `The ${suite.name} signature does not verify with the key ${cite(key.id)}.`,
    );
  }
  return controllerOf(key.id);
}

/** A proof in a chain also signs the proofs that it names (section 4.5). */
function withPreviousProofs(unsecured: JsonObject, proof: JsonObject, all: JsonObject[]) {
  const previous = listOf(proof.previousProof).map((id) => {
    const match = all.find((other) => other !== proof && other.id === id);
    if (match) return match;
    throw new Refusal('proof_invalid', `The previous proof ${cite(id)} is missing from the chain.`);
  });
  return previous.length === 0 ? unsecured : { ...unsecured, proof: previous };
}

async function readSigned(
  statement: Statement,
  unsecured: JsonObject,
  suites: Suite[],
  run: Run,
): Promise<Statement> {
  // One proof over the JSON itself settles its spelling.
  if (suites.length > 0 && suites.every(({ signsGraph }) => signsGraph)) {
    const { readSignedGraph } = await run.sources.load(() => import('./rdf/statement.js'));
    return readSignedGraph(statement, unsecured, run);
  }
  if (listOf(unsecured['@context']).some(definesTerms)) {
    const { checkInlineContexts } = await run.sources.load(() => import('./rdf/json-ld.js'));
    await checkInlineContexts(unsecured, run);
  }
  return statement;
}

/** A lone `@vocab` cannot redefine a term, so it needs no JSON-LD processor to check it. */
function definesTerms(context: unknown): boolean {
  return isObject(context) && !(Object.keys(context).length === 1 && isUrl(context['@vocab']));
}
