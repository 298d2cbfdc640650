--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: agents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.agents (
    did text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    key_hash text NOT NULL COLLATE pg_catalog."C",
    key_sid text NOT NULL COLLATE pg_catalog."C",
    sealed_key bytea,
    created_at bigint NOT NULL,
    revoked_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: api_answers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_answers (
    decision_id text NOT NULL COLLATE pg_catalog."C",
    sealed_answer bytea NOT NULL,
    large_for text COLLATE pg_catalog."C",
    created_at bigint NOT NULL
);


--
-- Name: approvals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.approvals (
    decision_id text NOT NULL COLLATE pg_catalog."C",
    agent text NOT NULL COLLATE pg_catalog."C",
    principal text NOT NULL COLLATE pg_catalog."C",
    subject_hash text NOT NULL COLLATE pg_catalog."C",
    sealed_request bytea NOT NULL,
    state text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    notify_at bigint,
    notify_attempts bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: audit; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit (
    "position" bigint NOT NULL,
    at bigint NOT NULL,
    agent text COLLATE pg_catalog."C",
    decision text COLLATE pg_catalog."C",
    decision_id text COLLATE pg_catalog."C",
    record text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: audit_head; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_head (
    id bigint NOT NULL,
    frontier bytea NOT NULL,
    checkpoint text NOT NULL COLLATE pg_catalog."C",
    bundle_serial bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT audit_head_id_check CHECK ((id = 1))
);


--
-- Name: audit_subtrees; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_subtrees (
    start bigint NOT NULL,
    size bigint NOT NULL,
    hash bytea NOT NULL
);


--
-- Name: bundle_state; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.bundle_state (
    id bigint NOT NULL,
    sealed text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT bundle_state_id_check CHECK ((id = 1))
);


--
-- Name: bundles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.bundles (
    hash text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    sealed bytea NOT NULL,
    installed_at bigint NOT NULL
);


--
-- Name: chain_transactions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.chain_transactions (
    hash text NOT NULL COLLATE pg_catalog."C",
    chain_id bigint NOT NULL,
    sender text NOT NULL COLLATE pg_catalog."C",
    nonce bigint NOT NULL,
    purpose text NOT NULL COLLATE pg_catalog."C",
    raw text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL COLLATE pg_catalog."C",
    cost text NOT NULL COLLATE pg_catalog."C",
    block bigint,
    log_size bigint NOT NULL,
    created_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: charges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.charges (
    counter text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    total_usd text NOT NULL COLLATE pg_catalog."C",
    total_requests bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: console_sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.console_sign_ins (
    code_hash text NOT NULL COLLATE pg_catalog."C",
    secret_hash text COLLATE pg_catalog."C",
    principal text COLLATE pg_catalog."C",
    passkey text COLLATE pg_catalog."C",
    expires_at bigint NOT NULL,
    is_ended bigint DEFAULT 0 NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: credentials; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.credentials (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    is_delegation bigint NOT NULL,
    parent_id text COLLATE pg_catalog."C",
    types text NOT NULL COLLATE pg_catalog."C",
    claims text NOT NULL COLLATE pg_catalog."C",
    valid_from bigint,
    valid_until bigint,
    self_contained bigint NOT NULL,
    digest text NOT NULL COLLATE pg_catalog."C",
    added_at bigint NOT NULL,
    document text NOT NULL COLLATE pg_catalog."C",
    revoked_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C",
    for_presenting bigint DEFAULT 0 NOT NULL
);


--
-- Name: directory_entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.directory_entries (
    id text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL COLLATE pg_catalog."C",
    place text COLLATE pg_catalog."C",
    reviewed_hash text COLLATE pg_catalog."C",
    refreshed_at bigint,
    content text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: directory_terms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.directory_terms (
    id text NOT NULL COLLATE pg_catalog."C",
    facets text NOT NULL COLLATE pg_catalog."C",
    words text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: directory_versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.directory_versions (
    id text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    hash text NOT NULL COLLATE pg_catalog."C",
    added_at bigint NOT NULL,
    changes text NOT NULL COLLATE pg_catalog."C",
    document text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: feedback; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feedback (
    agent text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    author text NOT NULL COLLATE pg_catalog."C",
    registry text NOT NULL COLLATE pg_catalog."C",
    agent_id bigint NOT NULL,
    score text NOT NULL COLLATE pg_catalog."C",
    transaction_hash text COLLATE pg_catalog."C",
    failure text COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: freezes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.freezes (
    id bigint NOT NULL,
    list text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: gateway; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.gateway (
    did text NOT NULL COLLATE pg_catalog."C",
    meter_set text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: idempotency; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency (
    agent text NOT NULL COLLATE pg_catalog."C",
    tool text NOT NULL COLLATE pg_catalog."C",
    key_hash text NOT NULL COLLATE pg_catalog."C",
    request_hash text NOT NULL COLLATE pg_catalog."C",
    credential_id text NOT NULL COLLATE pg_catalog."C",
    sealed_result bytea NOT NULL,
    created_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: identity_links; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.identity_links (
    id text NOT NULL COLLATE pg_catalog."C",
    agent text NOT NULL COLLATE pg_catalog."C",
    registry text NOT NULL COLLATE pg_catalog."C",
    agent_id bigint,
    controller text NOT NULL COLLATE pg_catalog."C",
    proof text NOT NULL COLLATE pg_catalog."C",
    profile text COLLATE pg_catalog."C",
    transaction_hash text COLLATE pg_catalog."C",
    removed_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: meters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.meters (
    meter text NOT NULL COLLATE pg_catalog."C",
    paused_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.migrations (
    version bigint NOT NULL
);


--
-- Name: nonces; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.nonces (
    agent text NOT NULL COLLATE pg_catalog."C",
    nonce text NOT NULL COLLATE pg_catalog."C",
    issued_at bigint NOT NULL
);


--
-- Name: oauth_access_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oauth_access_tokens (
    token_hash text NOT NULL COLLATE pg_catalog."C",
    grant_id text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: oauth_grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oauth_grants (
    id text NOT NULL COLLATE pg_catalog."C",
    agent text COLLATE pg_catalog."C",
    client_key text NOT NULL COLLATE pg_catalog."C",
    client_name text COLLATE pg_catalog."C",
    redirect_uri text NOT NULL COLLATE pg_catalog."C",
    resource text NOT NULL COLLATE pg_catalog."C",
    code_challenge text NOT NULL COLLATE pg_catalog."C",
    generation bigint NOT NULL,
    answered_at bigint NOT NULL,
    renewed_at bigint,
    expires_at bigint NOT NULL,
    ending text COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: oidc_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_keys (
    version bigint NOT NULL,
    sealed_key bytea NOT NULL
);


--
-- Name: operators; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.operators (
    did text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: particulars; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.particulars (
    at bigint NOT NULL,
    decision_id text NOT NULL COLLATE pg_catalog."C",
    sealed bytea NOT NULL
);


--
-- Name: passkey_offers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.passkey_offers (
    sign_in text NOT NULL COLLATE pg_catalog."C",
    code text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    public_key text NOT NULL COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: passkeys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.passkeys (
    code text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    public_key text NOT NULL COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    principal text NOT NULL COLLATE pg_catalog."C",
    is_operators bigint NOT NULL,
    counter bigint NOT NULL,
    enrolled_at bigint NOT NULL,
    used_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: payments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.payments (
    decision_id text NOT NULL COLLATE pg_catalog."C",
    agent text NOT NULL COLLATE pg_catalog."C",
    principal text NOT NULL COLLATE pg_catalog."C",
    chain_id bigint NOT NULL,
    asset text NOT NULL COLLATE pg_catalog."C",
    payer text NOT NULL COLLATE pg_catalog."C",
    payee text NOT NULL COLLATE pg_catalog."C",
    amount text NOT NULL COLLATE pg_catalog."C",
    usd text NOT NULL COLLATE pg_catalog."C",
    url text COLLATE pg_catalog."C",
    nonce text NOT NULL COLLATE pg_catalog."C",
    charges text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL COLLATE pg_catalog."C",
    transaction_hash text COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    valid_before bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: policy_tests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_tests (
    revision text NOT NULL COLLATE pg_catalog."C",
    report text NOT NULL COLLATE pg_catalog."C",
    ran_at bigint NOT NULL
);


--
-- Name: probe; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.probe (
    id bigint NOT NULL,
    filler bytea NOT NULL
);


--
-- Name: redemptions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.redemptions (
    jti text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint NOT NULL
);


--
-- Name: refunds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.refunds (
    counter text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    total_usd text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: relying_parties; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relying_parties (
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    did text NOT NULL COLLATE pg_catalog."C",
    audiences text NOT NULL COLLATE pg_catalog."C",
    added_at bigint NOT NULL,
    removed_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: removed_passkeys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.removed_passkeys (
    code text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: retired_secrets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retired_secrets (
    version text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: revocations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revocations (
    issuer text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    revoked_at bigint NOT NULL
);


--
-- Name: secrets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.secrets (
    principal text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    purpose text NOT NULL COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    delivery text NOT NULL COLLATE pg_catalog."C",
    version text NOT NULL COLLATE pg_catalog."C",
    sealed_value bytea NOT NULL,
    created_at bigint NOT NULL,
    rotated_at bigint,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    sid text NOT NULL COLLATE pg_catalog."C",
    agent text NOT NULL COLLATE pg_catalog."C",
    transport text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL COLLATE pg_catalog."C",
    opened_at bigint NOT NULL,
    last_used_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_ins (
    code_hash text NOT NULL COLLATE pg_catalog."C",
    token_hash text COLLATE pg_catalog."C",
    used_at bigint,
    expires_at bigint NOT NULL,
    sealed_terms bytea NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: status_slots; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.status_slots (
    list bigint NOT NULL,
    "position" bigint NOT NULL,
    url text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: tasks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tasks (
    id text NOT NULL COLLATE pg_catalog."C",
    agent text NOT NULL COLLATE pg_catalog."C",
    context_id text NOT NULL COLLATE pg_catalog."C",
    approval_id text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL COLLATE pg_catalog."C",
    sealed_content bytea NOT NULL,
    held_until bigint NOT NULL,
    updated_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: token_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.token_keys (
    kid text NOT NULL COLLATE pg_catalog."C",
    audience text COLLATE pg_catalog."C",
    public_key text COLLATE pg_catalog."C",
    sealed_key bytea NOT NULL,
    created_at bigint NOT NULL,
    retired_at bigint,
    needed_until bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: variants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.variants (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C",
    document text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: wallets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.wallets (
    address text NOT NULL COLLATE pg_catalog."C",
    principal text NOT NULL COLLATE pg_catalog."C",
    sealed_key bytea NOT NULL,
    created_at bigint NOT NULL,
    chosen_at bigint NOT NULL,
    tag text NOT NULL COLLATE pg_catalog."C"
);


--
-- Data for Name: agents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.agents VALUES ('did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'trader', 'c385b789a2a7b9ca5cf99001bcfe265707d2716709c74f43b66066cf2d1de13f', '9541c406b627df3bf1c76f2f9f96b40e', '\x012b69178f653d324fb72b59f1a28f0939b1bd42a7742416d127b448eaf68b808b48354c6ff12c9a2f972f6b6d7d0f57dde4ce934ded3235a9cd158c14413090897f724f477eb3b90971310576f72162a20f931960bb84db736d354c663c3af10d46bd9752290faff3', 1798142882478, NULL, 'hesfySWGCPN3WWQw8uHbKA');
INSERT INTO public.agents VALUES ('did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'helper', 'f34a2a48996c64a3e718cfb7dc1112ee4ffc96f8db7f91c0aa2210d712f3cb0c', '3a04dc76ed52cd9d7d1cc2ab071781b7', '\x019e4c7563e44e2e5c3ba8bc52642e45476cf8de41d1798ca7276375acc587eca91206bfebab9b5c139d9bdb3a4c990ba444f7747c8938c371b4dbd42d79dcfbf5112637d5e0a19015d653c3a3bfd95a81bca87e6f5ad77cde058d91cd7ec26c1a84cdb7bff2514d57', 1798142883253, NULL, 'cv9RcdLhjjzBrN5Lji3HDQ');
INSERT INTO public.agents VALUES ('did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', 'agent-1', '0013607b7461a7cfc20a8648c0edfdbc7b78c5ac7bc9ee2d0ae4928a7cd1f80b', '061c87fa1af49cbf481766a9be4161b3', '\x01865b2650e96b787a824b9e3ecea2bee1148fd3bfc95853f704d9a7226927ee2bfb4600e4a61c36577d5fab886709af7462592051cc219b5cbecc1685d80848af3f72c4f4a5a049bec66a2ca7a984d49fbd564f958faae5ac56af456bf8512019f686d2ecfa786496', 1798142884970, 1798142884998, 'ucOVhx0FZpow-o4WKjcNUA');
INSERT INTO public.agents VALUES ('did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', 'agent-2', '50a258aa61c6f0f0dd972c57577233c4fb615f43bdc8855dd57d22624aa26767', '1903e6a86149aaaace77180ec46bcf74', '\x01c397b4d9519ff1006530fd063ba493de68fd08e5b245c431ff8de951e51c75fe94a90364a2127b1982d86563aeb9b50a2268816fd180b590b22cdd309fcc4afb305cf11ee9db9a51086132b9d53b8b8776c8ac88d602b08c87e81556916fbc0f280ea6eb8dce42cb', 1798142884982, NULL, 'cm-L2swdlXPW-mHxkopFdw');
INSERT INTO public.agents VALUES ('did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', 'agent-3', '70edddc630dc0f2e9f990d1bbd42df10ce0c845534ee199cb3fa12eac62f0435', 'a71c79420550ebc6b2044752e325264c', '\x011bfdb53637ec019130a1c3886cf3752b244544150800eda356aa9c6b6b762c66f44445f85973260aed69465cd93d658f1bfea7c1a3f140299fa0c399954ef60e70ecdc8e26a8d95a4a6542da1127010c7c48043c3cde5645b94f307b3688b77a7bbc98cbe9558573', 1798142884991, NULL, 'J0WZ3rif3uUNDV85ypywgA');
INSERT INTO public.agents VALUES ('did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 'signer', '76623f7bb5fa5f5e5ddc53ec4f651abd1850d49f8b032db93ad58fb124cb83c2', '97fd5f04102f7f1f424a37f8e59ac79f', NULL, 1798142885008, NULL, '4QxKIiON_j--7QcVyjRb8Q');


--
-- Data for Name: api_answers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_answers VALUES ('01a2a9aa-fcd2-73ab-ac45-3f56db4a1b73', '\x0112bb1eb4d1b12bd0203de4007f9f161d990d37c7b879b5a77933fa9fc43f15e46c03b892c1b1647196faa415c670398e205f5f633bbcd9269686638569a4457938c1c277ff9ae63295bf0b499f369e9d68e6321883d4c6277efc5759ca1d8c861c51ba3aa4a6bea7be9e5d72b1ef3f8bdb4bd65993787b6ec273f0b107da0a5d1e132e0e37285a0f67aa5113fa89bbf19e5902c5d2cd6bb8bf1d811bedc17069fb69c5a25dd1d352c8b8d068503606e226e76f5d40261502fbde84408ff8a85273ef98788d1dfe2e60337267a7', NULL, 1798142885082);


--
-- Data for Name: approvals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.approvals VALUES ('01a2a9aa-feaf-7e67-ac50-dda9bceb805f', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', '7f8491cd24e75d8f4d675f7d032683dae3b2d08f56df5c9befd443ac9e523a11', '\x01d6e17775eb653ff71cc59389cfd8b6b602abf0de39ebaa7ecbca1d253f1fdbb75604f8c9182e040efcee7802a20c53a591eaf0ef6840419544345f91f3b8fd023f7791f68a6e1a3287199c3ba028cba78101c1fe6073ce252d750750f0da764c819f9225f01011d935b79645108c2ad43267582d51e75a5cc3dee2113614f4066a21a477584c676e8442683f9de44f80fdc730784b4f8fb2efb7e82bcfa632818f365992b112cb579d395c5d29a111657b41163f82f39e931d7e9c71380b42cb076e9d729a252296ae157a3962f2f46f46171fd1be0682498446b91fc7ef6ace7ceb5c79803be2b11e1308f6ecdabab59ec3e47df53c862e9a7f1655c594d176ad11f222267697355913471931fc50edc277aa96671dd41c516d5009121e56eba1f70051ba183f179fe38c77251b6a55f4c57d93f5f66d1e034eb1954b86b9967b65535b2c65a6320c1c634fcd725045fbcc0f53d215f68cfaa0bd487042e8710bac2619c7388a4a9465df0a64383a4a91c6961accc0b4a7087f4385b6673fa6aae824554395b5ec9f196207331e747825ea8dd33d650aca6a2689568be8a028124b1f2d441735dec90bf6e50bfd58d9c306a85ec19b9ef616039c3f8f2407e9a9e2b796681549c8d90ec358a210ee8ae7b0823aed18f1a9066e90fe77a04baa2b46064c0baa76749f56493492382831943560c1576d1596994613ae4e60dd09e7536128a918cb99325022f5b7afe14b05b38a433201b5c7f5e677a9c5e3acc41d035efc2ca41e37d7490ebc6e549db5a2d95134412723b9169fb0bd277588d45c4ddd3140b5ad809c3df50309af1fcc490e9f5c8978895c6d1c73c5fa32e4a7518e24e92b20803836d50a075aa3347eeca424f4b3091396c2e63d6b5ebe5e398adf216d73c1aeb039254efbcc03d5690e9a8282608b25dc66c3ae77e46295a65c64162e069eedf31cb72f0963466c4f9487d0fedec1a4e8d5ddc99c4ac0f9ab86798eab35b64c3a833b061137302c57643baf93cec2926122b0983705b1d62e8dbd2680314f8e9f9832fab3d9dba1281dc41cb02019dbd3abf6648cbefef62107fa538d540a62be16fc4e99f97e9d8c1971fe5488f631b1c13f173ca449676b9bce37a839ef420c23c6e9da3669683e08e44a994a29e71e93b653e607bd6cd5e1a7be0dfb3a74a515b9d0fa61636ae47ea50bb370bcb95c79e8d0f3412b13dbe288fbbfe08ca5f670af469b3417259577e237990267739b3397d5393639238aa7db21ba4526cd25476e4955c5faf075c8119cc53a8ce899fb46038a2f88', 'pending', 1798142885551, 1798146485000, NULL, 0, 'qzjK97nXnZj92DkD-h73gA');


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit VALUES (0, 1798142881859, NULL, NULL, NULL, '{"index":0,"time":"2026-12-24T20:08:01.859Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"init","details":{"gateway_did":"did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB","principal_did":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","kid":"k4.pid.bhkIfucHJfHG3SE4FwiFAThP1eMMwpq0UkCoeDifCv0I"}}');
INSERT INTO public.audit VALUES (1, 1798142882478, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":1,"time":"2026-12-24T20:08:02.478Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"name":"trader"}}');
INSERT INTO public.audit VALUES (2, 1798142882562, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":2,"time":"2026-12-24T20:08:02.562Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"e9577771a26ffc7ef412c698371586277a16ac9fe4822cdfa16f30d546de0693"}}');
INSERT INTO public.audit VALUES (3, 1798142882608, NULL, NULL, NULL, '{"index":3,"time":"2026-12-24T20:08:02.608Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"wallet.create","details":{"address":"0x0ffebaded392e04a1217ed63a6296ecf22188d30","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","imported":false}}');
INSERT INTO public.audit VALUES (4, 1798142882756, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-f3c4-770c-9543-94927a0a8852', '{"index":4,"time":"2026-12-24T20:08:02.756Z","type":"decision","decision_id":"01a2a9aa-f3c4-770c-9543-94927a0a8852","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"pay","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"pay","target":"eip155:31337:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"0.25","params_hash":"473b3b6420731bda800835b0d17e3acc4e656ca68f8d24a37e981b81b77bf166","omits":["params"],"seller":{"url":"https://seller.example/data","proven":false},"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:22311 queue:2398 authenticate:372 verify:108931 queue:289 authenticate:159 delegation:1215 policy:4402 charge:1237 release:5693"}');
INSERT INTO public.audit VALUES (5, 1798142882797, NULL, NULL, NULL, '{"index":5,"time":"2026-12-24T20:08:02.797Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"relying_party.add","details":{"name":"shop","did":"did:key:z6Mkm9eGrzwmsS5pAuJcN2sfubW94mxyHwcSK5j43NBkZp1k","audiences":["eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"]}}');
INSERT INTO public.audit VALUES (6, 1798142882837, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":6,"time":"2026-12-24T20:08:02.837Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"reputation.link","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"agent_registry":"eip155:31337:0xc09818d65bfcb31aac06fa3414ed8bda6101ae5c","agent_id":0,"controller":"0x62d07a885975304494ac4819b7ec040d10f724ec","proof":"signature"}}');
INSERT INTO public.audit VALUES (7, 1798142882841, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-f419-781d-9db9-dc7fc27fe740', '{"index":7,"time":"2026-12-24T20:08:02.841Z","type":"decision","decision_id":"01a2a9aa-f419-781d-9db9-dc7fc27fe740","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"1","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:1531 queue:193 authenticate:58 delegation:125 policy:377 charge:167 release:1011"}');
INSERT INTO public.audit VALUES (8, 1798142882872, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":8,"time":"2026-12-24T20:08:02.872Z","type":"outcome","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"decision_id":"01a2a9aa-f419-781d-9db9-dc7fc27fe740","outcome":"success","relying_party":"did:key:z6Mkm9eGrzwmsS5pAuJcN2sfubW94mxyHwcSK5j43NBkZp1k","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa205ZUdyendtc1M1cEF1SmNOMnNmdWJXOTRteHlId2NTSzVqNDNOQmtacDFrI3o2TWttOWVHcnp3bXNTNXBBdUpjTjJzZnViVzk0bXh5SHdjU0s1ajQzTkJrWnAxayIsInR5cCI6InRydXN0LWdhdGV3YXktb3V0Y29tZStqd3QifQ.eyJpc3MiOiJkaWQ6a2V5Ono2TWttOWVHcnp3bXNTNXBBdUpjTjJzZnViVzk0bXh5SHdjU0s1ajQzTkJrWnAxayIsImF1ZCI6ImRpZDprZXk6ejZNa3ZTemNnZkYyRGFGM1ViSnBWTVFXVjVNRUVXU2RRY1p2R2RRYVVHZjdreExCIiwiZGVjaXNpb25faWQiOiIwMWEyYTlhYS1mNDE5LTc4MWQtOWRiOS1kYzdmYzI3ZmU3NDAiLCJvdXRjb21lIjoic3VjY2VzcyJ9.lCgh_ocydzq3AlH9PG4zGUegcDdZ8PLm5WgLz6tozjKgww_fGUleYYguTAOLFz4v1xzF--8V_ghyunWYmjW3BA"}}');
INSERT INTO public.audit VALUES (9, 1798142882920, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":9,"time":"2026-12-24T20:08:02.920Z","type":"feedback","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"kind":"outcome","source":"01a2a9aa-f419-781d-9db9-dc7fc27fe740","agent_id":0,"transaction":"0x993ad3d568680bf158677b0dbebc8c42c1b2ff1e2426f2ff5bf5409c4fdc8c3f"}}');
INSERT INTO public.audit VALUES (10, 1798142883246, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":10,"time":"2026-12-24T20:08:03.246Z","type":"payment","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"decision_id":"01a2a9aa-f3c4-770c-9543-94927a0a8852","state":"expired","transaction":null}}');
INSERT INTO public.audit VALUES (11, 1798142883253, 'did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', NULL, NULL, '{"index":11,"time":"2026-12-24T20:08:03.253Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","details":{"name":"helper"}}');
INSERT INTO public.audit VALUES (12, 1798142883259, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":12,"time":"2026-12-24T20:08:03.259Z","type":"sub_delegation","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"credential_id":"urn:uuid:8845064d-1e20-497a-b691-02be8731dced","to":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","parent":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","digest":"c8c8ecc8b11fdf0254aaf667162f18eed588da45551965ce23c42bdac871afcd"}}');
INSERT INTO public.audit VALUES (13, 1798142883686, NULL, NULL, NULL, '{"index":13,"time":"2026-12-24T20:08:03.686Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"status.reserve","details":{"credential_id":"urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504","list":"https://gateway.example/v1/status/1","index":51017}}');
INSERT INTO public.audit VALUES (14, 1798142884236, 'did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', NULL, NULL, '{"index":14,"time":"2026-12-24T20:08:04.236Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","details":{"credential_id":"urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"42a7f96968f9508895f367f8f16ffafdc167cf1a1f2f993be90d58d78be7ffab"}}');
INSERT INTO public.audit VALUES (15, 1798142884687, 'did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', NULL, NULL, '{"index":15,"time":"2026-12-24T20:08:04.687Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","details":{"credential_id":"urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504","variant_issuer":"did:key:zUC749BNutQWRY2WcL8d6nB2SiekFUMV3aAREe6NsWFQ1oTf6hfFfeYoPHWd6sCHH77YDdjxemS8ifHhR5EesfcJZEP4eh1MUGcLWYFafD3zm1vTBRNZAmLoYpqQ6GC1iAgA4ot","subject":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","digest":"db67b8e0dca0cf944ce2672d6621840b04d0f142f3f78a991b04774af74a992f"}}');
INSERT INTO public.audit VALUES (16, 1798142884970, 'did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', NULL, NULL, '{"index":16,"time":"2026-12-24T20:08:04.970Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq","details":{"name":"agent-1"}}');
INSERT INTO public.audit VALUES (17, 1798142884978, 'did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', NULL, NULL, '{"index":17,"time":"2026-12-24T20:08:04.978Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq","details":{"credential_id":"urn:uuid:c4d02ef1-ebe9-4dd4-bd0f-6898be5c5690","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"df4a6533084cef3430fae623a17b571300a2f006672404e5048d9550bf025b7a"}}');
INSERT INTO public.audit VALUES (18, 1798142884982, 'did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', NULL, NULL, '{"index":18,"time":"2026-12-24T20:08:04.982Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","details":{"name":"agent-2"}}');
INSERT INTO public.audit VALUES (19, 1798142884987, 'did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', NULL, NULL, '{"index":19,"time":"2026-12-24T20:08:04.987Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","details":{"credential_id":"urn:uuid:2c0523c6-4ffa-42c0-820c-d88b862b9504","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"497dba6bccd8a9a2915da5eecfa4c1a64b77d1c253c70997e71f9dbfac75f928"}}');
INSERT INTO public.audit VALUES (20, 1798142884991, 'did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', NULL, NULL, '{"index":20,"time":"2026-12-24T20:08:04.991Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm","details":{"name":"agent-3"}}');
INSERT INTO public.audit VALUES (21, 1798142884995, 'did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', NULL, NULL, '{"index":21,"time":"2026-12-24T20:08:04.995Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm","details":{"credential_id":"urn:uuid:41c03ed2-47b5-4f86-bc3d-d8e82985a656","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"05ba78be9f20bfc67341e0031b67c5e3b4eba0b00f189d2f645dcbb9525aa5e2"}}');
INSERT INTO public.audit VALUES (22, 1798142884998, 'did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', NULL, NULL, '{"index":22,"time":"2026-12-24T20:08:04.998Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.revoke","agent":"did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq","details":{"name":"agent-1"}}');
INSERT INTO public.audit VALUES (23, 1798142885001, 'did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', NULL, NULL, '{"index":23,"time":"2026-12-24T20:08:05.001Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"freeze","agent":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","details":{"name":"agent-2"}}');
INSERT INTO public.audit VALUES (24, 1798142885004, 'did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', NULL, NULL, '{"index":24,"time":"2026-12-24T20:08:05.004Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.revoke","agent":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm","details":{"credential_id":"urn:uuid:41c03ed2-47b5-4f86-bc3d-d8e82985a656","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm"}}');
INSERT INTO public.audit VALUES (25, 1798142885008, 'did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', NULL, NULL, '{"index":25,"time":"2026-12-24T20:08:05.008Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"agent.add","agent":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","details":{"name":"signer"}}');
INSERT INTO public.audit VALUES (26, 1798142885014, 'did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', NULL, NULL, '{"index":26,"time":"2026-12-24T20:08:05.014Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"credential.add","agent":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","details":{"credential_id":"urn:uuid:92ae8102-1982-4e55-9146-605653bed632","issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","subject":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"08e3c01c28898cdc3dbbc139346a65c9ec3b5b7debd96d34dc07ac388952d4cb"}}');
INSERT INTO public.audit VALUES (27, 1798142885025, 'did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 'allow', '01a2a9aa-fca1-7a31-8d63-862be1976e70', '{"index":27,"time":"2026-12-24T20:08:05.025Z","type":"decision","decision_id":"01a2a9aa-fca1-7a31-8d63-862be1976e70","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","agent_name":"signer","sid":"97fd5f04102f7f1f424a37f8e59ac79f","signed_by":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU#z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:92ae8102-1982-4e55-9146-605653bed632","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5268 queue:4034 authenticate:382 delegation:335 policy:235 charge:149 release:305"}');
INSERT INTO public.audit VALUES (28, 1798142885041, NULL, NULL, NULL, '{"index":28,"time":"2026-12-24T20:08:05.041Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"directory.add","details":{"id":"default/weather","version":1,"hash":"d3605a9ea596a639431ae41fa2dc7ccc1efc7dd89df9e824a2453b4f6d847c93","outcome":"added","proofs":{}}}');
INSERT INTO public.audit VALUES (29, 1798142885047, NULL, NULL, NULL, '{"index":29,"time":"2026-12-24T20:08:05.047Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"directory.add","details":{"id":"default/weather","version":2,"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd","outcome":"changed","proofs":{}}}');
INSERT INTO public.audit VALUES (30, 1798142885050, NULL, NULL, NULL, '{"index":30,"time":"2026-12-24T20:08:05.050Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"directory.review","details":{"id":"default/weather","version":2,"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd"}}');
INSERT INTO public.audit VALUES (31, 1798142885057, NULL, NULL, NULL, '{"index":31,"time":"2026-12-24T20:08:05.057Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"secret.set","details":{"name":"api","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","origin":"http://127.0.0.1:35633","sent_as":"header"}}');
INSERT INTO public.audit VALUES (32, 1798142885061, NULL, NULL, NULL, '{"index":32,"time":"2026-12-24T20:08:05.061Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"secret.rotate","details":{"name":"api","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","origin":"http://127.0.0.1:35633","sent_as":"header"}}');
INSERT INTO public.audit VALUES (33, 1798142885074, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-fcd2-73ab-ac45-3f56db4a1b73', '{"index":33,"time":"2026-12-24T20:08:05.074Z","type":"decision","decision_id":"01a2a9aa-fcd2-73ab-ac45-3f56db4a1b73","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"call_api","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"call_api","target":"http://127.0.0.1:35633/orders","method":"GET","value_usd":"0","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6125 queue:270 authenticate:248 delegation:551 policy:339 charge:209 verify:2127 queue:175 authenticate:102 delegation:188 policy:290 charge:185 release:407"}');
INSERT INTO public.audit VALUES (34, 1798142885082, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":34,"time":"2026-12-24T20:08:05.082Z","type":"api_call","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"decision_id":"01a2a9aa-fcd2-73ab-ac45-3f56db4a1b73","status":200,"secrets":["api"],"requests":1,"request_bytes":0,"response_bytes":2}}');
INSERT INTO public.audit VALUES (35, 1798142885089, NULL, NULL, NULL, '{"index":35,"time":"2026-12-24T20:08:05.089Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"console.open","details":{"sign_in":"10a15a03a2c9"}}');
INSERT INTO public.audit VALUES (36, 1798142885091, NULL, NULL, NULL, '{"index":36,"time":"2026-12-24T20:08:05.091Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"10a15a03a2c9"}}');
INSERT INTO public.audit VALUES (37, 1798142885105, NULL, NULL, NULL, '{"index":37,"time":"2026-12-24T20:08:05.105Z","type":"passkey_enrolled","details":{"passkey":"XNCA-8YCW-N1SJ-CWXH-P06H","name":"Phone","origin":"https://gateway.example","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa3NlRHZmUTlqN2hNYmNvcmM5SFJhM0NlWjZtUkpmUUVwSHNYYnczZlByY2ZGI3o2TWtzZUR2ZlE5ajdoTWJjb3JjOUhSYTNDZVo2bVJKZlFFcEhzWGJ3M2ZQcmNmRiIsInR5cCI6InRydXN0LWdhdGV3YXktcHJpbmNpcGFsK2p3dCJ9.eyJpc3MiOiJkaWQ6a2V5Ono2TWtzZUR2ZlE5ajdoTWJjb3JjOUhSYTNDZVo2bVJKZlFFcEhzWGJ3M2ZQcmNmRiIsImF1ZCI6ImRpZDprZXk6ejZNa3ZTemNnZkYyRGFGM1ViSnBWTVFXVjVNRUVXU2RRY1p2R2RRYVVHZjdreExCIiwiaWF0IjoxNzk4MTQyODg1LCJqdGkiOiI5ODUzZGM3Yi04MDkyLTRmODItYjI4NC1jOGRkNzQwZWNmMjgiLCJ0b29sIjoicGFzc2tleS5lbnJvbCIsImFyZ3NfaGFzaCI6ImE4OWVkOWViMDI3NTkyMTE1M2M4NWU1YzcyZGZmNjVhZGIxY2M2OGJhMTE3OWE0ZWRlZDczYjMxYmU1NzljMWIifQ.2GOWnq15izxuZC3Gt6KIvb0ZRmR2PRvFtiW53Jgpzci1XRLVFXgh0_XE1XKroNxf1j2KvoAbdpokh6coCOpHCw"}}');
INSERT INTO public.audit VALUES (38, 1798142885108, NULL, NULL, NULL, '{"index":38,"time":"2026-12-24T20:08:05.108Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"console.open","details":{"sign_in":"d0ec8076b633"}}');
INSERT INTO public.audit VALUES (39, 1798142885109, NULL, NULL, NULL, '{"index":39,"time":"2026-12-24T20:08:05.109Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"d0ec8076b633"}}');
INSERT INTO public.audit VALUES (40, 1798142885115, NULL, NULL, NULL, '{"index":40,"time":"2026-12-24T20:08:05.115Z","type":"passkey_enrolled","details":{"passkey":"3W0S-GSBK-FF7D-6S6P-KTG4","name":"Phone","origin":"https://gateway.example","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa3NlRHZmUTlqN2hNYmNvcmM5SFJhM0NlWjZtUkpmUUVwSHNYYnczZlByY2ZGI3o2TWtzZUR2ZlE5ajdoTWJjb3JjOUhSYTNDZVo2bVJKZlFFcEhzWGJ3M2ZQcmNmRiIsInR5cCI6InRydXN0LWdhdGV3YXktcHJpbmNpcGFsK2p3dCJ9.eyJpc3MiOiJkaWQ6a2V5Ono2TWtzZUR2ZlE5ajdoTWJjb3JjOUhSYTNDZVo2bVJKZlFFcEhzWGJ3M2ZQcmNmRiIsImF1ZCI6ImRpZDprZXk6ejZNa3ZTemNnZkYyRGFGM1ViSnBWTVFXVjVNRUVXU2RRY1p2R2RRYVVHZjdreExCIiwiaWF0IjoxNzk4MTQyODg1LCJqdGkiOiJhOGUyM2Y1Ny1mNmFiLTQ0MDEtYWIyZC01YWRiMjU4Y2FmM2YiLCJ0b29sIjoicGFzc2tleS5lbnJvbCIsImFyZ3NfaGFzaCI6IjQzM2Q1MGY3NDM2YTAwNTI0OGI2MDUyMzI3MWEwNTU4MDM5Y2Y0ZGExMDY0ZGY0M2U2MGYzNmIyMzEyOTBlYjMifQ.OX6KyXDfxexOSX7o4A2LspO_rQ3Cnl84apdBgSN1zqexM4zSHHXlRIJgOUreL_z1eSV8Ag8iv2gy_XXLFTgUCA"}}');
INSERT INTO public.audit VALUES (41, 1798142885117, NULL, NULL, NULL, '{"index":41,"time":"2026-12-24T20:08:05.117Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"passkey.remove","details":{"passkey":"3W0S-GSBK-FF7D-6S6P-KTG4","name":"Phone","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF"}}');
INSERT INTO public.audit VALUES (42, 1798142885119, NULL, NULL, NULL, '{"index":42,"time":"2026-12-24T20:08:05.119Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"console.open","details":{"sign_in":"0f7deadfa1aa"}}');
INSERT INTO public.audit VALUES (43, 1798142885121, NULL, NULL, NULL, '{"index":43,"time":"2026-12-24T20:08:05.121Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"0f7deadfa1aa"}}');
INSERT INTO public.audit VALUES (44, 1798142885409, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-fe21-74d0-b926-aa0412bbf1cd', '{"index":44,"time":"2026-12-24T20:08:05.409Z","type":"decision","decision_id":"01a2a9aa-fe21-74d0-b926-aa0412bbf1cd","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"present_credentials","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"present","target":"https://shop.example/","value_usd":"0","params_hash":"71375f514860ae4a984577041f98e0733e1462993f39d98bd58286f43499e87b","omits":["params"],"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:9248 queue:199 authenticate:119 delegation:1187 policy:321 charge:227 release:906"}');
INSERT INTO public.audit VALUES (45, 1798142885409, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":45,"time":"2026-12-24T20:08:05.409Z","type":"presentation","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"event":"disclosed","decision_id":"01a2a9aa-fe21-74d0-b926-aa0412bbf1cd","verifier":"shop","credentials":[]}}');
INSERT INTO public.audit VALUES (46, 1798142885447, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":46,"time":"2026-12-24T20:08:05.447Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"oauth.approve","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"name":"trader","grant_id":"oauth-1b7b764d55aa60ba","consent":{"gateway":"did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB","grant_id":"oauth-1b7b764d55aa60ba","client":{"name":"Notes"},"redirect_uri":"https://client.example/callback","resource":"https://gateway.example/mcp","expires_at":"2026-12-24T20:18:05Z","client_key":"10f1f5d31f8d462124626cabc2e75c6e581206cb09e9c75f448131697903901c","code_challenge":"Nco_l6JnwOZQq93TMauaFYSFpIkU4kGmH29xq0fepZA","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar"}}}');
INSERT INTO public.audit VALUES (47, 1798142885459, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":47,"time":"2026-12-24T20:08:05.459Z","type":"oauth_tokens","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"name":"trader","grant_id":"oauth-1b7b764d55aa60ba","generation":1}}');
INSERT INTO public.audit VALUES (48, 1798142885467, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-fe5b-775a-b3b7-d621a2df1349', '{"index":48,"time":"2026-12-24T20:08:05.467Z","type":"decision","decision_id":"01a2a9aa-fe5b-775a-b3b7-d621a2df1349","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"5b36be2b8db12291d36893a38851302cd1f0dc4920352fa3c1328afd3732c0db","omits":["params"],"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:473 queue:647 authenticate:92 delegation:277 policy:354 charge:207 release:194"}');
INSERT INTO public.audit VALUES (49, 1798142885487, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', NULL, NULL, '{"index":49,"time":"2026-12-24T20:08:05.487Z","type":"redemption","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","details":{"decision_id":"01a2a9aa-fe5b-775a-b3b7-d621a2df1349","audience":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"}}');
INSERT INTO public.audit VALUES (50, 1798142885492, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'allow', '01a2a9aa-fe74-7fe6-a01c-94df42fc523d', '{"index":50,"time":"2026-12-24T20:08:05.492Z","type":"decision","decision_id":"01a2a9aa-fe74-7fe6-a01c-94df42fc523d","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:390 queue:620 authenticate:93 delegation:374 policy:400 charge:158 release:223"}');
INSERT INTO public.audit VALUES (51, 1798142885496, NULL, NULL, NULL, '{"index":51,"time":"2026-12-24T20:08:05.496Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"keys.rotate","details":{"kid":"k4.pid.n11bYSJy4eCmjgqoMXowITRW6ecrftiWYpEFqbgaXFi2","revoke":false}}');
INSERT INTO public.audit VALUES (52, 1798142885500, NULL, NULL, NULL, '{"index":52,"time":"2026-12-24T20:08:05.500Z","type":"operator","operator":"did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X","operation":"keys.share","details":{"kid":"k4.lid.0aO_PywKWeEph97bFP8lViagWFXECmx4z7w7lFGCDSBB","audience":"https://shop.example","revoke":false}}');
INSERT INTO public.audit VALUES (53, 1798142885551, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'pending', '01a2a9aa-feaf-7e67-ac50-dda9bceb805f', '{"index":53,"time":"2026-12-24T20:08:05.551Z","type":"decision","decision_id":"01a2a9aa-feaf-7e67-ac50-dda9bceb805f","decision":"pending","reasons":[{"code":"approval_required","message":"Rule \"ask-above-750\" needs a person''s approval. Nothing was granted: do not act. Tell the person you act for, and once they have answered, repeat this request with its decision_id.","rule":"ask-above-750"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"800","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:2868 queue:855 authenticate:396 delegation:1240 policy:4553"}');
INSERT INTO public.audit VALUES (54, 1798142885581, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fecd-75fe-a64d-8c42bfd687d7', '{"index":54,"time":"2026-12-24T20:08:05.581Z","type":"decision","decision_id":"01a2a9aa-fecd-75fe-a64d-8c42bfd687d7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3504 queue:4467 authenticate:107 delegation:318 policy:335"}');
INSERT INTO public.audit VALUES (55, 1798142885582, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fece-7c77-b110-adfdd2141798', '{"index":55,"time":"2026-12-24T20:08:05.582Z","type":"decision","decision_id":"01a2a9aa-fece-7c77-b110-adfdd2141798","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3376 queue:5392 authenticate:58 delegation:259 policy:233"}');
INSERT INTO public.audit VALUES (56, 1798142885583, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fecf-79ae-9d18-6843ccfdfc1f', '{"index":56,"time":"2026-12-24T20:08:05.583Z","type":"decision","decision_id":"01a2a9aa-fecf-79ae-9d18-6843ccfdfc1f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3368 queue:6081 authenticate:46 delegation:117 policy:162"}');
INSERT INTO public.audit VALUES (57, 1798142885583, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fecf-7a66-9778-db979172ca24', '{"index":57,"time":"2026-12-24T20:08:05.583Z","type":"decision","decision_id":"01a2a9aa-fecf-7a66-9778-db979172ca24","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3434 queue:6557 authenticate:49 delegation:113 policy:208"}');
INSERT INTO public.audit VALUES (58, 1798142885584, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed0-7873-8829-4eb9ba508408', '{"index":58,"time":"2026-12-24T20:08:05.584Z","type":"decision","decision_id":"01a2a9aa-fed0-7873-8829-4eb9ba508408","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3475 queue:6975 authenticate:45 delegation:98 policy:328"}');
INSERT INTO public.audit VALUES (59, 1798142885584, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed0-7b24-9e74-51a059c50f3e', '{"index":59,"time":"2026-12-24T20:08:05.584Z","type":"decision","decision_id":"01a2a9aa-fed0-7b24-9e74-51a059c50f3e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3501 queue:7514 authenticate:48 delegation:93 policy:121"}');
INSERT INTO public.audit VALUES (60, 1798142885585, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed1-78b3-be8a-36abb6531983', '{"index":60,"time":"2026-12-24T20:08:05.585Z","type":"decision","decision_id":"01a2a9aa-fed1-78b3-be8a-36abb6531983","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3523 queue:7814 authenticate:116 delegation:100 policy:117"}');
INSERT INTO public.audit VALUES (61, 1798142885585, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed1-746e-af2b-6cd5572f9583', '{"index":61,"time":"2026-12-24T20:08:05.585Z","type":"decision","decision_id":"01a2a9aa-fed1-746e-af2b-6cd5572f9583","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3531 queue:8176 authenticate:44 delegation:81 policy:96"}');
INSERT INTO public.audit VALUES (62, 1798142885585, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed1-7bb2-9117-b9d03b9e1173', '{"index":62,"time":"2026-12-24T20:08:05.585Z","type":"decision","decision_id":"01a2a9aa-fed1-7bb2-9117-b9d03b9e1173","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3512 queue:8380 authenticate:31 delegation:71 policy:144"}');
INSERT INTO public.audit VALUES (63, 1798142885586, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed2-7c9b-811b-b32c2865c248', '{"index":63,"time":"2026-12-24T20:08:05.586Z","type":"decision","decision_id":"01a2a9aa-fed2-7c9b-811b-b32c2865c248","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3515 queue:8661 authenticate:32 delegation:139 policy:100"}');
INSERT INTO public.audit VALUES (64, 1798142885586, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed2-7a61-af0d-05251d07949c', '{"index":64,"time":"2026-12-24T20:08:05.586Z","type":"decision","decision_id":"01a2a9aa-fed2-7a61-af0d-05251d07949c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3532 queue:9034 authenticate:33 delegation:80 policy:120"}');
INSERT INTO public.audit VALUES (65, 1798142885586, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed2-7867-afe9-d17b694aa373', '{"index":65,"time":"2026-12-24T20:08:05.586Z","type":"decision","decision_id":"01a2a9aa-fed2-7867-afe9-d17b694aa373","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3542 queue:9309 authenticate:34 delegation:73 policy:104"}');
INSERT INTO public.audit VALUES (66, 1798142885587, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed3-79a9-9b2a-143db92a8ff1', '{"index":66,"time":"2026-12-24T20:08:05.587Z","type":"decision","decision_id":"01a2a9aa-fed3-79a9-9b2a-143db92a8ff1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3623 queue:9488 authenticate:34 delegation:83 policy:93"}');
INSERT INTO public.audit VALUES (67, 1798142885587, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed3-7dab-8926-de4521549e1e', '{"index":67,"time":"2026-12-24T20:08:05.587Z","type":"decision","decision_id":"01a2a9aa-fed3-7dab-8926-de4521549e1e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3637 queue:9714 authenticate:28 delegation:85 policy:106"}');
INSERT INTO public.audit VALUES (68, 1798142885587, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed3-7be4-8db3-e34e47ccfc10', '{"index":68,"time":"2026-12-24T20:08:05.587Z","type":"decision","decision_id":"01a2a9aa-fed3-7be4-8db3-e34e47ccfc10","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3650 queue:9966 authenticate:34 delegation:82 policy:96"}');
INSERT INTO public.audit VALUES (69, 1798142885588, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed4-79fd-a8a7-0b31e384e012', '{"index":69,"time":"2026-12-24T20:08:05.588Z","type":"decision","decision_id":"01a2a9aa-fed4-79fd-a8a7-0b31e384e012","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3648 queue:10207 authenticate:30 delegation:160 policy:100"}');
INSERT INTO public.audit VALUES (70, 1798142885588, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed4-72f8-a1d8-f8f9b4042b34', '{"index":70,"time":"2026-12-24T20:08:05.588Z","type":"decision","decision_id":"01a2a9aa-fed4-72f8-a1d8-f8f9b4042b34","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3657 queue:10537 authenticate:33 delegation:90 policy:102"}');
INSERT INTO public.audit VALUES (71, 1798142885588, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed4-7a2d-896f-c9f2c0562d5b', '{"index":71,"time":"2026-12-24T20:08:05.588Z","type":"decision","decision_id":"01a2a9aa-fed4-7a2d-896f-c9f2c0562d5b","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3590 queue:10872 authenticate:38 delegation:87 policy:98"}');
INSERT INTO public.audit VALUES (72, 1798142885589, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed5-7e61-b364-39ade7de8169', '{"index":72,"time":"2026-12-24T20:08:05.589Z","type":"decision","decision_id":"01a2a9aa-fed5-7e61-b364-39ade7de8169","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3569 queue:11146 authenticate:33 delegation:84 policy:89"}');
INSERT INTO public.audit VALUES (73, 1798142885589, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed5-7161-9a5f-01fae88966a3', '{"index":73,"time":"2026-12-24T20:08:05.589Z","type":"decision","decision_id":"01a2a9aa-fed5-7161-9a5f-01fae88966a3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3577 queue:11386 authenticate:31 delegation:74 policy:82"}');
INSERT INTO public.audit VALUES (74, 1798142885589, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed5-7068-9e48-eded0dfd5dcc', '{"index":74,"time":"2026-12-24T20:08:05.589Z","type":"decision","decision_id":"01a2a9aa-fed5-7068-9e48-eded0dfd5dcc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3592 queue:11605 authenticate:28 delegation:72 policy:85"}');
INSERT INTO public.audit VALUES (75, 1798142885589, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed5-7220-98b2-3b4febe291b8', '{"index":75,"time":"2026-12-24T20:08:05.589Z","type":"decision","decision_id":"01a2a9aa-fed5-7220-98b2-3b4febe291b8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3741 queue:11679 authenticate:30 delegation:135 policy:91"}');
INSERT INTO public.audit VALUES (76, 1798142885590, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed6-7254-99c8-c8b6b3a8151f', '{"index":76,"time":"2026-12-24T20:08:05.590Z","type":"decision","decision_id":"01a2a9aa-fed6-7254-99c8-c8b6b3a8151f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3796 queue:11924 authenticate:25 delegation:63 policy:76"}');
INSERT INTO public.audit VALUES (77, 1798142885590, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed6-7d6f-90d2-ea8133555e70', '{"index":77,"time":"2026-12-24T20:08:05.590Z","type":"decision","decision_id":"01a2a9aa-fed6-7d6f-90d2-ea8133555e70","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3804 queue:12104 authenticate:25 delegation:67 policy:72"}');
INSERT INTO public.audit VALUES (78, 1798142885590, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed6-7053-b24b-6a7d24821979', '{"index":78,"time":"2026-12-24T20:08:05.590Z","type":"decision","decision_id":"01a2a9aa-fed6-7053-b24b-6a7d24821979","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3807 queue:12298 authenticate:25 delegation:57 policy:80"}');
INSERT INTO public.audit VALUES (79, 1798142885590, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed6-7428-bd6b-880515771fbb', '{"index":79,"time":"2026-12-24T20:08:05.590Z","type":"decision","decision_id":"01a2a9aa-fed6-7428-bd6b-880515771fbb","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3807 queue:12480 authenticate:24 delegation:120 policy:79"}');
INSERT INTO public.audit VALUES (80, 1798142885591, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed7-771c-8c25-66c323a00ca1', '{"index":80,"time":"2026-12-24T20:08:05.591Z","type":"decision","decision_id":"01a2a9aa-fed7-771c-8c25-66c323a00ca1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3811 queue:12748 authenticate:27 delegation:73 policy:85"}');
INSERT INTO public.audit VALUES (81, 1798142885591, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed7-73c4-8353-f96e6aba9a08', '{"index":81,"time":"2026-12-24T20:08:05.591Z","type":"decision","decision_id":"01a2a9aa-fed7-73c4-8353-f96e6aba9a08","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3812 queue:12963 authenticate:32 delegation:69 policy:85"}');
INSERT INTO public.audit VALUES (82, 1798142885591, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed7-7b4d-b707-26a0e00ee529', '{"index":82,"time":"2026-12-24T20:08:05.591Z","type":"decision","decision_id":"01a2a9aa-fed7-7b4d-b707-26a0e00ee529","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3814 queue:13187 authenticate:24 delegation:60 policy:140"}');
INSERT INTO public.audit VALUES (83, 1798142885591, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed7-7a27-aa63-59593e82bbbb', '{"index":83,"time":"2026-12-24T20:08:05.591Z","type":"decision","decision_id":"01a2a9aa-fed7-7a27-aa63-59593e82bbbb","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3820 queue:13437 authenticate:28 delegation:67 policy:82"}');
INSERT INTO public.audit VALUES (84, 1798142885592, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed8-7d63-a0f3-0bb630b7bf19', '{"index":84,"time":"2026-12-24T20:08:05.592Z","type":"decision","decision_id":"01a2a9aa-fed8-7d63-a0f3-0bb630b7bf19","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3821 queue:13650 authenticate:25 delegation:59 policy:71"}');
INSERT INTO public.audit VALUES (85, 1798142885592, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed8-7def-95a5-4672e7c01fe7', '{"index":85,"time":"2026-12-24T20:08:05.592Z","type":"decision","decision_id":"01a2a9aa-fed8-7def-95a5-4672e7c01fe7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3821 queue:13827 authenticate:30 delegation:56 policy:69"}');
INSERT INTO public.audit VALUES (86, 1798142885592, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed8-71f2-8e43-a079ebe68a60', '{"index":86,"time":"2026-12-24T20:08:05.592Z","type":"decision","decision_id":"01a2a9aa-fed8-71f2-8e43-a079ebe68a60","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3820 queue:14007 authenticate:24 delegation:56 policy:190"}');
INSERT INTO public.audit VALUES (87, 1798142885592, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed8-727f-98a0-6c27d82d8f16', '{"index":87,"time":"2026-12-24T20:08:05.592Z","type":"decision","decision_id":"01a2a9aa-fed8-727f-98a0-6c27d82d8f16","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3826 queue:14313 authenticate:28 delegation:65 policy:83"}');
INSERT INTO public.audit VALUES (88, 1798142885593, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed9-7ed4-a04b-70ae27397fe7', '{"index":88,"time":"2026-12-24T20:08:05.593Z","type":"decision","decision_id":"01a2a9aa-fed9-7ed4-a04b-70ae27397fe7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3823 queue:14530 authenticate:28 delegation:73 policy:79"}');
INSERT INTO public.audit VALUES (89, 1798142885593, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed9-7444-b005-7cf552f5a0d6', '{"index":89,"time":"2026-12-24T20:08:05.593Z","type":"decision","decision_id":"01a2a9aa-fed9-7444-b005-7cf552f5a0d6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3828 queue:14737 authenticate:35 delegation:75 policy:90"}');
INSERT INTO public.audit VALUES (90, 1798142885593, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed9-746e-8fe6-d7112790c280', '{"index":90,"time":"2026-12-24T20:08:05.593Z","type":"decision","decision_id":"01a2a9aa-fed9-746e-8fe6-d7112790c280","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3828 queue:14979 authenticate:30 delegation:64 policy:82"}');
INSERT INTO public.audit VALUES (91, 1798142885593, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fed9-79c6-8afb-6984c7d60fb0', '{"index":91,"time":"2026-12-24T20:08:05.593Z","type":"decision","decision_id":"01a2a9aa-fed9-79c6-8afb-6984c7d60fb0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3831 queue:15183 authenticate:29 delegation:71 policy:80"}');
INSERT INTO public.audit VALUES (92, 1798142885594, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feda-7c96-8af9-b2e5d7f198e7', '{"index":92,"time":"2026-12-24T20:08:05.594Z","type":"decision","decision_id":"01a2a9aa-feda-7c96-8af9-b2e5d7f198e7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3835 queue:15403 authenticate:29 delegation:64 policy:77"}');
INSERT INTO public.audit VALUES (93, 1798142885594, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feda-7087-a7e8-ae8edd9b1a15', '{"index":93,"time":"2026-12-24T20:08:05.594Z","type":"decision","decision_id":"01a2a9aa-feda-7087-a7e8-ae8edd9b1a15","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3838 queue:15598 authenticate:34 delegation:67 policy:80"}');
INSERT INTO public.audit VALUES (94, 1798142885594, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feda-746a-879a-ef0ff796cab4', '{"index":94,"time":"2026-12-24T20:08:05.594Z","type":"decision","decision_id":"01a2a9aa-feda-746a-879a-ef0ff796cab4","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3842 queue:15810 authenticate:27 delegation:63 policy:85"}');
INSERT INTO public.audit VALUES (95, 1798142885594, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feda-7c02-9696-9ca360d9099c', '{"index":95,"time":"2026-12-24T20:08:05.594Z","type":"decision","decision_id":"01a2a9aa-feda-7c02-9696-9ca360d9099c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3849 queue:16024 authenticate:27 delegation:60 policy:74"}');
INSERT INTO public.audit VALUES (96, 1798142885594, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feda-79ed-b735-dfc562b4445d', '{"index":96,"time":"2026-12-24T20:08:05.594Z","type":"decision","decision_id":"01a2a9aa-feda-79ed-b735-dfc562b4445d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3850 queue:16268 authenticate:29 delegation:70 policy:76"}');
INSERT INTO public.audit VALUES (97, 1798142885595, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedb-76b4-9f92-f297b2c285c9', '{"index":97,"time":"2026-12-24T20:08:05.595Z","type":"decision","decision_id":"01a2a9aa-fedb-76b4-9f92-f297b2c285c9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3852 queue:16468 authenticate:22 delegation:58 policy:78"}');
INSERT INTO public.audit VALUES (98, 1798142885595, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedb-7dff-91f4-b49c2b593b87', '{"index":98,"time":"2026-12-24T20:08:05.595Z","type":"decision","decision_id":"01a2a9aa-fedb-7dff-91f4-b49c2b593b87","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3857 queue:16649 authenticate:24 delegation:56 policy:70"}');
INSERT INTO public.audit VALUES (99, 1798142885595, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedb-7194-802e-e25a635b51a0', '{"index":99,"time":"2026-12-24T20:08:05.595Z","type":"decision","decision_id":"01a2a9aa-fedb-7194-802e-e25a635b51a0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3859 queue:16823 authenticate:24 delegation:63 policy:1082"}');
INSERT INTO public.audit VALUES (100, 1798142885596, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedc-7443-84d5-0a8c3707fd1f', '{"index":100,"time":"2026-12-24T20:08:05.596Z","type":"decision","decision_id":"01a2a9aa-fedc-7443-84d5-0a8c3707fd1f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3868 queue:18098 authenticate:52 delegation:99 policy:168"}');
INSERT INTO public.audit VALUES (101, 1798142885597, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedd-7ea4-87d6-a8b109eebe17', '{"index":101,"time":"2026-12-24T20:08:05.597Z","type":"decision","decision_id":"01a2a9aa-fedd-7ea4-87d6-a8b109eebe17","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3873 queue:18466 authenticate:38 delegation:68 policy:76"}');
INSERT INTO public.audit VALUES (102, 1798142885597, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedd-74ce-813f-0a4f9aa3b063', '{"index":102,"time":"2026-12-24T20:08:05.597Z","type":"decision","decision_id":"01a2a9aa-fedd-74ce-813f-0a4f9aa3b063","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3876 queue:18686 authenticate:29 delegation:56 policy:115"}');
INSERT INTO public.audit VALUES (103, 1798142885597, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedd-7b1b-a9dd-a85a4e1fc4e5', '{"index":103,"time":"2026-12-24T20:08:05.597Z","type":"decision","decision_id":"01a2a9aa-fedd-7b1b-a9dd-a85a4e1fc4e5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3876 queue:18922 authenticate:24 delegation:57 policy:67"}');
INSERT INTO public.audit VALUES (104, 1798142885597, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedd-7407-b928-3b4da99d37b2', '{"index":104,"time":"2026-12-24T20:08:05.597Z","type":"decision","decision_id":"01a2a9aa-fedd-7407-b928-3b4da99d37b2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3878 queue:19102 authenticate:23 delegation:59 policy:60"}');
INSERT INTO public.audit VALUES (105, 1798142885598, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fede-7ba1-a8b7-eaef5e129f6a', '{"index":105,"time":"2026-12-24T20:08:05.598Z","type":"decision","decision_id":"01a2a9aa-fede-7ba1-a8b7-eaef5e129f6a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3877 queue:19264 authenticate:22 delegation:49 policy:63"}');
INSERT INTO public.audit VALUES (106, 1798142885598, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fede-72aa-ba90-eec93787cf26', '{"index":106,"time":"2026-12-24T20:08:05.598Z","type":"decision","decision_id":"01a2a9aa-fede-72aa-ba90-eec93787cf26","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3878 queue:19421 authenticate:21 delegation:48 policy:62"}');
INSERT INTO public.audit VALUES (107, 1798142885598, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fede-7356-913b-932163c2a88a', '{"index":107,"time":"2026-12-24T20:08:05.598Z","type":"decision","decision_id":"01a2a9aa-fede-7356-913b-932163c2a88a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3882 queue:19634 authenticate:27 delegation:63 policy:63"}');
INSERT INTO public.audit VALUES (108, 1798142885598, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fede-7120-9a6f-f5e00cdca2f6', '{"index":108,"time":"2026-12-24T20:08:05.598Z","type":"decision","decision_id":"01a2a9aa-fede-7120-9a6f-f5e00cdca2f6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3884 queue:19820 authenticate:22 delegation:49 policy:57"}');
INSERT INTO public.audit VALUES (109, 1798142885598, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fede-7de5-b787-0d94ccd47d6d', '{"index":109,"time":"2026-12-24T20:08:05.598Z","type":"decision","decision_id":"01a2a9aa-fede-7de5-b787-0d94ccd47d6d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3882 queue:19970 authenticate:26 delegation:46 policy:55"}');
INSERT INTO public.audit VALUES (110, 1798142885599, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedf-7579-84d9-9aebf7765008', '{"index":110,"time":"2026-12-24T20:08:05.599Z","type":"decision","decision_id":"01a2a9aa-fedf-7579-84d9-9aebf7765008","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3881 queue:20117 authenticate:18 delegation:104 policy:67"}');
INSERT INTO public.audit VALUES (111, 1798142885599, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedf-797a-80f6-0fc5c9bb51f9', '{"index":111,"time":"2026-12-24T20:08:05.599Z","type":"decision","decision_id":"01a2a9aa-fedf-797a-80f6-0fc5c9bb51f9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3882 queue:20331 authenticate:22 delegation:49 policy:56"}');
INSERT INTO public.audit VALUES (112, 1798142885599, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fedf-74ca-91ed-30ab6bef9719', '{"index":112,"time":"2026-12-24T20:08:05.599Z","type":"decision","decision_id":"01a2a9aa-fedf-74ca-91ed-30ab6bef9719","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3940 queue:20429 authenticate:19 delegation:52 policy:3663"}');
INSERT INTO public.audit VALUES (113, 1798142885603, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee3-7fdd-ab2d-ecd343483758', '{"index":113,"time":"2026-12-24T20:08:05.603Z","type":"decision","decision_id":"01a2a9aa-fee3-7fdd-ab2d-ecd343483758","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3949 queue:24340 authenticate:58 delegation:92 policy:101"}');
INSERT INTO public.audit VALUES (114, 1798142885603, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee3-70a4-9eec-3ab466d362ca', '{"index":114,"time":"2026-12-24T20:08:05.603Z","type":"decision","decision_id":"01a2a9aa-fee3-70a4-9eec-3ab466d362ca","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3955 queue:24641 authenticate:27 delegation:49 policy:59"}');
INSERT INTO public.audit VALUES (115, 1798142885603, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee3-71b3-98f1-5e48cc454bfe', '{"index":115,"time":"2026-12-24T20:08:05.603Z","type":"decision","decision_id":"01a2a9aa-fee3-71b3-98f1-5e48cc454bfe","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3956 queue:24794 authenticate:19 delegation:37 policy:46"}');
INSERT INTO public.audit VALUES (116, 1798142885604, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee4-7716-92c0-84a9b1256024', '{"index":116,"time":"2026-12-24T20:08:05.604Z","type":"decision","decision_id":"01a2a9aa-fee4-7716-92c0-84a9b1256024","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3953 queue:24920 authenticate:17 delegation:33 policy:46"}');
INSERT INTO public.audit VALUES (117, 1798142885604, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee4-7a9f-9f37-3bad9f0214b5', '{"index":117,"time":"2026-12-24T20:08:05.604Z","type":"decision","decision_id":"01a2a9aa-fee4-7a9f-9f37-3bad9f0214b5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3953 queue:25030 authenticate:15 delegation:32 policy:40"}');
INSERT INTO public.audit VALUES (118, 1798142885604, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee4-7248-a403-890698a476a0', '{"index":118,"time":"2026-12-24T20:08:05.604Z","type":"decision","decision_id":"01a2a9aa-fee4-7248-a403-890698a476a0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3956 queue:25128 authenticate:15 delegation:31 policy:37"}');
INSERT INTO public.audit VALUES (119, 1798142885606, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee6-7935-85a6-da9d41c3bce1', '{"index":119,"time":"2026-12-24T20:08:05.606Z","type":"decision","decision_id":"01a2a9aa-fee6-7935-85a6-da9d41c3bce1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3951 queue:27227 authenticate:54 delegation:2288 policy:122"}');
INSERT INTO public.audit VALUES (120, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-74ac-be71-7818b8f4ceeb', '{"index":120,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-74ac-be71-7818b8f4ceeb","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3952 queue:29788 authenticate:33 delegation:54 policy:60"}');
INSERT INTO public.audit VALUES (121, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-7d62-8a61-e22a424255b5', '{"index":121,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-7d62-8a61-e22a424255b5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3950 queue:29958 authenticate:19 delegation:38 policy:45"}');
INSERT INTO public.audit VALUES (122, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-7d61-94c7-2bd7774a953a', '{"index":122,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-7d61-94c7-2bd7774a953a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3949 queue:30081 authenticate:16 delegation:33 policy:43"}');
INSERT INTO public.audit VALUES (123, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-7d7b-9762-d1d147408495', '{"index":123,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-7d7b-9762-d1d147408495","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3952 queue:30185 authenticate:16 delegation:32 policy:41"}');
INSERT INTO public.audit VALUES (124, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-7ab7-921a-082a6e2e54ac', '{"index":124,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-7ab7-921a-082a6e2e54ac","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3944 queue:30289 authenticate:17 delegation:32 policy:38"}');
INSERT INTO public.audit VALUES (125, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-7e37-8eeb-c3fd24cd1680', '{"index":125,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-7e37-8eeb-c3fd24cd1680","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3940 queue:30383 authenticate:16 delegation:33 policy:38"}');
INSERT INTO public.audit VALUES (126, 1798142885609, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fee9-73c7-add1-9dc27b65fb4c', '{"index":126,"time":"2026-12-24T20:08:05.609Z","type":"decision","decision_id":"01a2a9aa-fee9-73c7-add1-9dc27b65fb4c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3951 queue:30523 authenticate:19 delegation:38 policy:44"}');
INSERT INTO public.audit VALUES (127, 1798142885610, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feea-75a8-a8a8-70635ce1f7c5', '{"index":127,"time":"2026-12-24T20:08:05.610Z","type":"decision","decision_id":"01a2a9aa-feea-75a8-a8a8-70635ce1f7c5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3954 queue:30633 authenticate:15 delegation:30 policy:39"}');
INSERT INTO public.audit VALUES (128, 1798142885610, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feea-76c5-842d-7feca4eed402', '{"index":128,"time":"2026-12-24T20:08:05.610Z","type":"decision","decision_id":"01a2a9aa-feea-76c5-842d-7feca4eed402","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3955 queue:31008 authenticate:28 delegation:52 policy:61"}');
INSERT INTO public.audit VALUES (129, 1798142885610, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feea-7e65-bd66-855d55996071', '{"index":129,"time":"2026-12-24T20:08:05.610Z","type":"decision","decision_id":"01a2a9aa-feea-7e65-bd66-855d55996071","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3959 queue:31179 authenticate:19 delegation:35 policy:42"}');
INSERT INTO public.audit VALUES (130, 1798142885610, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feea-7753-b4bc-539bac4090b6', '{"index":130,"time":"2026-12-24T20:08:05.610Z","type":"decision","decision_id":"01a2a9aa-feea-7753-b4bc-539bac4090b6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3964 queue:31288 authenticate:15 delegation:32 policy:39"}');
INSERT INTO public.audit VALUES (131, 1798142885610, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feea-7dab-8ad5-6a2534138ed3', '{"index":131,"time":"2026-12-24T20:08:05.610Z","type":"decision","decision_id":"01a2a9aa-feea-7dab-8ad5-6a2534138ed3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3965 queue:31380 authenticate:15 delegation:31 policy:37"}');
INSERT INTO public.audit VALUES (132, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-709b-813a-8c90be1d6476', '{"index":132,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-709b-813a-8c90be1d6476","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3971 queue:31483 authenticate:15 delegation:31 policy:39"}');
INSERT INTO public.audit VALUES (133, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-764e-b6d7-e50868e1b99f', '{"index":133,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-764e-b6d7-e50868e1b99f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3975 queue:31576 authenticate:15 delegation:30 policy:36"}');
INSERT INTO public.audit VALUES (134, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-728d-a4dc-3b73d5e03798', '{"index":134,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-728d-a4dc-3b73d5e03798","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3980 queue:31675 authenticate:17 delegation:105 policy:47"}');
INSERT INTO public.audit VALUES (135, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-76cc-96df-27a5c5394ea7', '{"index":135,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-76cc-96df-27a5c5394ea7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3983 queue:31866 authenticate:19 delegation:35 policy:39"}');
INSERT INTO public.audit VALUES (136, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-7a24-b2c8-490b8dc200bc', '{"index":136,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-7a24-b2c8-490b8dc200bc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3984 queue:31978 authenticate:14 delegation:30 policy:39"}');
INSERT INTO public.audit VALUES (137, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-79ff-bbfd-92851e476f67', '{"index":137,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-79ff-bbfd-92851e476f67","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3987 queue:32067 authenticate:13 delegation:29 policy:35"}');
INSERT INTO public.audit VALUES (138, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-7e67-8e5f-425ef7a51624', '{"index":138,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-7e67-8e5f-425ef7a51624","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3991 queue:32155 authenticate:15 delegation:29 policy:37"}');
INSERT INTO public.audit VALUES (139, 1798142885611, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feeb-7c9b-aa5e-44e30ceced9f', '{"index":139,"time":"2026-12-24T20:08:05.611Z","type":"decision","decision_id":"01a2a9aa-feeb-7c9b-aa5e-44e30ceced9f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3998 queue:32236 authenticate:14 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (140, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-79ed-a367-1a9addcf736e', '{"index":140,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-79ed-a367-1a9addcf736e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3998 queue:32325 authenticate:14 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (141, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7f60-bc84-d81b3edd417e', '{"index":141,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7f60-bc84-d81b3edd417e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4003 queue:32404 authenticate:13 delegation:28 policy:33"}');
INSERT INTO public.audit VALUES (142, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7d7f-bbba-e567c1e04f72', '{"index":142,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7d7f-bbba-e567c1e04f72","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4006 queue:32486 authenticate:15 delegation:28 policy:36"}');
INSERT INTO public.audit VALUES (143, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7c3f-8443-3d3d437556e8', '{"index":143,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7c3f-8443-3d3d437556e8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3998 queue:32571 authenticate:14 delegation:29 policy:34"}');
INSERT INTO public.audit VALUES (144, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7bb1-b341-89c440a4946e', '{"index":144,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7bb1-b341-89c440a4946e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4000 queue:32664 authenticate:15 delegation:29 policy:91"}');
INSERT INTO public.audit VALUES (145, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7eaf-9834-1839d8546bf5', '{"index":145,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7eaf-9834-1839d8546bf5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4003 queue:32942 authenticate:27 delegation:47 policy:51"}');
INSERT INTO public.audit VALUES (146, 1798142885612, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feec-7b7a-8636-57afdd6920a3', '{"index":146,"time":"2026-12-24T20:08:05.612Z","type":"decision","decision_id":"01a2a9aa-feec-7b7a-8636-57afdd6920a3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4004 queue:33091 authenticate:16 delegation:33 policy:42"}');
INSERT INTO public.audit VALUES (147, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7079-a97f-313c08812fc4', '{"index":147,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7079-a97f-313c08812fc4","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4050 queue:33153 authenticate:16 delegation:30 policy:38"}');
INSERT INTO public.audit VALUES (148, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7b4e-94eb-1acfba318a17', '{"index":148,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7b4e-94eb-1acfba318a17","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4056 queue:33249 authenticate:14 delegation:30 policy:40"}');
INSERT INTO public.audit VALUES (149, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7bf9-b713-05b35aacd790', '{"index":149,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7bf9-b713-05b35aacd790","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4056 queue:33341 authenticate:16 delegation:29 policy:36"}');
INSERT INTO public.audit VALUES (150, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7b2a-ba31-a95a8d3ed137', '{"index":150,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7b2a-ba31-a95a8d3ed137","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4052 queue:33434 authenticate:24 delegation:30 policy:38"}');
INSERT INTO public.audit VALUES (151, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7fce-afc1-27f197b87915', '{"index":151,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7fce-afc1-27f197b87915","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4054 queue:33534 authenticate:14 delegation:28 policy:37"}');
INSERT INTO public.audit VALUES (152, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7aef-b068-df90af5bb2d7', '{"index":152,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7aef-b068-df90af5bb2d7","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4051 queue:33625 authenticate:14 delegation:28 policy:37"}');
INSERT INTO public.audit VALUES (153, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-705d-9ce4-90d0341eb2d2', '{"index":153,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-705d-9ce4-90d0341eb2d2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4054 queue:33710 authenticate:14 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (154, 1798142885613, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feed-7933-ae03-1ef3b26529d1', '{"index":154,"time":"2026-12-24T20:08:05.613Z","type":"decision","decision_id":"01a2a9aa-feed-7933-ae03-1ef3b26529d1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4060 queue:33795 authenticate:13 delegation:28 policy:43"}');
INSERT INTO public.audit VALUES (155, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-70bf-ace8-07a63e377da8', '{"index":155,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-70bf-ace8-07a63e377da8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4060 queue:33885 authenticate:14 delegation:30 policy:39"}');
INSERT INTO public.audit VALUES (156, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-7b56-9924-29ea9f108b28', '{"index":156,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-7b56-9924-29ea9f108b28","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4059 queue:33984 authenticate:14 delegation:29 policy:38"}');
INSERT INTO public.audit VALUES (157, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-733c-ad58-1d8f9c5858d6', '{"index":157,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-733c-ad58-1d8f9c5858d6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4061 queue:34070 authenticate:13 delegation:29 policy:37"}');
INSERT INTO public.audit VALUES (158, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-756a-8c6c-7a9b8d26ba62', '{"index":158,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-756a-8c6c-7a9b8d26ba62","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4063 queue:34154 authenticate:13 delegation:29 policy:38"}');
INSERT INTO public.audit VALUES (159, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-70bf-b79b-b3a586e88a72', '{"index":159,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-70bf-b79b-b3a586e88a72","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4066 queue:34238 authenticate:13 delegation:29 policy:34"}');
INSERT INTO public.audit VALUES (160, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-7112-833a-f930134bbc8c', '{"index":160,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-7112-833a-f930134bbc8c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4068 queue:34332 authenticate:14 delegation:30 policy:35"}');
INSERT INTO public.audit VALUES (161, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-74a5-9211-4600af1abcc9', '{"index":161,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-74a5-9211-4600af1abcc9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4060 queue:34418 authenticate:14 delegation:27 policy:34"}');
INSERT INTO public.audit VALUES (162, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-72ef-8077-3a563b8e6c66', '{"index":162,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-72ef-8077-3a563b8e6c66","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4056 queue:34500 authenticate:16 delegation:31 policy:36"}');
INSERT INTO public.audit VALUES (163, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-7f8e-b67c-eaad1a1c51c9', '{"index":163,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-7f8e-b67c-eaad1a1c51c9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4057 queue:34586 authenticate:14 delegation:27 policy:35"}');
INSERT INTO public.audit VALUES (164, 1798142885614, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feee-7351-acab-2ad9519055d2', '{"index":164,"time":"2026-12-24T20:08:05.614Z","type":"decision","decision_id":"01a2a9aa-feee-7351-acab-2ad9519055d2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4054 queue:34672 authenticate:13 delegation:27 policy:35"}');
INSERT INTO public.audit VALUES (165, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-758b-940d-2c06b2927122', '{"index":165,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-758b-940d-2c06b2927122","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4064 queue:34797 authenticate:16 delegation:33 policy:42"}');
INSERT INTO public.audit VALUES (166, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-721b-a3b5-468432a2965d', '{"index":166,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-721b-a3b5-468432a2965d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4066 queue:34899 authenticate:14 delegation:29 policy:37"}');
INSERT INTO public.audit VALUES (167, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-7d7d-9603-1e2428161985', '{"index":167,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-7d7d-9603-1e2428161985","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4065 queue:34985 authenticate:13 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (168, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-7922-b664-fe43e4dc1ad5', '{"index":168,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-7922-b664-fe43e4dc1ad5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4065 queue:35077 authenticate:14 delegation:29 policy:39"}');
INSERT INTO public.audit VALUES (169, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-7b54-9b36-549b8ea6e973', '{"index":169,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-7b54-9b36-549b8ea6e973","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4068 queue:35163 authenticate:13 delegation:28 policy:34"}');
INSERT INTO public.audit VALUES (170, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-748d-a3ed-d9c23969c4a6', '{"index":170,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-748d-a3ed-d9c23969c4a6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4067 queue:35244 authenticate:13 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (171, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-7e62-9e85-2e8757754849', '{"index":171,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-7e62-9e85-2e8757754849","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4065 queue:35321 authenticate:13 delegation:28 policy:34"}');
INSERT INTO public.audit VALUES (172, 1798142885615, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-feef-7782-9347-99fd8f1cd6b9', '{"index":172,"time":"2026-12-24T20:08:05.615Z","type":"decision","decision_id":"01a2a9aa-feef-7782-9347-99fd8f1cd6b9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4065 queue:35406 authenticate:14 delegation:29 policy:36"}');
INSERT INTO public.audit VALUES (173, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7aae-92b2-36f71ea5acdd', '{"index":173,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7aae-92b2-36f71ea5acdd","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4062 queue:35492 authenticate:13 delegation:28 policy:35"}');
INSERT INTO public.audit VALUES (174, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7ab6-9475-206488250830', '{"index":174,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7ab6-9475-206488250830","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4062 queue:35575 authenticate:13 delegation:29 policy:35"}');
INSERT INTO public.audit VALUES (175, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7e00-b153-3ba356146307', '{"index":175,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7e00-b153-3ba356146307","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4063 queue:35656 authenticate:13 delegation:30 policy:34"}');
INSERT INTO public.audit VALUES (176, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7181-9585-874a0d1598a2', '{"index":176,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7181-9585-874a0d1598a2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4062 queue:35749 authenticate:13 delegation:28 policy:36"}');
INSERT INTO public.audit VALUES (177, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7915-bc52-a261de1ed4f2', '{"index":177,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7915-bc52-a261de1ed4f2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4063 queue:35830 authenticate:14 delegation:28 policy:34"}');
INSERT INTO public.audit VALUES (178, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7888-8eff-04111d58f343', '{"index":178,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7888-8eff-04111d58f343","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4072 queue:35906 authenticate:14 delegation:28 policy:37"}');
INSERT INTO public.audit VALUES (179, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-726c-a3f5-10118f388679', '{"index":179,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-726c-a3f5-10118f388679","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4068 queue:35989 authenticate:14 delegation:81 policy:45"}');
INSERT INTO public.audit VALUES (180, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7235-ae1a-7bd5994aedef', '{"index":180,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7235-ae1a-7bd5994aedef","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4086 queue:36126 authenticate:16 delegation:32 policy:39"}');
INSERT INTO public.audit VALUES (181, 1798142885616, 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'deny', '01a2a9aa-fef0-7ae0-8589-62da08fcc762', '{"index":181,"time":"2026-12-24T20:08:05.616Z","type":"decision","decision_id":"01a2a9aa-fef0-7ae0-8589-62da08fcc762","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","agent_name":"trader","sid":"9541c406b627df3bf1c76f2f9f96b40e","principal":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","credential_id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4083 queue:36230 authenticate:15 delegation:29 policy:40"}');
INSERT INTO public.audit VALUES (182, 1798142894558, NULL, NULL, NULL, '{"index":182,"time":"2026-12-24T20:08:14.558Z","type":"operator","operator":"did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB","operation":"database.move","details":{"rows":264}}');


--
-- Data for Name: audit_head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_head VALUES (1, '\xa6bba20baf89e5bf226e8faf89744780a7221cbdd2cafe0646ae9ac47a0e75dc8428aea7bba4f66092072b0bc812a947e5e7517a0562b35cd12bf72461d31718b58fac66b01f606780e8495838312847aac02f46ce90eecf2464f1e540f2ab34386cbe31b4527b9746afd73d618f3472982e0eb454531c532ddf88577c3b24e19dc3cb2b5fd6903446a44c370b92380dedbe30ba14deaf24aac4ab81c3bba4b0d93b6fd01ba0c0afb8ebff373b48d198f5e3ad99b3bf8b81ee85fe14cebdb9dd', 'trust-gateway/did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB
183
oiHBbt4Mdtlvq0Y0gnm4uDE8YqSkGNajVW7Au/Wde0k=

— trust-gateway/did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB 37Tw/OWqp2rN1JQOO3hqg4fAKsfwQnjER67E55SaHIxYSEEvDXxNVNGWdZj5ClRAOkiKjBvYWcdDgUL2TqGmEM1QjQU=
', 0, '_UCFtcKJyW9NN6qnKr9ScA');


--
-- Data for Name: audit_subtrees; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_subtrees VALUES (0, 128, '\xa6bba20baf89e5bf226e8faf89744780a7221cbdd2cafe0646ae9ac47a0e75dc');


--
-- Data for Name: bundle_state; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: bundles; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: chain_transactions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.chain_transactions VALUES ('0x993ad3d568680bf158677b0dbebc8c42c1b2ff1e2426f2ff5bf5409c4fdc8c3f', 31337, '0x8678a98e2f51f81cbbeac3fe698ce1f277f4e5fc', 0, 'feedback', '0x02f90233827a6980843b9aca00847b1026788303bcdd943865c8bc9a4dd224a7c9db665c46f2b9e992b18580b901c43c036a7e00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000064000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000000140000000000000000000000000000000000000000000000000000000000000018000000000000000000000000000000000000000000000000000000000000001a000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007737461727265640000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000076f7574636f6d650000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c080a0b580d9614c9eb74664b093a201e21a1c67649a9ef9a6d25adc0a428bd42a30d6a052f24fbb90d340890a283e48f6d6aa0a45e4a1bcb977b9d534df2f1c617d634c', 'mined', '287325565546464', 7, 9, 1798142882920, 'c6W8qTymFHuVUoZdidpmog');


--
-- Data for Name: charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.charges VALUES ('886cea0903fcbf45aef81ec5 did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1796079600000, '1501250000', 7, 'GqZvZ7Bf7tBzXQ9VqGfhag');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142882756, '250000', 1, '6_x309xmb0pcmeiv4YACog');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142882841, '1250000', 2, '0C2QjTJwI9gvgEDHUB48VA');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142885074, '1250000', 3, 'FT0WsP41UO6jmUszszmHog');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142885409, '1250000', 4, 'eeP0IQAoUBNmAkPk4COIAQ');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142885467, '501250000', 5, '1TwxxLxVTjgEuAmVoC3GHg');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142885492, '1001250000', 6, 'wQ_j02WtVCL6JGbNkI9_Nw');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 1798142885025, '500000000', 1, '6v5RVjfQTlaPOBJNijyqCg');
INSERT INTO public.charges VALUES ('delegation e9577771a26ffc7ef412c69837158627 week', 1797811200000, '1001250000', 6, 'VIOdrc6t5SZHtDf3rU-SGg');


--
-- Data for Name: console_sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.console_sign_ins VALUES ('10a15a03a2c9f69e4e1ec197df9b13eba37a76e7f96f6fc99621390df1d06ecd', '0345802f978d75fc091bcf9cdd407f77566e698671ece352e16d9006f9523e3a', NULL, NULL, 1798186085091, 0, 'X8QsMdR_d4RQgdqvUrbbKg');
INSERT INTO public.console_sign_ins VALUES ('d0ec8076b6331acbefc5899cb60edcc20c979cf7babb0398fed5a75ee0352de2', '8cf05bd9f5a6e558fb95293516f9116530becd69d7c88a58e9e8a18243993f82', NULL, NULL, 1798186085109, 0, 'fhsvjkobjuIgC-mbxyIxLg');
INSERT INTO public.console_sign_ins VALUES ('0f7deadfa1aa9fd177bb44ff9adbe94308ed5d39e987ed458f9f500c501e68aa', '08b6c89b25f83794afef94a6b24dc70d656bbf404ca212b45d2a9655dec9d76a', NULL, NULL, 1798186085121, 0, 'cZTtL3D4-kTiWnO9rFm9Ig');


--
-- Data for Name: credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.credentials VALUES ('did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"],"budgets":[{"window":"week","maxUsd":"9000"}],"depth":1}', 1798142882000, NULL, 1, 'e9577771a26ffc7ef412c698371586277a16ac9fe4822cdfa16f30d546de0693', 1798142882562, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:02Z","credentialSubject":{"id":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","actions":["*"],"budgets":[{"window":"week","maxUsd":"9000"}],"depth":1},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:02Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"z2KbxMffQdzSXD7EgzsSn8Qt7vLAfMN7zxZSTUASNHYX7c8eY8V6Tbw4f6TY1FY7AqZ3BTHBMwPPpMbZcqnEBr6Mi"}}', NULL, 'A-8MBYU5Tm21cI1yk1tGRA', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'urn:uuid:8845064d-1e20-497a-b691-02be8731dced', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1, 'urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5', '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["swap"],"maxUsd":"10","parent":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5"}', 1798142883000, NULL, 1, 'c8c8ecc8b11fdf0254aaf667162f18eed588da45551965ce23c42bdac871afcd', 1798142883259, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:8845064d-1e20-497a-b691-02be8731dced","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","validFrom":"2026-12-24T20:08:03Z","credentialSubject":{"id":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","actions":["swap"],"maxUsd":"10","parent":"urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5"},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:03Z","verificationMethod":"did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar#z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar","proofPurpose":"assertionMethod","proofValue":"z4CW7t5jxNHij2GQxdtyefEmBdYecVf9rvHvGSraw1JchjhRUfeqmJRUkLKt7j2SMy1DzTknWhG3hYUMvjfQyBh33"}}', NULL, 'FKH0vIGcJ0baF728Y_bPCA', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["present"]}', 1798142883000, NULL, 1, '42a7f96968f9508895f367f8f16ffafdc167cf1a1f2f993be90d58d78be7ffab', 1798142884236, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:03Z","credentialSubject":{"id":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","actions":["present"]},"credentialStatus":{"type":"BitstringStatusListEntry","statusPurpose":"revocation","statusListCredential":"https://gateway.example/v1/status/1","statusListIndex":"51017"},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:03Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"z3Y3xFsxjeEYUAviD91prbnpyWt8ZwmZTKDq5FF9fFhzHrmRSBwRjRLn777s8fKz6pidfWdQNDiXKegrQ7Gxz4ir9"}}', NULL, 'pvHGSURz6fQ8ww2h1Hu8Ag', 0);
INSERT INTO public.credentials VALUES ('did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', 'urn:uuid:c4d02ef1-ebe9-4dd4-bd0f-6898be5c5690', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798142884000, NULL, 1, 'df4a6533084cef3430fae623a17b571300a2f006672404e5048d9550bf025b7a', 1798142884978, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:c4d02ef1-ebe9-4dd4-bd0f-6898be5c5690","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:04Z","credentialSubject":{"id":"did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:04Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"z4p5eKRxgFpXdq5mHwixMRoi3CYrQnD3z4LtK41b4rKiCajijRFodwyv85zJWjo6ycbGJwT7CYTx4bQ9qyLYFAgEx"}}', NULL, 'lEx8rrz28cZ2A4N3HKuLuQ', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', 'urn:uuid:2c0523c6-4ffa-42c0-820c-d88b862b9504', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798142884000, NULL, 1, '497dba6bccd8a9a2915da5eecfa4c1a64b77d1c253c70997e71f9dbfac75f928', 1798142884987, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:2c0523c6-4ffa-42c0-820c-d88b862b9504","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:04Z","credentialSubject":{"id":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:04Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"zMBhQB4aNHocKS1oLH1igfDdnLQk42AaDSQHAN1XbbKZFozgJTm3rdQJGLWkUjY9R6roXP75eULG2JuHXbJGwqfm"}}', NULL, 'Dv33rOjyZy6y1_yKtpszVw', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', 'urn:uuid:41c03ed2-47b5-4f86-bc3d-d8e82985a656', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798142884000, NULL, 1, '05ba78be9f20bfc67341e0031b67c5e3b4eba0b00f189d2f645dcbb9525aa5e2', 1798142884995, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:41c03ed2-47b5-4f86-bc3d-d8e82985a656","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:04Z","credentialSubject":{"id":"did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:04Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"zESLA69czY69W2vz6JAJqnhANLWkXWKk8nmciAbTW7Y2DpRvWTcdZcjFUeoSKi3seXPNMJbxNvM6mER8Sz8kskLC"}}', 1798142885004, 'bHCFfw9WdYbd_dHAk77E8A', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 'urn:uuid:92ae8102-1982-4e55-9146-605653bed632', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798142885000, NULL, 1, '08e3c01c28898cdc3dbbc139346a65c9ec3b5b7debd96d34dc07ac388952d4cb', 1798142885014, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:92ae8102-1982-4e55-9146-605653bed632","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","validFrom":"2026-12-24T20:08:05Z","credentialSubject":{"id":"did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T20:08:05Z","verificationMethod":"did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF#z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF","proofPurpose":"assertionMethod","proofValue":"z3Egfg3FpC82VBD9nsSJVccSTPV1ff3QaWjN3XQfvu3azQtvJqnhFiRT5eWvQ6MqXp57F1kYqAf2MCUuPbs96jK65"}}', NULL, 'EtVU3vQn8FjIMNcbyV1wwg', 0);


--
-- Data for Name: directory_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_entries VALUES ('default/weather', '', 'https://agent.example/v2', 'd6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd', NULL, '{"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd","card":{"name":"Weather","endpoint":"https://agent.example/v2","description":"Tells the weather.","agent_version":"1.0.0","interfaces":[{"url":"https://agent.example/v2","transport":"JSONRPC","protocol_version":"1.0"}],"capabilities":["streaming"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}],"tags":["weather"],"security_schemes":[]},"proofs":{},"warnings":[],"version":2,"checked_at":"2026-12-24T20:08:05Z"}', 'Eu8Kx4IMtPf3jk-0a1C6eA');


--
-- Data for Name: directory_terms; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_terms VALUES ('default/weather', '<transport=jsonrpc><capability=streaming><tag=weather><skill=forecast>', 'weather https agent example v2 tells the forecast for a week');


--
-- Data for Name: directory_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_versions VALUES ('default/weather', 1, 'd3605a9ea596a639431ae41fa2dc7ccc1efc7dd89df9e824a2453b4f6d847c93', 1798142885041, '[]', '{"name":"Weather","description":"Tells the weather.","version":"1.0.0","supportedInterfaces":[{"url":"https://agent.example/a2a","protocolBinding":"JSONRPC","protocolVersion":"1.0"}],"capabilities":{"streaming":true},"defaultInputModes":["text/plain"],"defaultOutputModes":["text/plain"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}]}', 'hVCVELgLRvWeyu4KqJ0-Aw');
INSERT INTO public.directory_versions VALUES ('default/weather', 2, 'd6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd', 1798142885047, '[{"path":"supportedInterfaces[0].url","from":"\"https://agent.example/a2a\"","to":"\"https://agent.example/v2\""}]', '{"name":"Weather","description":"Tells the weather.","version":"1.0.0","supportedInterfaces":[{"url":"https://agent.example/v2","protocolBinding":"JSONRPC","protocolVersion":"1.0"}],"capabilities":{"streaming":true},"defaultInputModes":["text/plain"],"defaultOutputModes":["text/plain"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}]}', 'Kb1f_wW2U9lEa2ADUbif-Q');


--
-- Data for Name: feedback; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feedback VALUES ('did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'outcome', '01a2a9aa-f419-781d-9db9-dc7fc27fe740', 'did:key:z6Mkm9eGrzwmsS5pAuJcN2sfubW94mxyHwcSK5j43NBkZp1k', 'eip155:31337:0xc09818d65bfcb31aac06fa3414ed8bda6101ae5c', 0, '100', '0x993ad3d568680bf158677b0dbebc8c42c1b2ff1e2426f2ff5bf5409c4fdc8c3f', NULL, 1798142882872, 'QjDyYXsneqWbItGXLLbUjA');


--
-- Data for Name: freezes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.freezes VALUES (1, '[{"id":"06a16a26-338b-404b-9a69-43fae96dbd5c","agent":"did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE","principal":"","frozen_at":1798142885001}]', 'RmUwetY0A8tjdxoNf4GQ5w');


--
-- Data for Name: gateway; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway VALUES ('did:key:z6MkvSzcgfF2DaF3UbJpVMQWV5MEEWSdQcZvGdQaUGf7kxLB', '220090bfc6ac65c56dd9b0071993b52faa9dfd1291611836219c2fbc1d02289d', 'OREUKe24pAy9w8QSrwvW_Q');


--
-- Data for Name: idempotency; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency VALUES ('did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'call_api', '5d7963c4f471e142f5a72214a9666fb164718f9ba1066a7862ac1c5041887940', '3653ffc1a9f62c3c8905b8dee9c0fcf9498189594008b2660a2948ec37563ddf', 'urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5', '\x01d6b50eebaa793aca137f4cddb22cb2eae2352972c31fd008328440b428bd161aa04726ca0fca6678723859355c59f3972434c292f5f9a0274f84ee0c3ed584d6db664e3968f3ff3ba0ceb089492dda29463ffeb715159ef04b13bab5e7764749938c9b1b43c4de8860a6a078ef212021889a834c0bb99f52fe3350e4f4db490eb64be4e6dff71d77eee8bc49f7e6cc9bddcd34c983080afcbf6826c7c583c572a39c10849d05b5d670fad577b3865c407cfd382573dfa5db4b5b2e9f3efab8c6eefe7a3a84ed83a9a431', 1798142885074, 'SI7U1D0fc5sLIx6HPOenjA');
INSERT INTO public.idempotency VALUES ('did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'request_authorization', '9610f14f675e18e39ea2c2c8cf2c3d2ed3c3fa737830062e5a573696d3b13397', 'a1e62b897a87707ad4b8006f4da17a103e9cf635244ad10f65100cc0ca7db33d', 'urn:uuid:080166ba-72b3-4ee7-b6c3-4f61809774f5', '\x01bcef6fe3eff759e7186f8b7157a12989b2aa90e4b77e0019c8e32f2c3f8a1fbe461fb00b63640483363d89f864bdae68a76a14718073f447e5b7a57f258f20527b907f8576358dbc31b35320949297bd324308554b0f3f7cd92e14a6b411b083091af09253d58b9de52f529cd01c941d66b1383e7473c48e184cd60e226d63b25d12d82256c6ad9041487648f0df66838a179cd2b8ab1ab3b3650373c3700f594ec702c264eb6e7390eafba251c7314662e6e87a5254e95cf764d4d6b0dffe427711ce5d75c8827019c2a77afdfe37d68ed00e9f5f90ee5052534ca0ef656da53bf0b09dee163fde2e390c2cedc1e71fbc81aed27f2f8e451e105d210898083b15aaf134f8f1d581d5e2eda77f560091d6877c40606122698c2cafc30fce8bb746c39d4f3d768f3ea4a2d31f67024ca4965993ebb2460eb437c1fc424694c8cef9fa7992713d882eac075302fc7661bd264cb7a607e1c8571fb787828bb74f7da9a9a4d3cc0b4429a4eebeef10161d7bf36fa0ab68d8c4236278f911aabd798c68555c54599e42598163e885006b23126f013c6e3d85f82719b5167b30af6a109daf2926365f61a046dd7e932924347fbc71917518436e3fd9125d99f17dd08b7e9a226db0a3745b67090616e42c395341bd416f2e4b65d75eafbdbe2b197ad7f2e848c0f6838accd10f726a957866fdba66ea3d92c843a09228e5fe05da48313eb209936f31b80ac9221b145d4c4b52cb0eb39030e1ae5b575c58b4dffe91545ff045975b2983802126de589f6fea60aaa9da385294068ce35ecefaed3f9d97ebf9b5e548c3e181a8c5e82e3348392a260b03531e448a4fdb4f3e9c062d7973493b0b99319bfd7330cdb78938093c88f4d1da726a5ab2d85fec4fba98f80df4310cc92d5eeadf44f990859e7b24a3b6d0f2bea9e093b4876b9e34aa26a9e023ab9e733bd1c043e2ad92f3454c139f34ddff7e77d3e00cac943d780976d39a618ba051a7159e87e8e2b69a505b960b66155d5086eef4030f13100883c113d48f6fa760b8b108f2756606c9fb614eeb33fc70a06bc06811ebd5eb56699b3bf7c80bd14bb0a17405ae3af247bb09372f393a958f17c3cd01d6cd59b68fb2347aa3908287f21cee714567aa3ca878521f15f8afc89a9b4eed333d323bb432a7233a36fa33b6ade49ed6818df554751be1215d317633c4eb79baac1fed06680dab2f79b58eb810e5a72b89f732500065b7dbe1c67c9d591db3e29e22d0da0c0b4f22ffc8928835b1a9de17cd2dbe07d71e3440721817d28515ea0a77104609625486f3e984603699032673321a1832ba39b8f86fca3a60a7b4d28661569e5d81407f3fc337b1ec50d38a4f5e02afacdf3be6178904e566aca6cd92dc00dabafe2bfd0ee6df929e797c91b9d2e3a5f82965e1d2fe843228885a93bb3381fe89e87d8e72e0270fb01acab86793374c7715cd87c21c111b1161edb51879fd2bc7255b96123a0ed62c7c99785777142f4bae6654e244b2613abd3e4b906474dfdeee528d8c807ea90533993495f27f4ec0189d44b43d91c66d94af5af271d03b47704c59a435996a2f6883e9683c9b03a7e9ce4009e5be77fed175c81d552fd8fa9dd92035f3f529952d6cde4e6e9f13d530d7995094c6b8ff3d5e3b68cb1b5cfb607d65dc0148b5a3e81a41fd702a07e9cf8a36e82babada537336b1ea4fd09404bc20c1e0370d3afb19f6ee18e2c104c474f8ae02305ea55131cdc76916d45eb80d3442102df13cdf82c6fbba2d07294f3656756346012ce45b3191f364fede5c4218005ae95e85d3d9fbfcd64fa157aac30fb084f48c82d933661db35cc9b60', 1798142885492, 'e0ABH_KLiJqZWn2pYrrJ7g');


--
-- Data for Name: identity_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_links VALUES ('01a2a9aa-f415-730c-a8cd-8bbf56e02607', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'eip155:31337:0xc09818d65bfcb31aac06fa3414ed8bda6101ae5c', 0, '0x62d07a885975304494ac4819b7ec040d10f724ec', 'signature', NULL, NULL, NULL, 'aFMMYwndtXzUax48e6jaOg');


--
-- Data for Name: meters; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.meters VALUES ('886cea0903fcbf45aef81ec5', NULL, '2u7B5dua1q8DHVSgOCE8lQ');
INSERT INTO public.meters VALUES ('d19719b660c357fb46904a3c', NULL, 'SKYHGcW-9XDlfMHd_c6wyw');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.migrations VALUES (1);
INSERT INTO public.migrations VALUES (2);
INSERT INTO public.migrations VALUES (3);
INSERT INTO public.migrations VALUES (4);
INSERT INTO public.migrations VALUES (5);
INSERT INTO public.migrations VALUES (6);
INSERT INTO public.migrations VALUES (7);
INSERT INTO public.migrations VALUES (8);
INSERT INTO public.migrations VALUES (9);
INSERT INTO public.migrations VALUES (10);
INSERT INTO public.migrations VALUES (11);
INSERT INTO public.migrations VALUES (12);
INSERT INTO public.migrations VALUES (13);


--
-- Data for Name: nonces; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nonces VALUES ('did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 'c525d6c1-122d-4db9-989b-859f0c16aafc', 1798142885000);


--
-- Data for Name: oauth_access_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oauth_access_tokens VALUES ('5c52cf1e744f076d5008dd1dc511e2a4eca62671096218d1dbb60ceb745b4cfd', 'oauth-1b7b764d55aa60ba', 1798146485459, '-RU3P6BFgZX3nIqFG8sXdg');


--
-- Data for Name: oauth_grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oauth_grants VALUES ('oauth-1b7b764d55aa60ba', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', '10f1f5d31f8d462124626cabc2e75c6e581206cb09e9c75f448131697903901c', 'Notes', 'https://client.example/callback', 'https://gateway.example/mcp', 'Nco_l6JnwOZQq93TMauaFYSFpIkU4kGmH29xq0fepZA', 1, 1798142885447, 1798142885459, 1800734885459, NULL, 'AGTZIHJmyL0D2lRLX8Sbvg');


--
-- Data for Name: oidc_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oidc_keys VALUES (1, '\x011efb61db7556a3661d56a84dbd90d4b12f963d8ae27ec70b6bd522724e8f57185facfd5291a560ce3a6a82a911f18702c4f4d6887676974644f3bc74493d49946c1852c6b75b731e85d5a6d475c5724668344d032021ab590f35c655ed4144504231d4ad6d35364df44b0bcee478357c59dac56dc8b65343f23de1adf5b703984796c1bfa1f2f82a37dfec101e793d109cd5632281578cda47137d848c45c0315b549c84a8ed3ed4bbbffb1ebc465b3e5d1698b961e7eefa8e5a2d749face933841bc94565bade2baa63d356e16db5708d03f15403475d8c1fd332ce7c15f54769bdd82231a679cfcc99f2f071a4100b1eaf80ba5b60e65823dbb05123b4baa6878b50e7ab870d8d7be979a787bf1b91a617aaf78a659ddbd9dee2af71a6a6b9de253849fe9bfbd60996e335d44773523e50f712eadf4596c80c1fcf3b20a0b05e031d07981b4c10cbd26e19625a35148330733910d86a4841671d6581aaa513c95e14efa4e27b7737db6887c22f8922c5eb83b0a71a738467521709960e68837ff2a5cc1f45ef3f6892746a3aaac1b399827697e04a103f8385e006ccb9b9882b0998044ca633ae80f6ea4c0ba00008138dfb0723c34ff2e0a48a7e4006e88b59c0e1f8298e6f21b1759362c834faf011e0140ee865e674509c3754a4a63fb3462c7cc475039d28c91c81b10e525e7fd367409356bfb43c28b29d08a348a4357f72ca51e652efd48e5e464ad1eed05c32b4873c982b7d3520606665295a20b42e059105f7379b6d627aaf53111bd24b4bc2a7e8f806a470125bc95147f95f235882214e228c6d26297738e1e29d925d2e7236af22ebcbf18675bbac8133dabb2665e95368bd028ec3009d1f2bd475465acf3a750b70a10f8cf3b8523de726b855a168f49efe45a0f8fdbb2ff9974defaa17101d555eb4d4c6c9a4e4f973e3f1179ec4ce6e323c8667adf77c9994987def1b3929fe9aea8b2ad2835e4fdd88a6ff22a78c981ae093d40bab90b2c032ee24cdc438b919b8603270e7ab76215bc9f8927a4b39d35ad36b83caa9b5bdff96d08bd8e6a598f57e7f781bd6e4eb05b51d33af0d4cb94a11711f983a4827e2a93fe3385a979750dcbd4e983c2c6a39f4b4a08c74cf41baffd87f1b51358e5f196aa3dbb40e0d6e2b51821928151701147c81bb174e659460b4aca4cbb5b8a9f95755f5c70da60e5f458668cafc4dcbf10cad1eccb63ec92350160e9c73e378b7d1376b2429ca0f9abb78e5adc78cc6671af6979e92b239fda3c6a52a0406d961c0c1ea6ca29480638b9e216a4a303dd6a20465abadc33880a205fc6659575928bffceb062552456a7835ba5a2ab1609aec36525c1c3964b76ea9e2a8abe4ddee058866a2e8526ffe9b28b321eb6ffe93d46e73a57ce6115cc7b52ce687688e6ecda716c8c83c9e37a7d76ac4a18dc32da5c55284cc7d53f152f3650b4ba5a8320c918e6da49e30059ef9d35ea0b875a86b3711c0570c2d119d77ee9cbbb6029ef6e3cd8f0fe6e78ae66ce38140e7042f0b606a2ac50a9cebd121fbf7675ae0f7c5f85f167b70025999dfcf709335351137037d5df08a6f7af9592516e8f20c0e70c411837137e2bd28054fd09d8884135f36b8083d91b7d974457da1fc2b4946b2a8da53e9741f067cc03f6b690f1e2e52649e4ea3789eb2c3470ff9a907f7a2101b15c2ba8199ffae836f845061ff87e2317b73683b21abd420c013b920837b94096f51deafc2ebf2de448296b54838c040e603b48cf4c2');


--
-- Data for Name: operators; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operators VALUES ('did:key:z6MkvpEAQyNA2Q1FeaVJhUNcBRSxYkjjphUfStKCDPFWL23X', 'xb8GHJsfDHkP6IAL89LGtQ');


--
-- Data for Name: particulars; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.particulars VALUES (1798142882756, '01a2a9aa-f3c4-770c-9543-94927a0a8852', '\x011c8dd23dce4b7eee97b5ade797e308f4c9ff40dc0a29bf9db13a30c8c4cf4115fd5b43cc1904edee3cd114deae5434b55433e23255bd183d84b007e12784e028c1dadd9b607318e0aae320b9793ebc63bd798fe4c54c7aaabd4426c9646f6f733d1e46df889efe95ede20fc0fa524f3e0ce381e4249f0252f1b44a84496baa80e2cafa18d23900');
INSERT INTO public.particulars VALUES (1798142885409, '01a2a9aa-fe21-74d0-b926-aa0412bbf1cd', '\x01e94cde0ed55bea2043e8368e3bca0a3ea125b0b2e9ce516808331e705693be123463c30db637e571cf2045140bf7e82231d8d98fe2f1141b864c2414db82b9b5a4cdd1f5e277ff4bac0898d5d063f37c16b60c40ab905bc7cf7817721c2c0e409906f8f17210f886676a06ff8e2a143499330703385912fb0e5b44c4b7ac47446a109ff27c90509f');
INSERT INTO public.particulars VALUES (1798142885467, '01a2a9aa-fe5b-775a-b3b7-d621a2df1349', '\x01b0cd40c6b52ef9fb809c2b20f5a24ccde5d588363307e3ebda8fb6b826942da1859d6f8218310d27c57823d65dc1acfcf67bcf15239af0dd3095a400dec6fe8e92f6cd992dff47d1e0c50000074d');


--
-- Data for Name: passkey_offers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.passkey_offers VALUES ('10a15a03a2c9f69e4e1ec197df9b13eba37a76e7f96f6fc99621390df1d06ecd', 'XNCA-8YCW-N1SJ-CWXH-P06H', 'ThC9AGM668tRncRWTquI9Q', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEvrTres3XUuCM-JMcCsp-j3DPLDQUcOHl0vDsZpBgVzEQp6Km6J5e-W8ivQZdTpOwLH2WJuq8VQJsqNMmKTmhSQ', 'https://gateway.example', 'Phone', 1798143785098, 'H4JzKlbwM8uwpm5MB7VN-Q');
INSERT INTO public.passkey_offers VALUES ('d0ec8076b6331acbefc5899cb60edcc20c979cf7babb0398fed5a75ee0352de2', '3W0S-GSBK-FF7D-6S6P-KTG4', 'W-Uu5C-UCu9RLWT0LXJCFw', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEWKTor_oYIk9q8EO8B-3x7a8s3kyshazxtfyqR7q9gkQi_yLdUE6pTIgH4kfgoKDaHJhNzkAFuBRnkvWKR-EUTg', 'https://gateway.example', 'Phone', 1798143785112, 'o6q60u35RjE52i3PA-3LoQ');
INSERT INTO public.passkey_offers VALUES ('0f7deadfa1aa9fd177bb44ff9adbe94308ed5d39e987ed458f9f500c501e68aa', 'YPBS-M6SF-88HY-D5E1-9BYM', 'MgWesu0etE4ZVCUt97zMlQ', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE2rrYgJPJZi2-54lDU0Kahyxes1nCwIdoX7CAqqDNAKG0w3mdONoOxF9WLMYwh14clvl3ziQ6bouwlpsrgE-HFw', 'https://gateway.example', 'Phone', 1798143785124, 'zH1eSkJXuqkXQ_cIFSgrig');


--
-- Data for Name: passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.passkeys VALUES ('XNCA-8YCW-N1SJ-CWXH-P06H', 'ThC9AGM668tRncRWTquI9Q', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEvrTres3XUuCM-JMcCsp-j3DPLDQUcOHl0vDsZpBgVzEQp6Km6J5e-W8ivQZdTpOwLH2WJuq8VQJsqNMmKTmhSQ', 'https://gateway.example', 'Phone', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 0, 0, 1798142885105, NULL, 'ECQWqccUXwjDUR0l3Qbgmw');


--
-- Data for Name: payments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payments VALUES ('01a2a9aa-f3c4-770c-9543-94927a0a8852', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 31337, '0xdcafc1631d7bc6e111dcb42d4ab578dd5f8a048a', '0x0ffebaded392e04a1217ed63a6296ecf22188d30', '0x1f9840a85d5af5bf1d1762f925bdaddc4201f984', '250000', '250000', 'https://seller.example/data', '0xea9b31e6fbf75c31c9c6479620db52f326fec6ccaf4aea877489e5e6a706d67d', '[["delegation e9577771a26ffc7ef412c69837158627 week",1797811200000],["886cea0903fcbf45aef81ec5 did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF",1796079600000],["d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar",1798142882756]]', 'expired', NULL, 1798142882756, 1798143182000, 'boa6GLMRwW9buGcMiY4G6A');


--
-- Data for Name: policy_tests; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_tests VALUES ('57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9', '{"passed":1,"failed":0,"tests":[{"name":"a large swap needs a person","file":"policy.test.yaml","line":4,"passed":true}]}', 1798142885368);


--
-- Data for Name: probe; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.probe VALUES (1, '\xffc3e6a64a6c641f71a6db61ba974d29');


--
-- Data for Name: redemptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redemptions VALUES ('01a2a9aa-fe5b-7139-bb53-b06700c5315a eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984', 1798146485000);


--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds VALUES ('886cea0903fcbf45aef81ec5 did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 1796079600000, '250000', '4s5tJDIGY-4HZmVCLWlE7Q');
INSERT INTO public.refunds VALUES ('d19719b660c357fb46904a3c did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 1798142882756, '250000', '2XcMG8o5GomPGowiQwTiXQ');
INSERT INTO public.refunds VALUES ('delegation e9577771a26ffc7ef412c69837158627 week', 1797811200000, '250000', 'xGark7gF9WOYpNcMTBDfRw');


--
-- Data for Name: relying_parties; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relying_parties VALUES ('01a2a9aa-f3ed-7df5-b687-95141337a6fe', 'shop', 'did:key:z6Mkm9eGrzwmsS5pAuJcN2sfubW94mxyHwcSK5j43NBkZp1k', '["eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"]', 1798142882797, NULL, '3d-21zXGNHy4h82c_afknQ');


--
-- Data for Name: removed_passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.removed_passkeys VALUES ('3W0S-GSBK-FF7D-6S6P-KTG4');


--
-- Data for Name: retired_secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.retired_secrets VALUES ('4de080e2-6821-4cd5-80f5-0fbcac90e329');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES ('did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 'did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', 'urn:uuid:41c03ed2-47b5-4f86-bc3d-d8e82985a656', 1798142885004);


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.secrets VALUES ('did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 'api', 'call_api', 'http://127.0.0.1:35633', '{"as":"header","header":"authorization","prefix":"Bearer "}', 'ac7db867-d6b7-47f6-ac04-04d68be88891', '\x01eae060a8b3215399b8110763f06a4d34adb3c8c595b08018f338f51f5069630271d63b1193424976b5c0713ea86b992ab9c51764c2692ce79a283104d35fcbe782c5619db9f45b7065c857', 1798142885057, 1798142885061, 'XmcjYlPfTyDrzz1jfFvbnw');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('9541c406b627df3bf1c76f2f9f96b40e', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'key', 'open', 1798142882478, 1798142893191, 'O_oZKs4WlKMk5x9KxwBYWw');
INSERT INTO public.sessions VALUES ('3a04dc76ed52cd9d7d1cc2ab071781b7', 'did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'key', 'open', 1798142883253, 1798142883253, 'KNGAxWtkdAjWGAX9foLzww');
INSERT INTO public.sessions VALUES ('061c87fa1af49cbf481766a9be4161b3', 'did:key:z6Mkmv7wbHLhbtxAasApUaftTgcoC6FTDtyzSUN3TKiPeQXq', 'key', 'ended', 1798142884970, 1798142884970, 'xRz8pa5FURgCK8ACOHKaMQ');
INSERT INTO public.sessions VALUES ('1903e6a86149aaaace77180ec46bcf74', 'did:key:z6MkjEdZtjTQWTUqqzmE2W9umnG5hjfSTbXVxbx9nWsuKDrE', 'key', 'open', 1798142884982, 1798142884982, '-wXftwzn8SYrJZ96RsOtlw');
INSERT INTO public.sessions VALUES ('a71c79420550ebc6b2044752e325264c', 'did:key:z6MkhzqmypbCEbsghyy7A6eDKCSHRZhPZzm72Z1kLihv2DJm', 'key', 'open', 1798142884991, 1798142884991, 'cSQkGFChMm0nmUc27J7StA');
INSERT INTO public.sessions VALUES ('97fd5f04102f7f1f424a37f8e59ac79f', 'did:key:z6MkwUpm3ct6ebzwsv2DSHyg2LfcLJ6DCVNgWW3TZxTJaREU', 'key', 'open', 1798142885008, 1798142885008, 'R1YgkNjdEjQZIZZWlaQnSQ');
INSERT INTO public.sessions VALUES ('2847c46217a80abe0aece34d41683bf7', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'http', 'open', 1798142885029, 1798142885029, 'A8ne6jsqIVVn3pCgmeBdwQ');
INSERT INTO public.sessions VALUES ('oauth-1b7b764d55aa60ba', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'oauth', 'open', 1798142885447, 1798142885447, 'c1RDlQcnbE1jMivgGZnAeA');


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_ins VALUES ('56ecc6df51df20e372832477b713b93847fee0037578869e27ee3bb9097b1269', NULL, NULL, 1798143485409, '\x0183900d6a5993d6a7847d9f079c7f32fd550faa6c9caa0e9ef9c461d32e67f9320ce68afdff114656cc5cef0e59c710d56ba492606770ea9443c8f72c4a38260644ff14aa750fa5ffa17e93154bc2b507684528823e44f0197e3a3940822c61c026c76672c28dabb1295e0e4806ce4903babc9c1d5f0cf40dd708b348a2ff46aa79c3e0e1bd910d49d37edfe05509dbce5e583ed37ad3846c58d66463d3a86f44e1c870d89f697c197f253f11798583e32476b465175b1bda07d804de7246764ea6cd5d7a40dd0e5f40edeacb88fba50cde5efadbdbdf26c8332ff9acb44eb5170c9fc2ae0ce0ec43595c5646434bc83db8c69864f3feaa34eddd495e35432621ea730ca434646bac2802e06369b55410e8c4758698930d8784bee97793ead520c62e71159fd7829753e0ef68c0051e1efbe755bd83b4b44c6dfd883b78da1f26fc7104915ac1df6addd5cf5d1affa94b5a6be4ca11c63cc04c9a3c4b76643442925719da812c4f54c24e11e91cf7b2634ec0caaf383461d1c6a30ae794a91769d3b0f4f850063410182e87040726d2f3f24bc6a0a9cc1683be2cac441363a40927a7c84ee98a912fd0fadb99bd8604139265bbdb44bae84ea7dd4384762eb98bbfb13fa2f23cc42849a90c4cac5d1301ab660157f1aa10272844ed25ffa939b2f977df3052ce2cba1119fec8ed4491d2924d9772156b0313bf924c6804cf16c0f782f194d511f292d23c98', 'Zp5JcjCpiXCbmATYt12ozg');


--
-- Data for Name: status_slots; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.status_slots VALUES (1, 51017, 'https://gateway.example/v1/status/1', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', 'did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504', '2FgGTLLMTniE1l23yn9hoA');


--
-- Data for Name: tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tasks VALUES ('01a2a9aa-feaf-7e67-ac50-dda9bceb805f', 'did:key:z6MkiCwC7AZxX8B5u5FsfMaJwGR1Vjsrgmo9DRbSB2SHhfar', 'be4a2c13-ce21-4f13-879d-2329a33ad0d2', '01a2a9aa-feaf-7e67-ac50-dda9bceb805f', 'open', '\x01cf88b8f12efeaaa6f6d6a1e0273a9d0ae0939a06597326a9197e09a67303288eae9c13fe97c5de21da98c253e066facde0a47ac54ab5310805e6dbad9d5d84a410e74c1418beeb693e7dbc7834f87e204c215b5557021d4e6119a1ac09732fc83cfcbda54161a888660ccd5a58d244e7755ec422f4d93f650949a22aaf2100c85e02cefe5511791633b7792793bfd11f713e2fcfbaf76f64370d5b3588e3eb46989544b3b15b50e1a00b3b500b933066dd7af6fd893b90a32781767ae089a2667cfaf73341dfeb5cc03f1f241a32c9262cf1f78d232015bd4a2df3ea0279dfe7cbd5ac3e3d2afbeb29e416d138428fe502471852dd0cde4177baba515c9e33da1c309d4b90c2458303ca9ad9c53940fb3760746d48e2dacb898047f17e7b3dfa0545bf9f30d7fe03214ad3a1f5343a21862df76cb4afdea8007b808339da08c114cb2e8f6c1131cf1e8a983920060c2b973b0c2b02613d0914fc824a55a347f26435200dc43f664239b01a7a998e76498d2f360c36f7b45e8c2449474fa42f9741', 0, 1798142885565, 1798146485000, 'tlnvbtpYxZeGntwKCBii4A');


--
-- Data for Name: token_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token_keys VALUES ('k4.pid.bhkIfucHJfHG3SE4FwiFAThP1eMMwpq0UkCoeDifCv0I', NULL, 'k4.public.Gu2S2TkIQ3laoJJd-Gs0uQqhyNozB-BvpCLjpEpz_9M', '\x01401950978d318498bf0f8fe73a49a094cb7cf748a849d8ff26bbb332f48ddb6d5ea42911df59c2fa0cc5b26b54c8a241eea46d0abe1e3cdd58543edfb38699b31f8ebdb3622aff0145ce816fd0e858fe0570bae3e07ad18b178067cb4aef222e86ceb6ef010c79cc', 1798142881859, 1798142885496, 1798146485496, '_ijhjRnbBQB0rpzs8NyJCQ');
INSERT INTO public.token_keys VALUES ('k4.pid.n11bYSJy4eCmjgqoMXowITRW6ecrftiWYpEFqbgaXFi2', NULL, 'k4.public.XDUBT09SZB0PIw3hzL0_UQ5GxajaaZMtqAbP9jzvgbc', '\x01347e662973d027557ccfcbc511e8ee7e2fb9e2a2f27c996d5bf330515393fb31eb451fdb73bc8194abd5201389830158a8a3db4210d44dc11ae35291e81bc5d9172e2977e35701adbb516356c6f2c86bc3a821d297f10d7a211e5b5ce7c70c922184742207ae0199', 1798142885496, NULL, 0, 'ELS567Tr4oZ0YnuJrKgdnw');
INSERT INTO public.token_keys VALUES ('k4.lid.0aO_PywKWeEph97bFP8lViagWFXECmx4z7w7lFGCDSBB', 'https://shop.example', NULL, '\x012c683cc438df4bb3722ef7643c3ab2fdb96bd6d377e0f0d01866539049e30b9d11225fcb2c84740c4baf120215cfaf75594f53f116853886a6ddef082caa7c30931d471efdb9b7f1', 1798142885500, NULL, 0, 'jHvbCv-jnr6SXYv1NrDpcg');


--
-- Data for Name: variants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.variants VALUES ('did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2', 'urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504', 'did:key:zUC749BNutQWRY2WcL8d6nB2SiekFUMV3aAREe6NsWFQ1oTf6hfFfeYoPHWd6sCHH77YDdjxemS8ifHhR5EesfcJZEP4eh1MUGcLWYFafD3zm1vTBRNZAmLoYpqQ6GC1iAgA4ot', 'db67b8e0dca0cf944ce2672d6621840b04d0f142f3f78a991b04774af74a992f', '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:4d10effa-a690-48ec-b51e-a0f281ecb504","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:zUC749BNutQWRY2WcL8d6nB2SiekFUMV3aAREe6NsWFQ1oTf6hfFfeYoPHWd6sCHH77YDdjxemS8ifHhR5EesfcJZEP4eh1MUGcLWYFafD3zm1vTBRNZAmLoYpqQ6GC1iAgA4ot","validFrom":"2026-12-24T20:08:03Z","credentialSubject":{"id":"did:key:z6MknRBQbsWFKkbnBuDmYPe2codpGsaKwUsyvArQW1z9V4A2","actions":["present"]},"credentialStatus":{"type":"BitstringStatusListEntry","statusPurpose":"revocation","statusListCredential":"https://gateway.example/v1/status/1","statusListIndex":"51017"},"proof":{"type":"DataIntegrityProof","verificationMethod":"did:key:zUC749BNutQWRY2WcL8d6nB2SiekFUMV3aAREe6NsWFQ1oTf6hfFfeYoPHWd6sCHH77YDdjxemS8ifHhR5EesfcJZEP4eh1MUGcLWYFafD3zm1vTBRNZAmLoYpqQ6GC1iAgA4ot#zUC749BNutQWRY2WcL8d6nB2SiekFUMV3aAREe6NsWFQ1oTf6hfFfeYoPHWd6sCHH77YDdjxemS8ifHhR5EesfcJZEP4eh1MUGcLWYFafD3zm1vTBRNZAmLoYpqQ6GC1iAgA4ot","cryptosuite":"bbs-2023","proofPurpose":"assertionMethod","proofValue":"u2V0ChVhQpF5pkpIgobgkAjOUDVddD2UQibldT0dDBFiKt6giVPEJO0UxsG0fGu-eyIZ4AKHVOok6ScIkSVhvvkexgArXNIOYVPXRbrYMaTPwBWZDS01YQA02wTyFmindXL0jHM9VxKerVjqwXYXkz3oLQ7YeHPDPlN3LIxsMnx48Z4N-S75esC8peDNE9zG_VAhAslwBXrxYYIlSadw9KldBp6w34H3GRhtbkU4AjJo5y1--Y1O-fQggoyg3F4WbmYTX8TJmBHjkewAnXk04fYBVxyR8mFuhE_46hdvfV6S84EBm09InYrjfyCVpgRGbILBksX632ahaw1gg4u4rR5eP3j_tLJhezqcsS2NdoeZz-ml4Cb9JAQqHVvGEZy9pc3N1ZXJqL3ZhbGlkRnJvbXEvY3JlZGVudGlhbFN0YXR1c3UvY3JlZGVudGlhbFN1YmplY3QvaWQ"}}', 'iyTYbUh31QwJXINWyn1MzA');


--
-- Data for Name: wallets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.wallets VALUES ('0x0ffebaded392e04a1217ed63a6296ecf22188d30', 'did:key:z6MkseDvfQ9j7hMbcorc9HRa3CeZ6mRJfQEpHsXbw3fPrcfF', '\x016af7d19ba29220f49d140c82611305914f921384577bb2dbfbcd41499ca2a826025b3d151cf40fec70f0d7c3084ff117a7246443bafa92cdb2889d89ca3289b8248b165d122614a3', 1798142882608, 1, 'qLdGQK80kusck9KOODwEdg');


--
-- Name: agents agents_key_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.agents
    ADD CONSTRAINT agents_key_hash_key UNIQUE (key_hash);


--
-- Name: agents agents_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.agents
    ADD CONSTRAINT agents_name_key UNIQUE (name);


--
-- Name: agents agents_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.agents
    ADD CONSTRAINT agents_pkey PRIMARY KEY (did);


--
-- Name: api_answers api_answers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_answers
    ADD CONSTRAINT api_answers_pkey PRIMARY KEY (decision_id);


--
-- Name: approvals approvals_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.approvals
    ADD CONSTRAINT approvals_pkey PRIMARY KEY (decision_id);


--
-- Name: audit_head audit_head_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_head
    ADD CONSTRAINT audit_head_pkey PRIMARY KEY (id);


--
-- Name: audit audit_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY ("position");


--
-- Name: audit_subtrees audit_subtrees_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_subtrees
    ADD CONSTRAINT audit_subtrees_pkey PRIMARY KEY (start, size);


--
-- Name: bundle_state bundle_state_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bundle_state
    ADD CONSTRAINT bundle_state_pkey PRIMARY KEY (id);


--
-- Name: bundles bundles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bundles
    ADD CONSTRAINT bundles_pkey PRIMARY KEY (hash);


--
-- Name: chain_transactions chain_transactions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.chain_transactions
    ADD CONSTRAINT chain_transactions_pkey PRIMARY KEY (hash);


--
-- Name: charges charges_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.charges
    ADD CONSTRAINT charges_pkey PRIMARY KEY (counter, slot);


--
-- Name: console_sign_ins console_sign_ins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sign_ins
    ADD CONSTRAINT console_sign_ins_pkey PRIMARY KEY (code_hash);


--
-- Name: console_sign_ins console_sign_ins_secret_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sign_ins
    ADD CONSTRAINT console_sign_ins_secret_hash_key UNIQUE (secret_hash);


--
-- Name: credentials credentials_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credentials
    ADD CONSTRAINT credentials_pkey PRIMARY KEY (subject, id);


--
-- Name: directory_entries directory_entries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.directory_entries
    ADD CONSTRAINT directory_entries_pkey PRIMARY KEY (id);


--
-- Name: directory_terms directory_terms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.directory_terms
    ADD CONSTRAINT directory_terms_pkey PRIMARY KEY (id);


--
-- Name: directory_versions directory_versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.directory_versions
    ADD CONSTRAINT directory_versions_pkey PRIMARY KEY (id, version);


--
-- Name: feedback feedback_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feedback
    ADD CONSTRAINT feedback_pkey PRIMARY KEY (agent, kind, source);


--
-- Name: freezes freezes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.freezes
    ADD CONSTRAINT freezes_pkey PRIMARY KEY (id);


--
-- Name: gateway gateway_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway
    ADD CONSTRAINT gateway_pkey PRIMARY KEY (did);


--
-- Name: idempotency idempotency_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (agent, tool, key_hash);


--
-- Name: identity_links identity_links_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identity_links
    ADD CONSTRAINT identity_links_pkey PRIMARY KEY (id);


--
-- Name: meters meters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.meters
    ADD CONSTRAINT meters_pkey PRIMARY KEY (meter);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);


--
-- Name: nonces nonces_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.nonces
    ADD CONSTRAINT nonces_pkey PRIMARY KEY (agent, nonce);


--
-- Name: oauth_access_tokens oauth_access_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oauth_access_tokens
    ADD CONSTRAINT oauth_access_tokens_pkey PRIMARY KEY (token_hash);


--
-- Name: oauth_grants oauth_grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oauth_grants
    ADD CONSTRAINT oauth_grants_pkey PRIMARY KEY (id);


--
-- Name: oidc_keys oidc_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_keys
    ADD CONSTRAINT oidc_keys_pkey PRIMARY KEY (version);


--
-- Name: operators operators_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operators
    ADD CONSTRAINT operators_pkey PRIMARY KEY (did);


--
-- Name: particulars particulars_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.particulars
    ADD CONSTRAINT particulars_pkey PRIMARY KEY (at, decision_id);


--
-- Name: passkey_offers passkey_offers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkey_offers
    ADD CONSTRAINT passkey_offers_pkey PRIMARY KEY (sign_in);


--
-- Name: passkeys passkeys_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_id_key UNIQUE (id);


--
-- Name: passkeys passkeys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (code);


--
-- Name: payments payments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (decision_id);


--
-- Name: policy_tests policy_tests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_tests
    ADD CONSTRAINT policy_tests_pkey PRIMARY KEY (revision);


--
-- Name: probe probe_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.probe
    ADD CONSTRAINT probe_pkey PRIMARY KEY (id);


--
-- Name: redemptions redemptions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.redemptions
    ADD CONSTRAINT redemptions_pkey PRIMARY KEY (jti);


--
-- Name: refunds refunds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (counter, slot);


--
-- Name: relying_parties relying_parties_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relying_parties
    ADD CONSTRAINT relying_parties_pkey PRIMARY KEY (id);


--
-- Name: removed_passkeys removed_passkeys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.removed_passkeys
    ADD CONSTRAINT removed_passkeys_pkey PRIMARY KEY (code);


--
-- Name: retired_secrets retired_secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retired_secrets
    ADD CONSTRAINT retired_secrets_pkey PRIMARY KEY (version);


--
-- Name: revocations revocations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revocations
    ADD CONSTRAINT revocations_pkey PRIMARY KEY (subject, id, issuer);


--
-- Name: secrets secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (principal, name);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (sid);


--
-- Name: sign_ins sign_ins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (code_hash);


--
-- Name: sign_ins sign_ins_token_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_token_hash_key UNIQUE (token_hash);


--
-- Name: status_slots status_slots_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.status_slots
    ADD CONSTRAINT status_slots_pkey PRIMARY KEY (list, "position");


--
-- Name: tasks tasks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);


--
-- Name: token_keys token_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token_keys
    ADD CONSTRAINT token_keys_pkey PRIMARY KEY (kid);


--
-- Name: variants variants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.variants
    ADD CONSTRAINT variants_pkey PRIMARY KEY (subject, id);


--
-- Name: wallets wallets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.wallets
    ADD CONSTRAINT wallets_pkey PRIMARY KEY (address);


--
-- Name: api_answers_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX api_answers_by_age ON public.api_answers USING btree (created_at);


--
-- Name: api_answers_large; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX api_answers_large ON public.api_answers USING btree (large_for, decision_id) WHERE (large_for IS NOT NULL);


--
-- Name: approvals_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX approvals_by_agent ON public.approvals USING btree (agent, expires_at);


--
-- Name: approvals_by_principal; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX approvals_by_principal ON public.approvals USING btree (principal, decision_id);


--
-- Name: approvals_to_notify; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX approvals_to_notify ON public.approvals USING btree (notify_at) WHERE (notify_at IS NOT NULL);


--
-- Name: audit_by_decision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_decision ON public.audit USING btree (decision_id);


--
-- Name: audit_not_allowed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_not_allowed ON public.audit USING btree (decision, "position") WHERE (decision <> 'allow'::text);


--
-- Name: chain_transactions_by_purpose; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX chain_transactions_by_purpose ON public.chain_transactions USING btree (purpose, created_at);


--
-- Name: chain_transactions_by_sender; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX chain_transactions_by_sender ON public.chain_transactions USING btree (chain_id, sender, nonce);


--
-- Name: chain_transactions_open; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX chain_transactions_open ON public.chain_transactions USING btree (nonce) WHERE (state = 'sent'::text);


--
-- Name: credentials_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credentials_by_id ON public.credentials USING btree (id);


--
-- Name: credentials_by_parent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credentials_by_parent ON public.credentials USING btree (issuer, parent_id);


--
-- Name: directory_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX directory_by_owner ON public.directory_entries USING btree (owner, place);


--
-- Name: directory_watched; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX directory_watched ON public.directory_entries USING btree (refreshed_at) WHERE (reviewed_hash IS NOT NULL);


--
-- Name: feedback_queued; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX feedback_queued ON public.feedback USING btree (created_at) WHERE ((transaction_hash IS NULL) AND (failure IS NULL));


--
-- Name: links_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX links_by_agent ON public.identity_links USING btree (registry, agent) WHERE (removed_at IS NULL);


--
-- Name: links_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX links_by_id ON public.identity_links USING btree (registry, agent_id) WHERE (removed_at IS NULL);


--
-- Name: payments_held; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_held ON public.payments USING btree (chain_id, decision_id) WHERE (state = 'held'::text);


--
-- Name: relying_parties_by_did; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX relying_parties_by_did ON public.relying_parties USING btree (did) WHERE (removed_at IS NULL);


--
-- Name: secrets_by_origin; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX secrets_by_origin ON public.secrets USING btree (principal, origin);


--
-- Name: sessions_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_agent ON public.sessions USING btree (agent, state);


--
-- Name: status_slots_by_credential; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX status_slots_by_credential ON public.status_slots USING btree (subject, id);


--
-- Name: tasks_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tasks_by_agent ON public.tasks USING btree (agent, approval_id);


--
-- Name: token_keys_in_use; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX token_keys_in_use ON public.token_keys USING btree (audience) WHERE (retired_at IS NULL);


--
-- Name: wallets_by_principal; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX wallets_by_principal ON public.wallets USING btree (principal, chosen_at);


--
-- Name: sessions sessions_agent_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_agent_fkey FOREIGN KEY (agent) REFERENCES public.agents(did);


--
-- PostgreSQL database dump complete
--


