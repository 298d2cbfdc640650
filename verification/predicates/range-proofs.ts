// Proves knowledge of a BBS signature over an assertion and a hidden value, and with Bulletproofs++
// that this value is within the bounds. A call computes for up to a second without yielding.
import type * as Library from '@docknetwork/crypto-wasm-ts';
import { GatewayError, systemCode } from '../../protocol/errors.js';
import { canonicalJson } from '../../protocol/json.js';
import { type Assertion, INSTALL_PROOF_LIBRARY, PROOF_TYPE } from '../../protocol/predicates.js';
import { hasProofLayout } from './layout.js';
import { placeOf, rangeOf } from './scale.js';

/** The places of the two signed messages. */
const ASSERTION = 0;
const VALUE = 1;

let loading: Promise<RangeProofs> | undefined;

export class RangeProofs {
  readonly #lib: typeof Library;
  readonly #signatureParams: Library.BBSSignatureParams;
  readonly #rangeParams: Library.BoundCheckBppParamsUncompressed;

  static load(): Promise<RangeProofs> {
    loading ??= loadLibrary().then((library) => new RangeProofs(library));
    return loading;
  }

  /** The generators are hashed from public labels, so there is no trusted setup. */
  private constructor(library: typeof Library) {
    this.#lib = library;
    this.#signatureParams = library.BBSSignatureParams.generate(2, labelled('BBS'));
    this.#rangeParams = new library.BoundCheckBppParams(labelled('Bulletproofs++')).decompress();
  }

  publicKey(seed: Uint8Array): Uint8Array {
    return this.#lib.BBSSecretKey.generate(seed).generatePublicKey(this.#signatureParams).bytes;
  }

  /** Throws if the assertion is false, and that error quotes the value. */
  prove(assertion: Assertion, value: string, seed: Uint8Array): Uint8Array {
    const { BBSSecretKey, BBSSignature, CompositeProof, Statement, Witness, Witnesses } = this.#lib;
    const params = this.#signatureParams;
    const shown = this.#shown(assertion);
    const hidden = BBSSignature.encodePositiveNumberForSigning(
      placeOf(value, assertion.fact.decimals),
    );
    const messages = [...shown.values(), hidden];
    const signature = BBSSignature.generate(messages, BBSSecretKey.generate(seed), params, false);

    const witnesses = new Witnesses([
      Witness.bbsSignatureConstantTime(signature, new Map([[VALUE, hidden]]), false),
      Witness.boundCheckBpp(hidden),
    ]);
    const signed = Statement.bbsSignatureProverConstantTime(params, shown, false);
    const spec = this.#spec(signed, assertion);
    return CompositeProof.generateUsingQuasiProofSpec(spec, witnesses, bytesOf(assertion)).bytes;
  }

  verify(assertion: Assertion, proof: Uint8Array, publicKey: Uint8Array): boolean {
    if (!hasProofLayout(proof)) return false;
    const { BBSPublicKey, CompositeProof, Statement } = this.#lib;
    try {
      const signed = Statement.bbsSignatureVerifierConstantTime(
        this.#signatureParams,
        new BBSPublicKey(publicKey),
        this.#shown(assertion),
        false,
      );
      const spec = this.#spec(signed, assertion);
      return new CompositeProof(proof).verifyUsingQuasiProofSpec(spec, bytesOf(assertion)).verified;
    } catch {
      // The library throws for bytes that are not a proof or a key.
      return false;
    }
  }

  /** The signature covers the question too, so a flaw in the range proof would forge nothing. */
  #shown(assertion: Assertion): Map<number, Uint8Array> {
    const message = this.#lib.BBSSignature.encodeMessageForSigningConstantTime(bytesOf(assertion));
    return new Map([[ASSERTION, message]]);
  }

  #spec(signed: Uint8Array, assertion: Assertion): Library.QuasiProofSpec {
    const { MetaStatements, QuasiProofSpec, Statement, Statements } = this.#lib;
    const { min, max } = rangeOf(assertion, assertion.fact.decimals);
    const statements = new Statements();
    const sameValue = new this.#lib.WitnessEqualityMetaStatement();
    sameValue.addWitnessRef(statements.add(signed), VALUE);
    sameValue.addWitnessRef(
      statements.add(Statement.boundCheckBpp(min, max, this.#rangeParams)),
      0,
    );
    const equalities = new MetaStatements();
    equalities.addWitnessEquality(sameValue);
    return new QuasiProofSpec(statements, equalities);
  }
}

async function loadLibrary(): Promise<typeof Library> {
  try {
    const library = await import('@docknetwork/crypto-wasm-ts');
    await library.initializeWasm();
    return library;
  } catch (error) {
    if (systemCode(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    const message = `Range proofs need a library. Run: ${INSTALL_PROOF_LIBRARY}`;
    throw new GatewayError('proof_library_missing', message);
  }
}

function bytesOf({ fact, at_least, at_most, nonce, audience }: Assertion): Uint8Array {
  return Buffer.from(canonicalJson({ fact, at_least, at_most, nonce, audience }));
}

function labelled(use: string): Uint8Array {
  return Buffer.from(`${PROOF_TYPE} ${use}`);
}
