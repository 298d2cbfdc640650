import type { JsonObject } from '../../../protocol/json.js';
import { Refusal } from '../../refusal.js';
import { listOf } from '../../values.js';
import { CONTEXT_V2 } from '../data-model.js';
import type { ProofInput } from '../run.js';
import { type Run, refuseIfRelying, type Statement } from '../run.js';
import { canonicalize, expand } from './json-ld.js';
import { differs, Spelling } from './spelling.js';
import { Vocabulary } from './vocabulary.js';

/** The members on which a verdict rests. These must be spelled plainly for any purpose. */
const DATES = ['validFrom', 'validUntil', 'issuanceDate', 'expirationDate'];
const ENTRY_MEMBERS = [
  'statusPurpose',
  'statusListCredential',
  'statusListIndex',
  'statusSize',
  'digestSRI',
];
const PROOF_MEMBERS = ['proofPurpose', 'expires', 'challenge', 'domain', 'previousProof'];

const DATA_INTEGRITY_V2 = 'https://w3id.org/security/data-integrity/v2';
const DEFINE_DATA_INTEGRITY: unknown[] = [
  CONTEXT_V2,
  DATA_INTEGRITY_V2,
  'https://w3id.org/security/data-integrity/v1',
];

/** The canonical N-Quads of a proof's options and of its document. */
export async function canonicalGraphs(
  { document, proof, run }: ProofInput,
  hash: string,
): Promise<[string, string]> {
  const root = await expand(document, run);
  const options = { ...proof, '@context': proofContext(document, proof) };
  const optionsRoot = await expand(options, run);

  const spelling = new Spelling(optionsRoot, await Vocabulary.load(run.sources));
  spelling.checkIds(options, optionsRoot, 'verificationMethod');
  for (const name of PROOF_MEMBERS) spelling.checkMember(options, optionsRoot, name);
  return [await canonicalize(optionsRoot, hash), await canonicalize(root, hash)];
}

/** Refuses JSON that hides or changes what the signed graph says, and reads the claims from both. */
export async function readSignedGraph(
  statement: Statement,
  document: JsonObject,
  run: Run,
): Promise<Statement> {
  const root = await expand(document, run);
  const spelling = new Spelling(root, await Vocabulary.load(run.sources));
  if (document.id !== root['@id'] || '@graph' in root) throw differs('id');
  for (const name of DATES) spelling.checkMember(document, root, name);
  const types = spelling.typesOf(document, root);

  if (statement.kind === 'presentation') {
    spelling.checkIds(document, root, 'holder');
    // Each credential is a graph of its own, and is checked against its own proof.
    if (spelling.valuesOf(root, 'verifiableCredential').length !== statement.enclosed.length) {
      throw differs('verifiableCredential');
    }
    return { ...statement, types };
  }

  spelling.checkIds(document, root, 'issuer');
  spelling.checkIds(document, root, 'credentialSubject');
  const statuses = readEntries(spelling, document, root, 'credentialStatus');
  const schemas = readEntries(spelling, document, root, 'credentialSchema');
  try {
    spelling.checkTypes(document, root);
    const subjects = spelling
      .valuesOf(root, 'credentialSubject')
      .map((node, index) =>
        spelling.readNode(statement.subjects[index] as JsonObject, node, 'credentialSubject'),
      );
    return { ...statement, types, statuses, schemas, subjects };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuseIfRelying(run, 'respelled', error.message);
    return { ...statement, types, statuses, schemas };
  }
}

/** Status or schema entries. Their type decides how they are checked, so it is the signed one. */
function readEntries(spelling: Spelling, document: JsonObject, root: JsonObject, name: string) {
  spelling.checkIds(document, root, name);
  return spelling.valuesOf(root, name).map((node, index) => {
    const entry = listOf(document[name])[index] as JsonObject;
    for (const member of ENTRY_MEMBERS) spelling.checkMember(entry, node, member);
    return { ...entry, type: spelling.typeNamesOf(node) };
  });
}

/** Some issuers put a suite's context in the proof, or leave it for the verifier to add. */
function proofContext(document: JsonObject, proof: JsonObject): unknown[] {
  const contexts = [...new Set([document, proof].flatMap((part) => listOf(part['@context'])))];
  const isDefined =
    proof.type !== 'DataIntegrityProof' ||
    contexts.some((context) => DEFINE_DATA_INTEGRITY.includes(context));
  return isDefined ? contexts : [...contexts, DATA_INTEGRITY_V2];
}
