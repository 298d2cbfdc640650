import type { Command } from 'commander';
import { defineApprovals } from './definitions/approvals.js';
import { defineAttestation } from './definitions/attestation.js';
import { defineAudit } from './definitions/audit.js';
import { defineBundles } from './definitions/bundles.js';
import { defineConsole } from './definitions/console.js';
import { defineDirectory } from './definitions/directory.js';
import { defineDiscovery } from './definitions/discovery.js';
import { defineIdentity } from './definitions/identity.js';
import { defineOAuth } from './definitions/oauth.js';
import { definePayments } from './definitions/payments.js';
import { definePolicy } from './definitions/policy.js';
import { defineReputation } from './definitions/reputation.js';
import { defineServing } from './definitions/serving.js';
import { defineStorage } from './definitions/storage.js';
import { defineTokens } from './definitions/tokens.js';
import { defineVault } from './definitions/vault.js';

/** The commands and their flags, in the order in which the help lists them. */
export function defineCommands(program: Command): void {
  program
    .option('--home <dir>', 'the home (default: $TRUST_GATEWAY_HOME, or ~/.trust-gateway)')
    .option('--json', 'print one JSON value');

  defineServing(program);
  defineIdentity(program);
  defineConsole(program);
  definePolicy(program);
  defineBundles(program);
  defineApprovals(program);
  defineOAuth(program);
  defineTokens(program);
  definePayments(program);
  defineVault(program);
  defineReputation(program);
  defineDirectory(program);
  defineDiscovery(program);
  defineAudit(program);
  defineAttestation(program);
  defineStorage(program);
}
