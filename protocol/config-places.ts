import type { Config } from './config.js';

/**
 * Where each key of the configuration is read from once signers are pinned. A key stays in
 * gateway.yaml only if it says where this deployment is. Whatever could widen what is allowed,
 * trusted, spent or disclosed, or lessen what is on record, belongs in the bundle.
 */
const PLACES: Record<keyof Config, 'gateway.yaml' | 'bundle'> = {
  version: 'gateway.yaml',
  public_url: 'gateway.yaml',
  tls_proxy: 'gateway.yaml',
  database: 'gateway.yaml',

  a2a: 'bundle',
  aid: 'bundle',
  anchoring: 'bundle',
  approvals: 'bundle',
  chains: 'bundle',
  clock_skew: 'bundle',
  console: 'bundle',
  credentials: 'bundle',
  didcomm: 'bundle',
  directory: 'bundle',
  documents: 'bundle',
  egress: 'bundle',
  oauth: 'bundle',
  oidc: 'bundle',
  payments: 'bundle',
  presentations: 'bundle',
  rate_limit: 'bundle',
  reclaim: 'bundle',
  replay: 'bundle',
  reputation: 'bundle',
  sources: 'bundle',
  tokens: 'bundle',
  trusted_issuers: 'bundle',
};

export function isBundleKey(key: string): boolean {
  return PLACES[key as keyof Config] === 'bundle';
}

export function isLocalKey(key: string): boolean {
  return PLACES[key as keyof Config] === 'gateway.yaml';
}

/** The part of a configuration that no bundle sets. */
export function localPart(config: Config): Partial<Config> {
  return Object.fromEntries(Object.entries(config).filter(([key]) => isLocalKey(key)));
}
