// These packages ship no types. Only what this project calls is declared.

declare module '@digitalbazaar/vc' {
  export function issue(options: {
    credential: object;
    suite: object;
    documentLoader: import('jsonld').DocumentLoader;
  }): Promise<Record<string, unknown>>;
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

  export class DataIntegrityProof {
    constructor(options: {
      signer: {
        id: string;
        algorithm: string;
        sign(options: { data: Uint8Array }): Promise<Uint8Array>;
      };
      cryptosuite: Cryptosuite;
    });
  }
}

declare module '@digitalbazaar/eddsa-jcs-2022-cryptosuite' {
  export function createSignCryptosuite(): import('@digitalbazaar/data-integrity').Cryptosuite;
  export function createVerifyCryptosuite(): import('@digitalbazaar/data-integrity').Cryptosuite;
}

declare module '@digitalbazaar/ecdsa-sd-2023-cryptosuite' {
  export function createVerifyCryptosuite(): import('@digitalbazaar/data-integrity').Cryptosuite;
}

declare module '@digitalbazaar/bbs-2023-cryptosuite' {
  export function createVerifyCryptosuite(): import('@digitalbazaar/data-integrity').Cryptosuite;
}
