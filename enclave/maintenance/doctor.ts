// Takes the steps of an enclave's start one at a time, and goes on past those that fail.
import { existsSync, statfsSync, statSync } from 'node:fs';
import type { Config } from '../../protocol/config.js';
import { formatProblem } from '../../protocol/errors.js';
import { type HomeLayout, homeLayout } from '../../protocol/home.js';
import type { Finding } from '../../protocol/maintenance.js';
import type { Progress } from '../../protocol/progress.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { isLoopbackHost, urlOrNone } from '../../protocol/urls.js';
import { pinnedAt } from '../bundles/standalone.js';
import { Keyring } from '../keys/keyring.js';
import { checkPolicyFiles } from '../policy/workbench.js';
import { readConfig } from '../settings/config.js';
import { Settings } from '../settings/settings.js';
import type { Tee } from '../tee/tee.js';
import { examineBundle, examineEnvironmentPin } from './doctor-bundle.js';
import { examineLedger } from './doctor-ledger.js';
import { Examination } from './examination.js';
import { strayPackages } from './packages.js';

const MIB = 1024 * 1024;
const LOW_DISK_MIB = 100;

export async function examineHome(
  { home: path, operator }: StandaloneArguments<'doctor'>,
  passphrase: string | undefined,
  progress: Progress,
): Promise<Finding[]> {
  const home = homeLayout(path);
  const exam = new Examination();

  const local = await exam.check(
    'configuration',
    () => new Settings(readConfig(home.config)).config,
    () => `${home.config} loads.`,
  );
  examineEnvironmentPin(exam);
  // Whatever else keeps this from being read is found by the checks of the keys and the database.
  const pinned = await pinnedAt(home, passphrase).catch(() => undefined);
  const config = local && pinned ? examineBundle(exam, home, pinned, local) : local;
  if (config) examineConfig(exam, config);
  if (pinned === undefined) await examinePolicy(exam, home);
  const keyring = await exam.check(
    'gateway keys',
    () => Keyring.load(home, passphrase),
    ({ did }) => `They are those of ${did}.`,
  );
  if (keyring?.tee) await examineTee(exam, keyring.tee);
  examinePermissions(exam, home, config);
  examineDisk(exam, path);
  examinePackages(exam);

  if (config && keyring) await examineLedger(exam, { home, config, keyring, operator, progress });
  else exam.note('database', 'skip', 'It needs the configuration and the gateway keys.');
  return exam.findings;
}

function examineTee(exam: Examination, tee: Tee) {
  return exam.check(
    'TEE',
    () => tee.quote(Buffer.alloc(64)),
    () => `${tee.name} gives keys and quotes. Only attestation verify shows that it is hardware.`,
  );
}

function examineConfig(
  exam: Examination,
  { documents, trusted_issuers: issuers, database }: Config,
) {
  for (const file of Object.values(documents).filter((path) => !existsSync(path))) {
    exam.note('documents', 'fail', `${file} is missing. Put it back, or take it out of documents.`);
  }
  if (issuers.length === 0) {
    const message = 'None is trusted, so every request is denied. Add one to trusted_issuers.';
    exam.note('issuers', 'warn', message);
  }
  if (database !== undefined && travelsUnverified(database)) {
    const message = 'Whoever is on the way to it can alter the ledger. Add ?sslmode=verify-full.';
    exam.note('database transport', 'warn', message);
  }
}

function travelsUnverified(url: string): boolean {
  const parsed = urlOrNone(url);
  if (!parsed) return false;
  const { hostname, searchParams } = parsed;
  const host = searchParams.get('host') ?? hostname;
  const isLocal = host === '' || /^(\/|%2f)/i.test(host) || isLoopbackHost(host);
  return !isLocal && (searchParams.get('sslmode') ?? process.env.PGSSLMODE) !== 'verify-full';
}

async function examinePolicy(exam: Examination, home: HomeLayout): Promise<void> {
  const policy = await exam.check(
    'policy',
    () => checkPolicyFiles({ path: home.policies }),
    ({ revision }) => `Revision ${revision.slice(0, 12)} loads.`,
  );
  if (policy?.rules === 0) {
    exam.note('policy', 'warn', `No rule allows anything. Add one in ${home.policies}.`);
  }
  for (const problem of policy?.warnings ?? []) exam.note('policy', 'warn', formatProblem(problem));
}

/** Whoever can write these decides what agents may do. Key files are checked as they are read. */
function examinePermissions(exam: Examination, home: HomeLayout, config: Config | undefined): void {
  if (process.platform === 'win32') return;
  const modeOf = (path: string) => (existsSync(path) ? statSync(path).mode : 0);
  const writable = [home.config, home.policies, home.keys, home.database].filter(
    (path) => modeOf(path) & 0o002,
  );
  for (const path of writable) {
    exam.note('permissions', 'fail', `Any user can change ${path}. Run: chmod o-w ${path}`);
  }
  const holdsSecrets = config?.database === undefined ? home.database : home.config;
  if (modeOf(holdsSecrets) & 0o004) {
    const message = `Any user can read ${holdsSecrets}. Run: chmod o-r ${holdsSecrets}`;
    exam.note('permissions', 'warn', message);
  }
}

function examineDisk(exam: Examination, path: string): void {
  const { bavail, bsize } = statfsSync(path);
  const free = Math.floor((bavail * bsize) / MIB);
  if (free >= LOW_DISK_MIB) exam.note('disk', 'pass', `${free} MiB are free.`);
  else exam.note('disk', 'warn', `Only ${free} MiB are free under ${path}. Make room.`);
}

function examinePackages(exam: Examination): void {
  const strays = strayPackages();
  if (strays.length === 0) {
    exam.note('packages', 'pass', "The enclave's are those that this release was tested with.");
  } else {
    const message = `This release was not tested with ${strays.join(', ')}. For its exact versions, install from its source with npm ci.`;
    exam.note('packages', 'warn', message);
  }
}
