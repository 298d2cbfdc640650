// Every table of the ledger, by what keeps whoever can write to it from gaining authority.
// A test fails for a table or a column that is not here.
import { type Layout, TaggedTable } from './tagged-table.js';

const SEALED = 'It is sealed under a label that names its row.';

/** Each has a column `tag TEXT NOT NULL`, and is read and written through `taggedTable`. */
export const TAGGED = {
  gateway: { key: 'did', covered: 'meter_set' },
  operators: { key: 'did' },
  agents: {
    key: 'did',
    covered: 'name key_hash key_sid created_at revoked_at',
    loose: { sealed_key: SEALED },
  },
  sessions: {
    key: 'sid',
    covered: 'agent transport state opened_at',
    loose: { last_used_at: 'It only says which session to drop, and when to forget a closed one.' },
  },
  credentials: {
    key: 'subject id',
    covered: `issuer is_delegation parent_id types claims valid_from valid_until self_contained
      for_presenting digest document added_at revoked_at`,
  },
  variants: { key: 'subject id', covered: 'issuer digest document' },
  status_slots: { key: 'list position', covered: 'url issuer subject id' },
  token_keys: {
    key: 'kid',
    covered: 'audience public_key created_at retired_at needed_until',
    loose: { sealed_key: SEALED },
  },
  idempotency: {
    key: 'agent tool key_hash',
    covered: 'request_hash credential_id sealed_result created_at',
  },
  meters: { key: 'meter', covered: 'paused_at' },
  charges: { key: 'counter slot', covered: 'total_usd total_requests' },
  refunds: { key: 'counter slot', covered: 'total_usd' },
  audit_head: {
    key: 'id',
    covered: 'checkpoint bundle_serial',
    loose: { frontier: "It must give the checkpoint's root." },
  },
  wallets: { key: 'address', covered: 'principal sealed_key created_at chosen_at' },
  chain_transactions: {
    key: 'hash',
    covered: 'chain_id sender nonce purpose raw state cost block log_size created_at',
  },
  payments: {
    key: 'decision_id',
    covered: `agent principal chain_id asset payer payee amount usd url nonce charges state
      transaction_hash created_at valid_before`,
  },
  approvals: {
    key: 'decision_id',
    covered: 'agent principal subject_hash sealed_request state created_at expires_at',
    loose: {
      notify_at: 'It only times the webhook.',
      notify_attempts: 'It only times the webhook.',
    },
  },
  secrets: {
    key: 'principal name',
    covered: 'purpose origin delivery version sealed_value created_at rotated_at',
  },
  identity_links: {
    key: 'id',
    covered: 'agent registry agent_id controller proof profile transaction_hash removed_at',
  },
  relying_parties: { key: 'id', covered: 'name did audiences added_at removed_at' },
  feedback: {
    key: 'agent kind source',
    covered: 'author registry agent_id score transaction_hash failure created_at',
  },
  freezes: { key: 'id', covered: 'list' },
  sign_ins: { key: 'code_hash', covered: 'token_hash used_at expires_at sealed_terms' },
  console_sign_ins: {
    key: 'code_hash',
    covered: 'secret_hash principal passkey expires_at is_ended',
  },
  passkey_offers: { key: 'sign_in', covered: 'code id public_key origin name expires_at' },
  passkeys: {
    key: 'code',
    covered: 'id public_key origin name principal is_operators counter enrolled_at used_at',
  },
  oauth_grants: {
    key: 'id',
    covered: `agent client_key client_name redirect_uri resource code_challenge generation
      answered_at renewed_at expires_at ending`,
  },
  oauth_access_tokens: { key: 'token_hash', covered: 'grant_id expires_at' },
  tasks: {
    key: 'id',
    covered: 'agent context_id approval_id state held_until updated_at expires_at',
    loose: { sealed_content: SEALED },
  },
  directory_entries: {
    key: 'id',
    covered: 'owner place reviewed_hash content',
    loose: { refreshed_at: 'It only times the next fetch. Rules read the time in the content.' },
  },
  directory_versions: { key: 'id version', covered: 'hash added_at changes document' },
} satisfies Record<string, Layout>;

const REFUSES = 'A row only refuses. An edit of one can do no more than deleting it.';
const LOG = 'The signed checkpoint covers it.';

/** Each with the reason why it needs no tag. */
export const UNTAGGED: Record<string, string> = {
  revocations: REFUSES,
  nonces: REFUSES,
  redemptions: REFUSES,
  removed_passkeys: REFUSES,
  retired_secrets: REFUSES,
  oidc_keys: SEALED,
  api_answers: SEALED,
  particulars: SEALED,
  bundles: SEALED,
  bundle_state: SEALED,
  audit: `${LOG} The columns beside a record repeat it, and doctor compares them.`,
  audit_subtrees: LOG,
  directory_terms: 'It only finds entries, which are then read themselves.',
  policy_tests: 'It is only shown.',
  probe: 'It is never read.',
};

export type TaggedName = keyof typeof TAGGED;

export function taggedTable<Row extends object>(name: TaggedName): TaggedTable<Row> {
  return new TaggedTable(name, TAGGED[name]);
}
