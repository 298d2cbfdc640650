// These packages ship no types. Only what this project calls is declared.

declare module '@digitalbazaar/vc' {
  interface Signing {
    suite: object;
    documentLoader: import('jsonld').DocumentLoader;
  }
  type Signed = Promise<Record<string, unknown>>;

  export function issue(options: Signing & { credential: object }): Signed;
  export function derive(options: Signing & { verifiableCredential: object }): Signed;
}

declare module '@digitalbazaar/data-integrity' {
  export interface Cryptosuite {
    createVerifyData(options: {
      cryptosuite: Cryptosuite;
      document: object;
      proof: object;
      documentLoader: import('jsonld').DocumentLoader;
    }): Promise<unknown>;
    createVerifier(options: {
      verificationMethod: object;
    }): Promise<{ verify(options: { data: unknown }): Promise<boolean> }>;
  }

  export interface Signer {
    id: string;
    algorithm: string;
    sign(options: { data: Uint8Array }): Promise<Uint8Array>;
  }

  export class DataIntegrityProof {
    constructor(options: {
      signer?: Signer;
      cryptosuite: Cryptosuite;
    });
  }
}

declare module '@digitalbazaar/ecdsa-sd-2023-cryptosuite' {
  import type { Cryptosuite } from '@digitalbazaar/data-integrity';
  export function createVerifyCryptosuite(): Cryptosuite;
  export function createDiscloseCryptosuite(options: { selectivePointers: string[] }): Cryptosuite;
}

declare module '@digitalbazaar/bbs-2023-cryptosuite' {
  import type { Cryptosuite } from '@digitalbazaar/data-integrity';
  export function createVerifyCryptosuite(): Cryptosuite;
  export function createDiscloseCryptosuite(options: { selectivePointers: string[] }): Cryptosuite;
  export function createSignCryptosuite(options: { mandatoryPointers: string[] }): Cryptosuite;
}

declare module '@digitalbazaar/bls12-381-multikey' {
  export function generateBbsKeyPair(options: { algorithm: string; seed: Uint8Array }): Promise<{
    id: string | undefined;
    publicKeyMultibase: string;
    signer(): import('@digitalbazaar/data-integrity').Signer;
  }>;
}
