export interface Answer {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | string[] | undefined>;
  body: Uint8Array;
}

export interface TxtAnswer {
  /** Each record, with its strings joined. */
  texts: string[];
  /** The resolver's word that DNSSEC vouches for them. */
  isValidated: boolean;
}

/** Everything that a look-up reads. Failures are `GatewayError`s. */
export interface AidSources {
  txt(name: string): Promise<TxtAnswer>;
  /** Follows no redirect. */
  get(url: string, headers: Record<string, string>): Promise<Answer>;
  /** 32 fresh random bytes, in base64url. */
  nonce(): string;
  now(): number;
  clockSkewMs: number;
}

export function headerOf({ headers }: Answer, name: string): string {
  return [headers[name] ?? []].flat().join(', ');
}
