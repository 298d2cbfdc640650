// jsonld ships no types, and @types/jsonld describes version 1. Only what is called is declared.

declare module 'jsonld' {
  export type DocumentLoader = (url: string) => Promise<{
    documentUrl: string;
    document: object;
    /** `static` lets the processed context be kept between calls. */
    tag?: 'static';
  }>;

  export interface JsonLdEvent {
    code: string;
    details?: Record<string, unknown>;
  }

  const jsonld: {
    expand(
      input: object,
      options: { documentLoader: DocumentLoader; base: null; safe: boolean },
    ): Promise<Record<string, unknown>[]>;
    canonize(
      expanded: object,
      options: {
        skipExpansion: true;
        safe: true;
        rdfDirection: 'i18n-datatype';
        canonizeOptions: { algorithm: 'RDFC-1.0'; messageDigestAlgorithm: string };
      },
    ): Promise<string>;
  };
  export default jsonld;
}
