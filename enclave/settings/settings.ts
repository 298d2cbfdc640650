import type { Config } from '../../protocol/config.js';
import { fromCredentialUri } from '../../protocol/credential-ids.js';
import type { CredentialReport } from '../../protocol/credentials.js';
import { invalidFile } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { attestorsAsIssuers, reclaimClaimIn } from '../../protocol/reclaim.js';
import { decodeText } from '../../protocol/text.js';
import { MINUTE } from '../../protocol/time.js';
import type { Relationship } from '../../verification/dids/document.js';
import type { Verdict } from '../../verification/verdict.js';
import type {
  CredentialVerifier,
  ResolvedKeys,
  VerifierSettings,
  VerifyOptions,
} from '../credentials/verifier.js';
import type { LocalTask } from '../credentials/worker/messages.js';
import type { Egress } from '../egress.js';
import { readTextFile } from './files.js';

const BASE_TYPE = 'VerifiableCredential';

export type VerifyRequest = Omit<VerifyOptions, 'fetchOnlyFor' | 'statusSigners'>;

interface Options {
  offline?: boolean;
  /** What a bundle holds in the place of `egress.ca_file` and the files of `documents`. */
  signed?: { ca: string | undefined; documents: Documents };
}

type Documents = VerifierSettings['documents'];

/** One version of the configuration, with what is built from it. A reload replaces it whole. */
export class Settings {
  readonly config: Config;
  readonly signed: Options['signed'];
  readonly #ca: string | undefined;
  readonly #documents: Documents;
  readonly #isOffline: boolean;
  #egress: Promise<Egress> | undefined;
  #started: Promise<CredentialVerifier> | undefined;
  readonly #trustedTypes = new Map<string, Set<string>>();
  readonly #statusSigners: Record<string, string[]> = {};

  constructor(config: Config, { offline = false, signed }: Options = {}) {
    this.config = config;
    this.signed = signed;
    const issuers = config.trusted_issuers.concat(attestorsAsIssuers(config.reclaim));
    for (const { did, types, status_signers: signers = [] } of issuers) {
      this.#trustedTypes.set(did, new Set([...(this.#trustedTypes.get(did) ?? []), ...types]));
      this.#statusSigners[did] = [...(this.#statusSigners[did] ?? []), ...signers];
    }
    const { ca_file: caFile } = config.egress;
    this.#ca = caFile === undefined ? signed?.ca : readCertificates(caFile);
    this.#documents = new Map([...(signed?.documents ?? []), ...Object.entries(config.documents)]);
    this.#isOffline = offline;
  }

  /** Loaded on first use. Many gateways never reach out. */
  egress(): Promise<Egress> {
    this.#egress ??= openEgress(this.config, this.#ca);
    return this.#egress;
  }

  /** What stands for a URL, from `documents` or from a bundle. */
  pinnedText(url: string): string | undefined {
    const pinned = this.#documents.get(url);
    return typeof pinned === 'string'
      ? readTextFile(pinned, limits.documentBytes)
      : pinned && decodeText(pinned);
  }

  /** Trust must cover every type, or an issuer trusted for one could slip another in beside it. */
  trusts({ issuer, types }: { issuer: string | null; types: readonly string[] }): boolean {
    const trusted = this.#trustedTypes.get(issuer ?? '');
    return namedTypes(types).every((type) => trusted?.has(type));
  }

  async verify(credential: string | JsonObject, options: VerifyRequest): Promise<Verdict> {
    const claim = reclaimClaimIn(credential);
    if (claim !== undefined) {
      const { verifyReclaim } = await import('../../verification/reclaim.js');
      const { reclaim, clock_skew: clockSkewMs } = this.config;
      return verifyReclaim(claim, { ...options, ...reclaim, clockSkewMs });
    }
    // A stranger's credential can never reach policy, so nothing is fetched to rely on it.
    const isConfined = options.purpose !== 'inspect' || this.config.credentials.fetch !== 'any';
    const verdict = await (await this.#verifier()).verify(credential, {
      ...options,
      fetchOnlyFor: isConfined ? [...this.#trustedTypes.keys()] : undefined,
      statusSigners: this.#statusSigners,
    });
    if (verdict.credential?.id) verdict.credential.id = fromCredentialUri(verdict.credential.id);
    return verdict;
  }

  async keysOf(did: string, relationship: Relationship): Promise<ResolvedKeys> {
    return (await this.#verifier()).resolveKeys(did, relationship, Date.now(), did);
  }

  async perform<T extends LocalTask>(task: T, caller: string) {
    return (await this.#verifier()).perform(task, caller);
  }

  /** An invalid credential is never trusted: anyone can write a trusted issuer's name. */
  report({ report }: Pick<Verdict, 'report'>): CredentialReport {
    const { valid, ...details } = report;
    return { valid, trusted: valid && this.trusts(report), ...details };
  }

  async close(): Promise<void> {
    await (await this.#started)?.close();
  }

  /** Loaded on first use. A gateway whose delegations are all self-contained never needs it. */
  #verifier(): Promise<CredentialVerifier> {
    this.#started ??= this.egress().then((egress) =>
      startVerifier(this.config, egress, this.#documents, this.#isOffline),
    );
    return this.#started;
  }
}

/** Verifications under way finish with the settings that they began with. */
export function retire(settings: Settings | undefined): void {
  if (settings) setTimeout(() => settings.close(), MINUTE).unref();
}

/** The types that say what a credential is. With no other, that is the base type. */
export function namedTypes(types: readonly string[]): string[] {
  const named = types.filter((type) => type !== BASE_TYPE);
  return named.length > 0 ? named : [BASE_TYPE];
}

async function openEgress({ egress, chains }: Config, ca: string | undefined): Promise<Egress> {
  const { Egress } = await import('../egress.js');
  const rpcUrls = new Map<number, string>();
  for (const [id, { rpc_url: url }] of chains) if (url !== undefined) rpcUrls.set(id, url);
  return new Egress({ allow: egress.allow, proxy: egress.proxy, dns: egress.dns, rpcUrls, ca });
}

async function startVerifier(
  config: Config,
  egress: Egress,
  documents: Documents,
  offline: boolean,
) {
  const { CredentialVerifier } = await import('../credentials/verifier.js');
  return new CredentialVerifier({
    egress,
    documents,
    offline,
    chains: new Map(
      [...config.chains]
        .filter(([, chain]) => chain.rpc_url !== undefined)
        .map(([id, { name, ethr_registry: ethrRegistry, zkme_registry: zkmeRegistry }]) => [
          id,
          { name, ethrRegistry, zkmeRegistry },
        ]),
    ),
    clockSkewMs: config.clock_skew,
    statusMaxAgeMs: config.credentials.status_max_age,
    didMaxAgeMs: config.credentials.did_max_age,
  });
}

export function readCertificates(file: string): string {
  const pem = readTextFile(file, limits.documentBytes);
  if (pem.includes('-----BEGIN CERTIFICATE-----')) return pem;
  throw invalidFile([{ file, message: 'egress.ca_file must hold certificates in PEM form.' }]);
}
