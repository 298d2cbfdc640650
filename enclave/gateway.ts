import type { BundleReference, Pin } from '../protocol/bundles.js';
import { aidPath } from '../protocol/discovery.js';
import { type GatewayError, toGatewayError } from '../protocol/errors.js';
import type { Notice } from '../protocol/frames.js';
import type { HomeLayout } from '../protocol/home.js';
import type { Isolation } from '../protocol/isolation.js';
import type { GatewayStatus } from '../protocol/operations.js';
import { CurrentBundle } from './bundles/current.js';
import { Admission } from './identity/admission.js';
import { Operators } from './identity/operators.js';
import { Keyring } from './keys/keyring.js';
import { TokenKeys } from './keys/token-keys.js';
import { CurrentDatabase } from './ledger/current.js';
import { Ledger } from './ledger/ledger.js';
import { isOAuthOn } from './oauth/issuer.js';
import { folderFingerprint, listPolicyFolder } from './policy/folder.js';
import { loadPolicy } from './policy/load.js';
import type { Policy } from './policy/policy.js';
import { readConfig, salvageConfig } from './settings/config.js';
import { fingerprint } from './settings/files.js';
import { Reloading } from './settings/reloading.js';
import { retire, Settings } from './settings/settings.js';

export type Notify = (notice: Notice) => void;

/** An opened home: its keys, its ledger, and the configuration and policy in force. */
export class Gateway {
  readonly home: HomeLayout;
  readonly keyring: Keyring;
  readonly ledger: Ledger;
  readonly tokenKeys: TokenKeys;
  readonly admission: Admission;
  readonly operators: Operators;
  readonly bundles: CurrentBundle;
  isolation: Isolation = 'child-process';

  readonly #settings: Reloading<Settings>;
  readonly #initialSettings: Settings;
  readonly #watchPolicy: () => Reloading<Policy>;
  #policy: Reloading<Policy> | undefined;

  static async open(home: HomeLayout, passphrase: string | undefined, notify: Notify) {
    const settings = watchSettings(home, notify);
    try {
      // A typo in gateway.yaml must not keep an operator from revoking, while a server that is
      // running goes on granting under the last good version.
      const initial = settings.current ?? new Settings(salvageConfig(home.config));
      const keyring = await Keyring.load(home, passphrase);
      const local = () => (settings.current ?? initial).config;
      const url = () => local().database;
      const database = await CurrentDatabase.open({ home, keyring, url, notify });
      const ledger = new Ledger(database, keyring);
      const bundles = await CurrentBundle.open({ reader: ledger.reader, keyring, local, notify });
      // Under a bundle, a policy file that has loaded is not thereby in force.
      const policyFiles = () => watchPolicy(home, (notice) => bundles.pinned || notify(notice));
      return new Gateway(home, keyring, ledger, bundles, settings, initial, policyFiles);
    } catch (error) {
      throw settings.error ?? error;
    }
  }

  private constructor(
    home: HomeLayout,
    keyring: Keyring,
    ledger: Ledger,
    bundles: CurrentBundle,
    settings: Reloading<Settings>,
    initialSettings: Settings,
    watchPolicy: () => Reloading<Policy>,
  ) {
    this.home = home;
    this.keyring = keyring;
    this.ledger = ledger;
    this.bundles = bundles;
    this.tokenKeys = new TokenKeys(keyring);
    this.admission = new Admission(ledger.reader);
    this.operators = new Operators(ledger.reader);
    this.#settings = settings;
    this.#initialSettings = initialSettings;
    this.#watchPolicy = watchPolicy;
  }

  get settings(): Settings {
    const local = this.#localSettings;
    return this.bundles.pinned?.under(local.config).settings ?? local;
  }

  get #localSettings(): Settings {
    return this.#settings.current ?? this.#initialSettings;
  }

  /** The signed bundle in force. */
  get bundle(): BundleReference | undefined {
    return this.bundleFault ? undefined : this.bundles.pinned?.reference;
  }

  get bundleSigners(): Pin | undefined {
    return this.bundles.pinned?.pin;
  }

  /** Set while a bundle must decide and none can. Then every request is denied. */
  get bundleFault(): GatewayError | undefined {
    return this.bundles.pinned?.under(this.#localSettings.config).fault;
  }

  /** Set while no version of gateway.yaml has ever loaded. */
  get configFault(): GatewayError | undefined {
    return this.#settings.current ? undefined : this.#settings.error;
  }

  get policy(): Policy | undefined {
    const { pinned } = this.bundles;
    if (pinned === undefined) return this.#policyFiles.current;
    return this.bundleFault ? undefined : pinned.compiled.policy;
  }

  /** Loaded on first use, so that an operator can revoke an agent without waiting for it. */
  get #policyFiles(): Reloading<Policy> {
    this.#policy ??= this.#watchPolicy();
    return this.#policy;
  }

  async status(): Promise<GatewayStatus> {
    // A probe takes the lock, checks the audit log's head, and commits a write.
    const ledgerError = await this.ledger
      .probe()
      .then(() => this.bundles.refresh())
      .then(() => undefined, toGatewayError);
    const { pinned } = this.bundles;
    const { loadedAt, error } = pinned
      ? { loadedAt: pinned.loadedAt, error: pinned.compiled.fault }
      : this.#policyFiles;
    return {
      gateway_did: this.keyring.did,
      public_url: this.settings.config.public_url,
      tls_proxy: this.settings.config.tls_proxy,
      aid_path: aidPath(this.settings.config.aid),
      console: this.settings.config.console.enabled,
      isolation: this.isolation,
      oauth: isOAuthOn(this.settings.config),
      oidc: this.settings.config.oidc.clients.length > 0,
      a2a: this.settings.config.a2a.enabled,
      didcomm: this.settings.config.didcomm.enabled,
      usage: processUsage(),
      policy_revision: this.policy?.revision,
      policy_loaded_at: loadedAt?.toISOString(),
      policy_error: error?.toJSON(),
      bundle: this.bundle,
      bundle_error: this.bundleFault?.toJSON(),
      config_error: this.#settings.error?.toJSON(),
      ledger_error: ledgerError?.toJSON(),
    };
  }

  async close(): Promise<void> {
    await this.ledger.close();
    await this.settings.close();
  }
}

function processUsage(): GatewayStatus['usage'] {
  const { user, system } = process.cpuUsage();
  return { resident_bytes: process.memoryUsage.rss(), cpu_seconds: (user + system) / 1e6 };
}

function watchSettings(home: HomeLayout, notify: Notify): Reloading<Settings> {
  return new Reloading({
    fingerprint: () => fingerprint(home.config),
    load: () => new Settings(readConfig(home.config)),
    reloaded: (_, previous) => {
      retire(previous);
      notify({ level: 'info', event: 'config_reloaded', message: 'Reloaded gateway.yaml.' });
    },
    rejected: ({ message }) =>
      notify({
        level: 'error',
        event: 'config_rejected',
        message: `Keeping the last good configuration. ${message}`,
      }),
  });
}

function watchPolicy(home: HomeLayout, notify: Notify): Reloading<Policy> {
  return new Reloading({
    fingerprint: () => folderFingerprint(home.policies),
    load: () => loadPolicy(listPolicyFolder(home.policies).policies),
    reloaded: ({ revision }) =>
      notify({
        level: 'info',
        event: 'policy_reloaded',
        message: `Policy revision ${revision.slice(0, 12)} is in force.`,
      }),
    rejected: ({ message }) =>
      notify({
        level: 'error',
        event: 'policy_rejected',
        message: `Keeping the last good policy. ${message}`,
      }),
  });
}
