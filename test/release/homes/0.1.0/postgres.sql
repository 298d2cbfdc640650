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

INSERT INTO public.agents VALUES ('did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'trader', '726f6130d4528d8fe420236dbfc67013dadbbe347953103e4e71775f938ec510', '40c3e40a0e784af3ea8b13a2c9b96871', '\x0184733b150996015c37268809b8cd5a19e712d3c9b6201dcdf2d0e93791b4aac62b462a581f36cd88b3f4bb9cc763319740756baa3a8e419e0c4139d702e8208c7cc926bf0178c24e2f2aff0b61185111a5ab93717ab71f1f794c06529388f45b5e6ca3c3975b1945', 1798140622933, NULL, '4ntWndXaK08HRZyIn1g4Ug');
INSERT INTO public.agents VALUES ('did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'helper', '877df5db70b2c1619c6df3a04b7a3338030cc995f469a063415b928c601383aa', '2d9cf3a1e4e7171aed961afe8c19ff54', '\x017b2de59c42ed4c17faacd117fd2b5f91d3d6a713a6833139b6e4cf3196c6bf22b6dac9635b743ada9f43e7017461756f8e012005d253d563a22902c335a78065d7c3e495f1966709cb6a9f2eaf2a5c12b368e864f2799efca35e2ecbd6cb7005c5ec2d9a63ed3cb2', 1798140624088, NULL, 'QMTp6vbfMFul-kK5k7kDIA');
INSERT INTO public.agents VALUES ('did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', 'agent-1', '6dc9ddf747c15300827c622d865144dac7e93de9327f38fdcd0a50791ec67656', '4d8e0a9903b872fad62c263836a9f97a', '\x01ed08b61454ca27ccd06df585cc142aec87e3c69e88c8781bf5c2333330c027d0a269eea51fd32b46cdee7c8390f6e32574b3df6a6d6fe60f1074376d7aefb5ee924fccbb4aff5a944c7936e70a4c782aeada140d19728bb882f23ce7cdcafed987f1a0d89c461e42', 1798140627025, 1798140627061, 'vAP7lxhUtHqevyB1FNvuDQ');
INSERT INTO public.agents VALUES ('did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', 'agent-2', '4cd8104816ece52d821791eb3683fa1e0fdc75e62a84ee4560ee332835c0129c', 'ad256f1f1c1943a5070032bf00232d24', '\x01502735b32fabb2697be2aea6121bbbb8f5324b477e5aa2b2f8180bf263d1def36bb52cf44d0c0d360fc16a59383c8671ca3b7b487dd35a4c157b8f1be83a8df60fae5017e88864e9bb20d0b237264f18c8d3f0c8d91c41e0dfdc7cd3b2555d3e5cda4361958ea1cd', 1798140627038, NULL, 'Q2CnyWNWBTF1kFDbzVl2ew');
INSERT INTO public.agents VALUES ('did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', 'agent-3', '14881f1dd16ea599c603a784afb5eb1507e2b8c5cc782c898b7919c20641d4aa', 'aeb3e9b839ca29a61fa337d4e880f7e5', '\x018e7a9b1652b7216c5a0e1fe584609bfafd3d6631d7c247cae87c5d92aea24228b14c8cc3ba66db991eda556a9c56cb9c5c850b6b809226345b4e53bb466777c90b4a8dcc8e77d9c6256105436c501489830588b88ccfd8e1ab7efae4535067413ad7f308c03ae065', 1798140627050, NULL, 'I-FKYrjTI5uiMjJeG0hbCg');
INSERT INTO public.agents VALUES ('did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', 'signer', '5299175a338bd768d6784dd02b5202dbd63c0d404f8a3dccce706d349ef23ee9', '67380de9946c7b3e708a6bf42a2e4f2c', NULL, 1798140627075, NULL, 'vtNneODl3OPdYe4dpp5AEw');


--
-- Data for Name: api_answers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_answers VALUES ('01a2a988-88e2-7734-ae75-83df216b6ec2', '\x01ea2ff2c7f38b4fd5cf029048cedd066b77ca02e6d53026c14935851009c69a1dbb010a6b73488f9d7d0c01b7a099c6d4675bb2ff64390e6c196f2f274e5ca38fae8316d2956ed5eccd861adbc196c3dff86258af723963da40f00ed46b5670bde5f961c93bc590934c4b2ed579e1925d08d0eb2bcec708dde1f87534c276c564db2634502392c65eee908b93e75c5332fc474c444aa1767fbc66d3299ac05d7f9f2daa0b87a282343f676fe2368979999a2233e2e8591bcd54d03dc5dceeb87583f2d974270c5b3a2a808e8ea5', NULL, 1798140627181);


--
-- Data for Name: approvals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.approvals VALUES ('01a2a988-8bb7-7eae-ae26-90d92aafd33a', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 'feff8df7549c651463407c4fc376d36b9a48296b4aabed438116cdd78eb7893e', '\x014bd65851d5e43a11f1bcbd5d0c082611aa7d28f4937f9ff546bb1865acce96f5e925b5255b495df2ed4beb8b11ea8ea6c7a258182f2d97909f50f82deb61077461974b7973cd24a95d7acc9429c6d556c94cc546c3789b570ce64edea8e9e23061ac7be0097045dae169046d750747754bd0bed5379b3be5088f8fea70bf82d4eaf9b62523d9d85e0959c22e182284eccd545805693b21935c3b6d6a3d5fbab8d09675b618b1e790132ea4fcc74964b5889ad6e732a42b7828208cda8b6a2fd57f3ca7a85a54b5919a3d33ecf1e2315f0b98fe60ff8d9ec0aa2216bd36090e7f7aa0914851dd6ffed29df34ba2f8315ab787e530bcc51e9481debba73de487d6e6f98e6cbcd1b478f323a9728c04c20e064461256a010e7b0f8742f06e91898253f2e62f745791ba173dca45b260573d290990d127521d97d8bdd97a8f5f6f70ac3485d1b54d82f4a3fd0e3be35e7efa362feb67ba2f50dc692c2f9f8d8c519661b312e2b32508f30203658c320c3e6f0ccf27460ab21d343828a0303c3456c0dabce9c0bce4a75464aa217d37a6c0ad263c4e8cded947d9d5e30a3fd7af9be28f7b85ebccf33bae534c5ecdd223be405c1c3aaf51cf2a34ae6ed82bbe28e908f0ad86dd5789810d27b2a3bceec9782c56af217a3cd8d337a8fba59f6ccd48a880ea66b39c653076223d2d13e04297677e8cda3be24f352cf2d74c493b3b0180c3535f8ce8dec3266f5eb3037c1d0d6231fffb4801968c6e428ac6bd061c4347729469e3116fb6e23715eeb985ff6f4d7e261c7bcdb6a0b22bd6a5fe140a9f2b2e041855beeb8dac87f8bace62a63bba658c25aec3c5e72e77da44090b816009484e0ce0d73538095f11bda58da8ba065ddaa2f4272a54c83a7cb5e14e063e6e7decc9afd9c6acd79c658952083df1b3117904c4a8f6428e43c2a4a1648a99f3c1089b66fc54df52ac2137248d49f5cc49710a9f2fbc696273d74d86733e4ecbba501379258e31f602d45a346c2bdd85aa62d29e0c97d0ab6e14a0d881a3c5dfc72f96e39c4bade46a955c513c28578ed3f60529ba2fe6013d409a42bfbdb927ac8144b46e7f41f7a5890e77ec5c9529d5b93b0cbdd83a00978d4f9ba84388a0a41549f942cbebb46a88ab4e07c01d20838a15b6c804fd753859b2f60b86ad029d54f51a2f2412e8a2d40b8a94b24684553760f301c7bef796c45142665d72ad5b6c42dc419758ff8d4b9839a1a333cf3a09f78facb5f92fcaca5ecc6b07cb2d3481e0b9bfe7121a6c70cb6b9e097da6e24a761669020a4bf6f24ecef3ae', 'pending', 1798140627895, 1798144227000, NULL, 0, '2lymFRa5m0afiBAXodmhMw');


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit VALUES (0, 1798140621782, NULL, NULL, NULL, '{"index":0,"time":"2026-12-24T19:30:21.782Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"init","details":{"gateway_did":"did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg","principal_did":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","kid":"k4.pid.NL7xRcKWmXjewOWvBOxTUbh7inn85IX8LqzbjbX9BLv2"}}');
INSERT INTO public.audit VALUES (1, 1798140622933, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":1,"time":"2026-12-24T19:30:22.933Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"name":"trader"}}');
INSERT INTO public.audit VALUES (2, 1798140623093, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":2,"time":"2026-12-24T19:30:23.093Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"bb5c638b98ce1edf7a4610d2c04db7400f37af3ca173c129ca3a826dc77ac786"}}');
INSERT INTO public.audit VALUES (3, 1798140623193, NULL, NULL, NULL, '{"index":3,"time":"2026-12-24T19:30:23.193Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"wallet.create","details":{"address":"0x5271ed2214f1e5fe84eda6465d4b6f100ca3a3b4","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","imported":false}}');
INSERT INTO public.audit VALUES (4, 1798140623464, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-7a68-729d-a633-716bc94b563f', '{"index":4,"time":"2026-12-24T19:30:23.464Z","type":"decision","decision_id":"01a2a988-7a68-729d-a633-716bc94b563f","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"pay","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"pay","target":"eip155:31337:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"0.25","params_hash":"d0b0c8a4fddc90e325b0586e3a75f1dbb1877122394799b16d71e82fa6201872","omits":["params"],"seller":{"url":"https://seller.example/data","proven":false},"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:39621 queue:14157 authenticate:658 verify:198865 queue:319 authenticate:149 delegation:2363 policy:10251 charge:2247 release:13741"}');
INSERT INTO public.audit VALUES (5, 1798140623529, NULL, NULL, NULL, '{"index":5,"time":"2026-12-24T19:30:23.529Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"relying_party.add","details":{"name":"shop","did":"did:key:z6MkimrbyoR3qux6KiJhTue3LzRUzAsoi2gFraS1QEYEVF5f","audiences":["eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"]}}');
INSERT INTO public.audit VALUES (6, 1798140623595, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":6,"time":"2026-12-24T19:30:23.595Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"reputation.link","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"agent_registry":"eip155:31337:0xa382089c08967ee0f03d283686c3f8098e008c50","agent_id":0,"controller":"0x5f90dc4fd22de55b3ed8087d9c096f1f2106d567","proof":"signature"}}');
INSERT INTO public.audit VALUES (7, 1798140623600, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-7af0-7f13-bce1-8b506211c038', '{"index":7,"time":"2026-12-24T19:30:23.600Z","type":"decision","decision_id":"01a2a988-7af0-7f13-bce1-8b506211c038","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"1","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:2436 queue:323 authenticate:111 delegation:200 policy:682 charge:247 release:1790"}');
INSERT INTO public.audit VALUES (8, 1798140623651, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":8,"time":"2026-12-24T19:30:23.651Z","type":"outcome","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"decision_id":"01a2a988-7af0-7f13-bce1-8b506211c038","outcome":"success","relying_party":"did:key:z6MkimrbyoR3qux6KiJhTue3LzRUzAsoi2gFraS1QEYEVF5f","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa2ltcmJ5b1IzcXV4NktpSmhUdWUzTHpSVXpBc29pMmdGcmFTMVFFWUVWRjVmI3o2TWtpbXJieW9SM3F1eDZLaUpoVHVlM0x6UlV6QXNvaTJnRnJhUzFRRVlFVkY1ZiIsInR5cCI6InRydXN0LWdhdGV3YXktb3V0Y29tZStqd3QifQ.eyJpc3MiOiJkaWQ6a2V5Ono2TWtpbXJieW9SM3F1eDZLaUpoVHVlM0x6UlV6QXNvaTJnRnJhUzFRRVlFVkY1ZiIsImF1ZCI6ImRpZDprZXk6ejZNa2tKSDZhVzJGd2VCRlhqWTZwNjVCbWlWclJDaHk0Tk1EOFBXZWJNOFg1dlRnIiwiZGVjaXNpb25faWQiOiIwMWEyYTk4OC03YWYwLTdmMTMtYmNlMS04YjUwNjIxMWMwMzgiLCJvdXRjb21lIjoic3VjY2VzcyJ9.cTcV9jGwJRbfkle2H4LvyjZ67mEOV3oK_Z4kNjfC9nPuA6av1bKngU8_8GEgGEZtFCbaCe3AzXzU1yQTVxvNAA"}}');
INSERT INTO public.audit VALUES (9, 1798140623725, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":9,"time":"2026-12-24T19:30:23.725Z","type":"feedback","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"kind":"outcome","source":"01a2a988-7af0-7f13-bce1-8b506211c038","agent_id":0,"transaction":"0xc755a1af9e43212a2c969a36ccc945cc977cbea4ab54035245b3dd0c69a71968"}}');
INSERT INTO public.audit VALUES (10, 1798140624078, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":10,"time":"2026-12-24T19:30:24.078Z","type":"payment","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"decision_id":"01a2a988-7a68-729d-a633-716bc94b563f","state":"expired","transaction":null}}');
INSERT INTO public.audit VALUES (11, 1798140624088, 'did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', NULL, NULL, '{"index":11,"time":"2026-12-24T19:30:24.088Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","details":{"name":"helper"}}');
INSERT INTO public.audit VALUES (12, 1798140624098, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":12,"time":"2026-12-24T19:30:24.098Z","type":"sub_delegation","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"credential_id":"urn:uuid:5df933d1-9065-4795-81e5-686d324fe6de","to":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","parent":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","digest":"5b7c42210f8e9c951b711ced4a63060de1f47d881e7297a4867b54fd589b1617"}}');
INSERT INTO public.audit VALUES (13, 1798140624738, NULL, NULL, NULL, '{"index":13,"time":"2026-12-24T19:30:24.738Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"status.reserve","details":{"credential_id":"urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64","list":"https://gateway.example/v1/status/1","index":120609}}');
INSERT INTO public.audit VALUES (14, 1798140625646, 'did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', NULL, NULL, '{"index":14,"time":"2026-12-24T19:30:25.646Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","details":{"credential_id":"urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"f60f414f6b34a97d180dec74e54ba07c13838aa2ee176a08aaa5e2bf292e65fa"}}');
INSERT INTO public.audit VALUES (15, 1798140626589, 'did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', NULL, NULL, '{"index":15,"time":"2026-12-24T19:30:26.589Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","details":{"credential_id":"urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64","variant_issuer":"did:key:zUC7GDPCSrG6tJgxxwYZkcTMY9F1UwnwEVSnc7pkwJ9pBXdTyEF6T72Xj3oFftiibqtXX6XMnTcc9ivze7K1vQApwKmTiZbXzkN5BQMw9Ds1yTyJBjgPv2gseRGmdzMrP6B45Qm","subject":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","digest":"7a4af835cf96b23948d1c7c89d15dcb04cfe25898bf596b0eb4899f3a6b3a3d0"}}');
INSERT INTO public.audit VALUES (16, 1798140627025, 'did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', NULL, NULL, '{"index":16,"time":"2026-12-24T19:30:27.025Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz","details":{"name":"agent-1"}}');
INSERT INTO public.audit VALUES (17, 1798140627034, 'did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', NULL, NULL, '{"index":17,"time":"2026-12-24T19:30:27.034Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz","details":{"credential_id":"urn:uuid:92dc1972-58e8-4f76-988a-f4821c3e8640","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"121439531f4a1a3342f4040b5edd05b3b59a0ea01a66da680c36af57cc53e507"}}');
INSERT INTO public.audit VALUES (18, 1798140627038, 'did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', NULL, NULL, '{"index":18,"time":"2026-12-24T19:30:27.038Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","details":{"name":"agent-2"}}');
INSERT INTO public.audit VALUES (19, 1798140627046, 'did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', NULL, NULL, '{"index":19,"time":"2026-12-24T19:30:27.046Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","details":{"credential_id":"urn:uuid:075de5bc-2f29-47f9-be50-fa8e55bbdab7","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"79551232615b269c33918c7324f3023bee0b011e3a3728aa251d40f5ede1354d"}}');
INSERT INTO public.audit VALUES (20, 1798140627050, 'did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', NULL, NULL, '{"index":20,"time":"2026-12-24T19:30:27.050Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H","details":{"name":"agent-3"}}');
INSERT INTO public.audit VALUES (21, 1798140627057, 'did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', NULL, NULL, '{"index":21,"time":"2026-12-24T19:30:27.057Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H","details":{"credential_id":"urn:uuid:8ed6c373-4e14-45ee-8bd3-8640c06fdb44","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"59a703b1ffebf378a5146b2c7c7c6127c9e6209e9a6fc3c19a999839283e1034"}}');
INSERT INTO public.audit VALUES (22, 1798140627061, 'did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', NULL, NULL, '{"index":22,"time":"2026-12-24T19:30:27.061Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.revoke","agent":"did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz","details":{"name":"agent-1"}}');
INSERT INTO public.audit VALUES (23, 1798140627066, 'did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', NULL, NULL, '{"index":23,"time":"2026-12-24T19:30:27.066Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"freeze","agent":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","details":{"name":"agent-2"}}');
INSERT INTO public.audit VALUES (24, 1798140627070, 'did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', NULL, NULL, '{"index":24,"time":"2026-12-24T19:30:27.070Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.revoke","agent":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H","details":{"credential_id":"urn:uuid:8ed6c373-4e14-45ee-8bd3-8640c06fdb44","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H"}}');
INSERT INTO public.audit VALUES (25, 1798140627075, 'did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', NULL, NULL, '{"index":25,"time":"2026-12-24T19:30:27.075Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"agent.add","agent":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","details":{"name":"signer"}}');
INSERT INTO public.audit VALUES (26, 1798140627087, 'did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', NULL, NULL, '{"index":26,"time":"2026-12-24T19:30:27.087Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"credential.add","agent":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","details":{"credential_id":"urn:uuid:da9b1cb5-f54c-4bab-9c0e-8183e28656b8","issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","subject":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","types":["VerifiableCredential","AgentDelegationCredential"],"digest":"a1eff5c79717a8b381ca8c15257c672b5d221475c9a461b86285bb878b299693"}}');
INSERT INTO public.audit VALUES (27, 1798140627098, 'did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', 'allow', '01a2a988-889a-720d-86d5-44fadedc7b54', '{"index":27,"time":"2026-12-24T19:30:27.098Z","type":"decision","decision_id":"01a2a988-889a-720d-86d5-44fadedc7b54","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","agent_name":"signer","sid":"67380de9946c7b3e708a6bf42a2e4f2c","signed_by":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC#z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:da9b1cb5-f54c-4bab-9c0e-8183e28656b8","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:8334 queue:209 authenticate:346 delegation:369 policy:439 charge:229 release:437"}');
INSERT INTO public.audit VALUES (28, 1798140627121, NULL, NULL, NULL, '{"index":28,"time":"2026-12-24T19:30:27.121Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"directory.add","details":{"id":"default/weather","version":1,"hash":"d3605a9ea596a639431ae41fa2dc7ccc1efc7dd89df9e824a2453b4f6d847c93","outcome":"added","proofs":{}}}');
INSERT INTO public.audit VALUES (29, 1798140627132, NULL, NULL, NULL, '{"index":29,"time":"2026-12-24T19:30:27.132Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"directory.add","details":{"id":"default/weather","version":2,"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd","outcome":"changed","proofs":{}}}');
INSERT INTO public.audit VALUES (30, 1798140627138, NULL, NULL, NULL, '{"index":30,"time":"2026-12-24T19:30:27.138Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"directory.review","details":{"id":"default/weather","version":2,"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd"}}');
INSERT INTO public.audit VALUES (31, 1798140627150, NULL, NULL, NULL, '{"index":31,"time":"2026-12-24T19:30:27.150Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"secret.set","details":{"name":"api","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","origin":"http://127.0.0.1:37627","sent_as":"header"}}');
INSERT INTO public.audit VALUES (32, 1798140627155, NULL, NULL, NULL, '{"index":32,"time":"2026-12-24T19:30:27.155Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"secret.rotate","details":{"name":"api","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","origin":"http://127.0.0.1:37627","sent_as":"header"}}');
INSERT INTO public.audit VALUES (33, 1798140627170, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-88e2-7734-ae75-83df216b6ec2', '{"index":33,"time":"2026-12-24T19:30:27.170Z","type":"decision","decision_id":"01a2a988-88e2-7734-ae75-83df216b6ec2","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"call_api","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"call_api","target":"http://127.0.0.1:37627/orders","method":"GET","value_usd":"0","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:7808 queue:185 authenticate:269 delegation:667 policy:443 charge:316 verify:2876 queue:230 authenticate:174 delegation:462 policy:586 charge:482 release:737"}');
INSERT INTO public.audit VALUES (34, 1798140627181, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":34,"time":"2026-12-24T19:30:27.181Z","type":"api_call","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"decision_id":"01a2a988-88e2-7734-ae75-83df216b6ec2","status":200,"secrets":["api"],"requests":1,"request_bytes":0,"response_bytes":2}}');
INSERT INTO public.audit VALUES (35, 1798140627192, NULL, NULL, NULL, '{"index":35,"time":"2026-12-24T19:30:27.192Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"console.open","details":{"sign_in":"8b608ff5485c"}}');
INSERT INTO public.audit VALUES (36, 1798140627195, NULL, NULL, NULL, '{"index":36,"time":"2026-12-24T19:30:27.195Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"8b608ff5485c"}}');
INSERT INTO public.audit VALUES (37, 1798140627217, NULL, NULL, NULL, '{"index":37,"time":"2026-12-24T19:30:27.217Z","type":"passkey_enrolled","details":{"passkey":"0GQ6-FRVQ-TV5Z-FD9J-P1YG","name":"Phone","origin":"https://gateway.example","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa3BuVWJKUE1EVnc2OFpuUVBVRHIzeXQxV0xucWE0cDRybkQyV3BxYzUzZ2RII3o2TWtwblViSlBNRFZ3NjhablFQVURyM3l0MVdMbnFhNHA0cm5EMldwcWM1M2dkSCIsInR5cCI6InRydXN0LWdhdGV3YXktcHJpbmNpcGFsK2p3dCJ9.eyJpc3MiOiJkaWQ6a2V5Ono2TWtwblViSlBNRFZ3NjhablFQVURyM3l0MVdMbnFhNHA0cm5EMldwcWM1M2dkSCIsImF1ZCI6ImRpZDprZXk6ejZNa2tKSDZhVzJGd2VCRlhqWTZwNjVCbWlWclJDaHk0Tk1EOFBXZWJNOFg1dlRnIiwiaWF0IjoxNzk4MTQwNjI3LCJqdGkiOiI4ZjIwODE3My0xZjAzLTQwNTgtYjhjOC1lOGY5NTFkMjc0OTkiLCJ0b29sIjoicGFzc2tleS5lbnJvbCIsImFyZ3NfaGFzaCI6ImU1YmFhN2JiNzNkY2NmZGFlY2Q0YWMzYzlhNDRmZmI0MTEyOTI1NTk3NWYwMmU0OTZjNDIwZmQ2MDMzZjUyYzgifQ.RjvZbbY4DDKT5kq6cITY7FiIG7yv-7MCD6s6B_Ceo_gpD445gBq9H-5HEFW8rYmU8c-AIdlyr_Ro8fVg1yGDBA"}}');
INSERT INTO public.audit VALUES (38, 1798140627221, NULL, NULL, NULL, '{"index":38,"time":"2026-12-24T19:30:27.221Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"console.open","details":{"sign_in":"efe141a4f654"}}');
INSERT INTO public.audit VALUES (39, 1798140627223, NULL, NULL, NULL, '{"index":39,"time":"2026-12-24T19:30:27.223Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"efe141a4f654"}}');
INSERT INTO public.audit VALUES (40, 1798140627230, NULL, NULL, NULL, '{"index":40,"time":"2026-12-24T19:30:27.230Z","type":"passkey_enrolled","details":{"passkey":"H7Y1-KT6Z-AZE4-EACH-DPNC","name":"Phone","origin":"https://gateway.example","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","signature":"eyJhbGciOiJFZERTQSIsImtpZCI6ImRpZDprZXk6ejZNa3BuVWJKUE1EVnc2OFpuUVBVRHIzeXQxV0xucWE0cDRybkQyV3BxYzUzZ2RII3o2TWtwblViSlBNRFZ3NjhablFQVURyM3l0MVdMbnFhNHA0cm5EMldwcWM1M2dkSCIsInR5cCI6InRydXN0LWdhdGV3YXktcHJpbmNpcGFsK2p3dCJ9.eyJpc3MiOiJkaWQ6a2V5Ono2TWtwblViSlBNRFZ3NjhablFQVURyM3l0MVdMbnFhNHA0cm5EMldwcWM1M2dkSCIsImF1ZCI6ImRpZDprZXk6ejZNa2tKSDZhVzJGd2VCRlhqWTZwNjVCbWlWclJDaHk0Tk1EOFBXZWJNOFg1dlRnIiwiaWF0IjoxNzk4MTQwNjI3LCJqdGkiOiI4ZDdmZWQzOC0wYWQzLTQzZGItYmU1Zi1kMmIyMmFkYWVkMzUiLCJ0b29sIjoicGFzc2tleS5lbnJvbCIsImFyZ3NfaGFzaCI6ImI1NjA2ZDI5NWNiMzY4M2FhMTZlZmVmOGY4MTM5NTU1Zjc5ZjU4NzViN2RkZTc1MjcwMTllNmQxNjZkYWYxNDMifQ.V9w8Ycetok273KYMH0nWVAlNTYNvNzum67swOzKSUy7u0xu9g1mngguGbJyR_1uVq9p4jPy7gibK5yifO9zRCA"}}');
INSERT INTO public.audit VALUES (41, 1798140627232, NULL, NULL, NULL, '{"index":41,"time":"2026-12-24T19:30:27.232Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"passkey.remove","details":{"passkey":"H7Y1-KT6Z-AZE4-EACH-DPNC","name":"Phone","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH"}}');
INSERT INTO public.audit VALUES (42, 1798140627235, NULL, NULL, NULL, '{"index":42,"time":"2026-12-24T19:30:27.235Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"console.open","details":{"sign_in":"91b58f986c8a"}}');
INSERT INTO public.audit VALUES (43, 1798140627237, NULL, NULL, NULL, '{"index":43,"time":"2026-12-24T19:30:27.237Z","type":"operator","operator":"console","operation":"console.enter","details":{"sign_in":"91b58f986c8a"}}');
INSERT INTO public.audit VALUES (44, 1798140627693, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-8aed-7e32-97ec-7d77dc6a5953', '{"index":44,"time":"2026-12-24T19:30:27.693Z","type":"decision","decision_id":"01a2a988-8aed-7e32-97ec-7d77dc6a5953","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"present_credentials","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"present","target":"https://shop.example/","value_usd":"0","params_hash":"71375f514860ae4a984577041f98e0733e1462993f39d98bd58286f43499e87b","omits":["params"],"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:17059 queue:212 authenticate:160 delegation:1827 policy:520 charge:377 release:1311"}');
INSERT INTO public.audit VALUES (45, 1798140627693, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":45,"time":"2026-12-24T19:30:27.693Z","type":"presentation","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"event":"disclosed","decision_id":"01a2a988-8aed-7e32-97ec-7d77dc6a5953","verifier":"shop","credentials":[]}}');
INSERT INTO public.audit VALUES (46, 1798140627745, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":46,"time":"2026-12-24T19:30:27.745Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"oauth.approve","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"name":"trader","grant_id":"oauth-5cb1bd96014c67b2","consent":{"gateway":"did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg","grant_id":"oauth-5cb1bd96014c67b2","client":{"name":"Notes"},"redirect_uri":"https://client.example/callback","resource":"https://gateway.example/mcp","expires_at":"2026-12-24T19:40:27Z","client_key":"b9f6b5dec51fa86faa60c77025bc90fb1363f39cac79543c3fddf9981dd5104a","code_challenge":"1vtMT962XM9Men-C5hj6GoFN6tPCOdBNjYbey0JnXuY","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39"}}}');
INSERT INTO public.audit VALUES (47, 1798140627763, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":47,"time":"2026-12-24T19:30:27.763Z","type":"oauth_tokens","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"name":"trader","grant_id":"oauth-5cb1bd96014c67b2","generation":1}}');
INSERT INTO public.audit VALUES (48, 1798140627771, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-8b3b-7401-98a7-066c7636328c', '{"index":48,"time":"2026-12-24T19:30:27.771Z","type":"decision","decision_id":"01a2a988-8b3b-7401-98a7-066c7636328c","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"5b36be2b8db12291d36893a38851302cd1f0dc4920352fa3c1328afd3732c0db","omits":["params"],"policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:495 queue:907 authenticate:119 delegation:293 policy:557 charge:284 release:291"}');
INSERT INTO public.audit VALUES (49, 1798140627794, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', NULL, NULL, '{"index":49,"time":"2026-12-24T19:30:27.794Z","type":"redemption","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","details":{"decision_id":"01a2a988-8b3b-7401-98a7-066c7636328c","audience":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"}}');
INSERT INTO public.audit VALUES (50, 1798140627799, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'allow', '01a2a988-8b57-77a3-b2d9-58ae069795b6', '{"index":50,"time":"2026-12-24T19:30:27.799Z","type":"decision","decision_id":"01a2a988-8b57-77a3-b2d9-58ae069795b6","decision":"allow","reasons":[{"code":"allowed_by_rule","message":"Allowed by rule \"all\".","rule":"all"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:440 queue:852 authenticate:2762 delegation:509 policy:379 charge:245 release:419"}');
INSERT INTO public.audit VALUES (51, 1798140627808, NULL, NULL, NULL, '{"index":51,"time":"2026-12-24T19:30:27.808Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"keys.rotate","details":{"kid":"k4.pid.5bY0ZgZ_BtXZ5iaFU2MWSHUmLESZFQIQzNChOXXld7fo","revoke":false}}');
INSERT INTO public.audit VALUES (52, 1798140627812, NULL, NULL, NULL, '{"index":52,"time":"2026-12-24T19:30:27.812Z","type":"operator","operator":"did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw","operation":"keys.share","details":{"kid":"k4.lid.VP1QpFc2w5PEKlw9Z3kpkRb3jxoU6HeHTggDQ2HQcrwV","audience":"https://shop.example","revoke":false}}');
INSERT INTO public.audit VALUES (53, 1798140627895, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'pending', '01a2a988-8bb7-7eae-ae26-90d92aafd33a', '{"index":53,"time":"2026-12-24T19:30:27.895Z","type":"decision","decision_id":"01a2a988-8bb7-7eae-ae26-90d92aafd33a","decision":"pending","reasons":[{"code":"approval_required","message":"Rule \"ask-above-750\" needs a person''s approval. Nothing was granted: do not act. Tell the person you act for, and once they have answered, repeat this request with its decision_id.","rule":"ask-above-750"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"swap","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"800","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:3726 queue:1207 authenticate:563 delegation:1917 policy:6042"}');
INSERT INTO public.audit VALUES (54, 1798140627940, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be4-7b23-9dd1-1f4571d1444a', '{"index":54,"time":"2026-12-24T19:30:27.940Z","type":"decision","decision_id":"01a2a988-8be4-7b23-9dd1-1f4571d1444a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4822 queue:6778 authenticate:124 delegation:416 policy:410"}');
INSERT INTO public.audit VALUES (55, 1798140627942, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be6-7bc3-876c-24923f2e076b', '{"index":55,"time":"2026-12-24T19:30:27.942Z","type":"decision","decision_id":"01a2a988-8be6-7bc3-876c-24923f2e076b","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4727 queue:8108 authenticate:124 delegation:211 policy:411"}');
INSERT INTO public.audit VALUES (56, 1798140627943, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be7-7a89-8724-64b438d8b1af', '{"index":56,"time":"2026-12-24T19:30:27.943Z","type":"decision","decision_id":"01a2a988-8be7-7a89-8724-64b438d8b1af","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4699 queue:9152 authenticate:94 delegation:232 policy:282"}');
INSERT INTO public.audit VALUES (57, 1798140627944, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be8-7236-a604-6876007cd723', '{"index":57,"time":"2026-12-24T19:30:27.944Z","type":"decision","decision_id":"01a2a988-8be8-7236-a604-6876007cd723","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4826 queue:9861 authenticate:99 delegation:162 policy:314"}');
INSERT INTO public.audit VALUES (58, 1798140627945, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be9-722b-b2ab-1f7a97ce1bdd', '{"index":58,"time":"2026-12-24T19:30:27.945Z","type":"decision","decision_id":"01a2a988-8be9-722b-b2ab-1f7a97ce1bdd","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4877 queue:10522 authenticate:71 delegation:149 policy:322"}');
INSERT INTO public.audit VALUES (59, 1798140627945, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8be9-7445-8e59-1360ace0480a', '{"index":59,"time":"2026-12-24T19:30:27.945Z","type":"decision","decision_id":"01a2a988-8be9-7445-8e59-1360ace0480a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4845 queue:11150 authenticate:79 delegation:140 policy:467"}');
INSERT INTO public.audit VALUES (60, 1798140627946, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bea-7d3e-90cc-e8bdca8d465c', '{"index":60,"time":"2026-12-24T19:30:27.946Z","type":"decision","decision_id":"01a2a988-8bea-7d3e-90cc-e8bdca8d465c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4873 queue:12042 authenticate:231 delegation:210 policy:264"}');
INSERT INTO public.audit VALUES (61, 1798140627947, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8beb-7a64-8aaf-11117f114369', '{"index":61,"time":"2026-12-24T19:30:27.947Z","type":"decision","decision_id":"01a2a988-8beb-7a64-8aaf-11117f114369","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4880 queue:12849 authenticate:93 delegation:155 policy:166"}');
INSERT INTO public.audit VALUES (62, 1798140627948, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bec-7bbc-911b-12cf2455f7e0', '{"index":62,"time":"2026-12-24T19:30:27.948Z","type":"decision","decision_id":"01a2a988-8bec-7bbc-911b-12cf2455f7e0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4846 queue:13269 authenticate:70 delegation:152 policy:252"}');
INSERT INTO public.audit VALUES (63, 1798140627948, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bec-7cb3-b658-eb8cbd62dd72', '{"index":63,"time":"2026-12-24T19:30:27.948Z","type":"decision","decision_id":"01a2a988-8bec-7cb3-b658-eb8cbd62dd72","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4855 queue:13813 authenticate:60 delegation:249 policy:181"}');
INSERT INTO public.audit VALUES (64, 1798140627949, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bed-7ab6-bde9-c837676a1334', '{"index":64,"time":"2026-12-24T19:30:27.949Z","type":"decision","decision_id":"01a2a988-8bed-7ab6-bde9-c837676a1334","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4871 queue:14524 authenticate:63 delegation:134 policy:175"}');
INSERT INTO public.audit VALUES (65, 1798140627950, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bee-769b-aca2-8f0e8c62dbdc', '{"index":65,"time":"2026-12-24T19:30:27.950Z","type":"decision","decision_id":"01a2a988-8bee-769b-aca2-8f0e8c62dbdc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:4889 queue:14961 authenticate:63 delegation:112 policy:166"}');
INSERT INTO public.audit VALUES (66, 1798140627950, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bee-7ef6-8a4c-93773e201e37', '{"index":66,"time":"2026-12-24T19:30:27.950Z","type":"decision","decision_id":"01a2a988-8bee-7ef6-8a4c-93773e201e37","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5003 queue:15271 authenticate:54 delegation:146 policy:154"}');
INSERT INTO public.audit VALUES (67, 1798140627951, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bef-7e51-bc58-cf1717205657', '{"index":67,"time":"2026-12-24T19:30:27.951Z","type":"decision","decision_id":"01a2a988-8bef-7e51-bc58-cf1717205657","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5032 queue:15662 authenticate:51 delegation:118 policy:142"}');
INSERT INTO public.audit VALUES (68, 1798140627951, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bef-7728-84b6-f63832ef1370', '{"index":68,"time":"2026-12-24T19:30:27.951Z","type":"decision","decision_id":"01a2a988-8bef-7728-84b6-f63832ef1370","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5057 queue:16077 authenticate:61 delegation:157 policy:162"}');
INSERT INTO public.audit VALUES (69, 1798140627951, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bef-7b4c-8129-857ebc6d0f24', '{"index":69,"time":"2026-12-24T19:30:27.951Z","type":"decision","decision_id":"01a2a988-8bef-7b4c-8129-857ebc6d0f24","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5091 queue:16500 authenticate:55 delegation:264 policy:174"}');
INSERT INTO public.audit VALUES (70, 1798140627952, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf0-7302-a224-1c1ffa9485f9', '{"index":70,"time":"2026-12-24T19:30:27.952Z","type":"decision","decision_id":"01a2a988-8bf0-7302-a224-1c1ffa9485f9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5097 queue:17066 authenticate:65 delegation:138 policy:151"}');
INSERT INTO public.audit VALUES (71, 1798140627953, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf1-730f-abf4-5cb191018287', '{"index":71,"time":"2026-12-24T19:30:27.953Z","type":"decision","decision_id":"01a2a988-8bf1-730f-abf4-5cb191018287","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5031 queue:17461 authenticate:51 delegation:115 policy:140"}');
INSERT INTO public.audit VALUES (72, 1798140627953, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf1-7d95-a987-80fbccdbb53e', '{"index":72,"time":"2026-12-24T19:30:27.953Z","type":"decision","decision_id":"01a2a988-8bf1-7d95-a987-80fbccdbb53e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5013 queue:17864 authenticate:58 delegation:124 policy:142"}');
INSERT INTO public.audit VALUES (73, 1798140627953, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf1-7319-b59d-c66cec2122eb', '{"index":73,"time":"2026-12-24T19:30:27.953Z","type":"decision","decision_id":"01a2a988-8bf1-7319-b59d-c66cec2122eb","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5051 queue:18212 authenticate:50 delegation:109 policy:130"}');
INSERT INTO public.audit VALUES (74, 1798140627954, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf2-7aa2-a596-a4557c16876b', '{"index":74,"time":"2026-12-24T19:30:27.954Z","type":"decision","decision_id":"01a2a988-8bf2-7aa2-a596-a4557c16876b","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5073 queue:18549 authenticate:47 delegation:138 policy:150"}');
INSERT INTO public.audit VALUES (75, 1798140627954, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf2-7c50-9cd7-21b100472d35', '{"index":75,"time":"2026-12-24T19:30:27.954Z","type":"decision","decision_id":"01a2a988-8bf2-7c50-9cd7-21b100472d35","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5344 queue:18686 authenticate:54 delegation:107 policy:132"}');
INSERT INTO public.audit VALUES (76, 1798140627955, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf3-7179-805f-ccc43e85151c', '{"index":76,"time":"2026-12-24T19:30:27.955Z","type":"decision","decision_id":"01a2a988-8bf3-7179-805f-ccc43e85151c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5442 queue:18969 authenticate:65 delegation:125 policy:183"}');
INSERT INTO public.audit VALUES (77, 1798140627955, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf3-7d1a-be48-f7969a3dabee', '{"index":77,"time":"2026-12-24T19:30:27.955Z","type":"decision","decision_id":"01a2a988-8bf3-7d1a-be48-f7969a3dabee","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5462 queue:19407 authenticate:76 delegation:110 policy:139"}');
INSERT INTO public.audit VALUES (78, 1798140627956, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf4-70f1-b3dc-a86f2dc228e9', '{"index":78,"time":"2026-12-24T19:30:27.956Z","type":"decision","decision_id":"01a2a988-8bf4-70f1-b3dc-a86f2dc228e9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5471 queue:19807 authenticate:49 delegation:100 policy:146"}');
INSERT INTO public.audit VALUES (79, 1798140627956, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf4-7a88-9247-0afb6b2db88e', '{"index":79,"time":"2026-12-24T19:30:27.956Z","type":"decision","decision_id":"01a2a988-8bf4-7a88-9247-0afb6b2db88e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5477 queue:20219 authenticate:67 delegation:259 policy:194"}');
INSERT INTO public.audit VALUES (80, 1798140627957, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf5-78fe-bee1-1d879a4f3241', '{"index":80,"time":"2026-12-24T19:30:27.957Z","type":"decision","decision_id":"01a2a988-8bf5-78fe-bee1-1d879a4f3241","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5485 queue:20887 authenticate:69 delegation:160 policy:178"}');
INSERT INTO public.audit VALUES (81, 1798140627957, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf5-7b8a-a54a-36fe04851492', '{"index":81,"time":"2026-12-24T19:30:27.957Z","type":"decision","decision_id":"01a2a988-8bf5-7b8a-a54a-36fe04851492","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5492 queue:21375 authenticate:60 delegation:116 policy:142"}');
INSERT INTO public.audit VALUES (82, 1798140627958, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf6-7bc2-bfd3-38951b462c2a', '{"index":82,"time":"2026-12-24T19:30:27.958Z","type":"decision","decision_id":"01a2a988-8bf6-7bc2-bfd3-38951b462c2a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5501 queue:21761 authenticate:52 delegation:108 policy:524"}');
INSERT INTO public.audit VALUES (83, 1798140627959, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf7-7070-b903-edf21aaeb79d', '{"index":83,"time":"2026-12-24T19:30:27.959Z","type":"decision","decision_id":"01a2a988-8bf7-7070-b903-edf21aaeb79d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5528 queue:22587 authenticate:92 delegation:183 policy:235"}');
INSERT INTO public.audit VALUES (84, 1798140627959, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf7-7c9f-8114-c5a099a69287', '{"index":84,"time":"2026-12-24T19:30:27.959Z","type":"decision","decision_id":"01a2a988-8bf7-7c9f-8114-c5a099a69287","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5536 queue:23242 authenticate:70 delegation:140 policy:157"}');
INSERT INTO public.audit VALUES (85, 1798140627960, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf8-7e51-9a48-6bb0496b1f89', '{"index":85,"time":"2026-12-24T19:30:27.960Z","type":"decision","decision_id":"01a2a988-8bf8-7e51-9a48-6bb0496b1f89","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5546 queue:23682 authenticate:83 delegation:155 policy:154"}');
INSERT INTO public.audit VALUES (86, 1798140627960, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf8-7e7f-a889-f1e57465e468', '{"index":86,"time":"2026-12-24T19:30:27.960Z","type":"decision","decision_id":"01a2a988-8bf8-7e7f-a889-f1e57465e468","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5553 queue:24160 authenticate:57 delegation:123 policy:147"}');
INSERT INTO public.audit VALUES (87, 1798140627961, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf9-7ab2-8c0a-e9c02474f8e3', '{"index":87,"time":"2026-12-24T19:30:27.961Z","type":"decision","decision_id":"01a2a988-8bf9-7ab2-8c0a-e9c02474f8e3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5560 queue:24553 authenticate:60 delegation:119 policy:163"}');
INSERT INTO public.audit VALUES (88, 1798140627961, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bf9-7bfb-a067-a1137d07e5ea', '{"index":88,"time":"2026-12-24T19:30:27.961Z","type":"decision","decision_id":"01a2a988-8bf9-7bfb-a067-a1137d07e5ea","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5565 queue:24994 authenticate:54 delegation:124 policy:144"}');
INSERT INTO public.audit VALUES (89, 1798140627962, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfa-7fcc-9a85-28b0ce9b8a33', '{"index":89,"time":"2026-12-24T19:30:27.962Z","type":"decision","decision_id":"01a2a988-8bfa-7fcc-9a85-28b0ce9b8a33","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5574 queue:25371 authenticate:49 delegation:115 policy:130"}');
INSERT INTO public.audit VALUES (90, 1798140627962, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfa-74b9-84f3-1bae3e96dd6c', '{"index":90,"time":"2026-12-24T19:30:27.962Z","type":"decision","decision_id":"01a2a988-8bfa-74b9-84f3-1bae3e96dd6c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5585 queue:25766 authenticate:60 delegation:137 policy:151"}');
INSERT INTO public.audit VALUES (91, 1798140627962, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfa-7ff5-b802-7f4e9677d403', '{"index":91,"time":"2026-12-24T19:30:27.962Z","type":"decision","decision_id":"01a2a988-8bfa-7ff5-b802-7f4e9677d403","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5587 queue:26181 authenticate:55 delegation:111 policy:140"}');
INSERT INTO public.audit VALUES (92, 1798140627963, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfb-7344-9865-db32123999b3', '{"index":92,"time":"2026-12-24T19:30:27.963Z","type":"decision","decision_id":"01a2a988-8bfb-7344-9865-db32123999b3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5574 queue:26571 authenticate:53 delegation:141 policy:161"}');
INSERT INTO public.audit VALUES (93, 1798140627963, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfb-7ea3-a2ef-d651de1424c8', '{"index":93,"time":"2026-12-24T19:30:27.963Z","type":"decision","decision_id":"01a2a988-8bfb-7ea3-a2ef-d651de1424c8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5585 queue:26994 authenticate:55 delegation:119 policy:136"}');
INSERT INTO public.audit VALUES (94, 1798140627964, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfc-79db-9e3a-60bc86ccc8d8', '{"index":94,"time":"2026-12-24T19:30:27.964Z","type":"decision","decision_id":"01a2a988-8bfc-79db-9e3a-60bc86ccc8d8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5592 queue:27377 authenticate:50 delegation:117 policy:160"}');
INSERT INTO public.audit VALUES (95, 1798140627964, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfc-7c56-b4bd-81ad52696b08', '{"index":95,"time":"2026-12-24T19:30:27.964Z","type":"decision","decision_id":"01a2a988-8bfc-7c56-b4bd-81ad52696b08","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5596 queue:27764 authenticate:57 delegation:108 policy:125"}');
INSERT INTO public.audit VALUES (96, 1798140627965, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfd-7724-9bc5-8184f2bebd22', '{"index":96,"time":"2026-12-24T19:30:27.965Z","type":"decision","decision_id":"01a2a988-8bfd-7724-9bc5-8184f2bebd22","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5603 queue:28147 authenticate:49 delegation:105 policy:126"}');
INSERT INTO public.audit VALUES (97, 1798140627965, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfd-7b4b-af91-17f113de777f', '{"index":97,"time":"2026-12-24T19:30:27.965Z","type":"decision","decision_id":"01a2a988-8bfd-7b4b-af91-17f113de777f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5607 queue:28493 authenticate:49 delegation:100 policy:131"}');
INSERT INTO public.audit VALUES (98, 1798140627965, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfd-7e39-ae91-f78947dbc190', '{"index":98,"time":"2026-12-24T19:30:27.965Z","type":"decision","decision_id":"01a2a988-8bfd-7e39-ae91-f78947dbc190","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5615 queue:28848 authenticate:52 delegation:109 policy:123"}');
INSERT INTO public.audit VALUES (99, 1798140627966, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfe-7215-ac51-6a43e05c2822', '{"index":99,"time":"2026-12-24T19:30:27.966Z","type":"decision","decision_id":"01a2a988-8bfe-7215-ac51-6a43e05c2822","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5625 queue:29186 authenticate:50 delegation:178 policy:138"}');
INSERT INTO public.audit VALUES (100, 1798140627966, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bfe-7e44-9632-555bda901657', '{"index":100,"time":"2026-12-24T19:30:27.966Z","type":"decision","decision_id":"01a2a988-8bfe-7e44-9632-555bda901657","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5619 queue:29646 authenticate:56 delegation:111 policy:226"}');
INSERT INTO public.audit VALUES (101, 1798140627967, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bff-768a-8e2c-597612cec747', '{"index":101,"time":"2026-12-24T19:30:27.967Z","type":"decision","decision_id":"01a2a988-8bff-768a-8e2c-597612cec747","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5622 queue:30110 authenticate:64 delegation:150 policy:158"}');
INSERT INTO public.audit VALUES (102, 1798140627967, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8bff-7df0-84d8-a4e15b2c28a5', '{"index":102,"time":"2026-12-24T19:30:27.967Z","type":"decision","decision_id":"01a2a988-8bff-7df0-84d8-a4e15b2c28a5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5631 queue:30643 authenticate:62 delegation:126 policy:143"}');
INSERT INTO public.audit VALUES (103, 1798140627968, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c00-748c-b65b-c29d1b1ba093', '{"index":103,"time":"2026-12-24T19:30:27.968Z","type":"decision","decision_id":"01a2a988-8c00-748c-b65b-c29d1b1ba093","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5638 queue:31039 authenticate:59 delegation:110 policy:157"}');
INSERT INTO public.audit VALUES (104, 1798140627968, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c00-7d8f-94ae-c6a1685b72b0', '{"index":104,"time":"2026-12-24T19:30:27.968Z","type":"decision","decision_id":"01a2a988-8c00-7d8f-94ae-c6a1685b72b0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5644 queue:31466 authenticate:58 delegation:122 policy:149"}');
INSERT INTO public.audit VALUES (105, 1798140627969, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c01-7c84-90a6-3cd4ea2b0f9f', '{"index":105,"time":"2026-12-24T19:30:27.969Z","type":"decision","decision_id":"01a2a988-8c01-7c84-90a6-3cd4ea2b0f9f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5660 queue:31851 authenticate:54 delegation:111 policy:134"}');
INSERT INTO public.audit VALUES (106, 1798140627975, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c07-7ae3-a7be-6081021a0567', '{"index":106,"time":"2026-12-24T19:30:27.975Z","type":"decision","decision_id":"01a2a988-8c07-7ae3-a7be-6081021a0567","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5664 queue:38043 authenticate:104 delegation:139 policy:176"}');
INSERT INTO public.audit VALUES (107, 1798140627975, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c07-77f5-a762-81e2ca236461', '{"index":107,"time":"2026-12-24T19:30:27.975Z","type":"decision","decision_id":"01a2a988-8c07-77f5-a762-81e2ca236461","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5655 queue:38531 authenticate:43 delegation:79 policy:86"}');
INSERT INTO public.audit VALUES (108, 1798140627976, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c08-75d0-a31e-6f5e526332e5', '{"index":108,"time":"2026-12-24T19:30:27.976Z","type":"decision","decision_id":"01a2a988-8c08-75d0-a31e-6f5e526332e5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5660 queue:38792 authenticate:34 delegation:71 policy:82"}');
INSERT INTO public.audit VALUES (109, 1798140627976, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c08-7b3f-8db5-19730f2e5b61', '{"index":109,"time":"2026-12-24T19:30:27.976Z","type":"decision","decision_id":"01a2a988-8c08-7b3f-8db5-19730f2e5b61","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5667 queue:39010 authenticate:48 delegation:62 policy:70"}');
INSERT INTO public.audit VALUES (110, 1798140627976, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c08-704c-bc90-c898102d168a', '{"index":110,"time":"2026-12-24T19:30:27.976Z","type":"decision","decision_id":"01a2a988-8c08-704c-bc90-c898102d168a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5685 queue:39203 authenticate:66 delegation:59 policy:71"}');
INSERT INTO public.audit VALUES (111, 1798140627976, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c08-71e3-85b5-9f1aba59e3be', '{"index":111,"time":"2026-12-24T19:30:27.976Z","type":"decision","decision_id":"01a2a988-8c08-71e3-85b5-9f1aba59e3be","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5695 queue:39415 authenticate:26 delegation:50 policy:63"}');
INSERT INTO public.audit VALUES (112, 1798140627977, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c09-7acf-b804-4cfea7207efc', '{"index":112,"time":"2026-12-24T19:30:27.977Z","type":"decision","decision_id":"01a2a988-8c09-7acf-b804-4cfea7207efc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5701 queue:39587 authenticate:24 delegation:51 policy:62"}');
INSERT INTO public.audit VALUES (113, 1798140627977, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c09-7beb-8cf2-a85a3543fd58', '{"index":113,"time":"2026-12-24T19:30:27.977Z","type":"decision","decision_id":"01a2a988-8c09-7beb-8cf2-a85a3543fd58","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5708 queue:39732 authenticate:24 delegation:47 policy:73"}');
INSERT INTO public.audit VALUES (114, 1798140627977, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c09-736c-a397-149f82850246', '{"index":114,"time":"2026-12-24T19:30:27.977Z","type":"decision","decision_id":"01a2a988-8c09-736c-a397-149f82850246","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5714 queue:39898 authenticate:24 delegation:50 policy:95"}');
INSERT INTO public.audit VALUES (115, 1798140627977, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c09-72af-a52b-413ab8c6cbe1', '{"index":115,"time":"2026-12-24T19:30:27.977Z","type":"decision","decision_id":"01a2a988-8c09-72af-a52b-413ab8c6cbe1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5721 queue:40086 authenticate:28 delegation:58 policy:67"}');
INSERT INTO public.audit VALUES (116, 1798140627977, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c09-7d75-94e3-19b69aae1bf6', '{"index":116,"time":"2026-12-24T19:30:27.977Z","type":"decision","decision_id":"01a2a988-8c09-7d75-94e3-19b69aae1bf6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5723 queue:40265 authenticate:25 delegation:54 policy:61"}');
INSERT INTO public.audit VALUES (117, 1798140627978, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0a-7f25-a379-79ed40a03ffe', '{"index":117,"time":"2026-12-24T19:30:27.978Z","type":"decision","decision_id":"01a2a988-8c0a-7f25-a379-79ed40a03ffe","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5736 queue:40410 authenticate:23 delegation:46 policy:58"}');
INSERT INTO public.audit VALUES (118, 1798140627978, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0a-7cd1-966d-e41ea2530fba', '{"index":118,"time":"2026-12-24T19:30:27.978Z","type":"decision","decision_id":"01a2a988-8c0a-7cd1-966d-e41ea2530fba","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5740 queue:40552 authenticate:24 delegation:77 policy:80"}');
INSERT INTO public.audit VALUES (119, 1798140627980, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0c-7d37-9fc4-7f88b44c904f', '{"index":119,"time":"2026-12-24T19:30:27.980Z","type":"decision","decision_id":"01a2a988-8c0c-7d37-9fc4-7f88b44c904f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5742 queue:42503 authenticate:79 delegation:172 policy:171"}');
INSERT INTO public.audit VALUES (120, 1798140627980, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0c-70b5-bed4-bc298b58802a', '{"index":120,"time":"2026-12-24T19:30:27.980Z","type":"decision","decision_id":"01a2a988-8c0c-70b5-bed4-bc298b58802a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5748 queue:43060 authenticate:57 delegation:105 policy:125"}');
INSERT INTO public.audit VALUES (121, 1798140627981, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0d-7e07-a387-ae9b664e0a68', '{"index":121,"time":"2026-12-24T19:30:27.981Z","type":"decision","decision_id":"01a2a988-8c0d-7e07-a387-ae9b664e0a68","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5753 queue:43434 authenticate:59 delegation:127 policy:139"}');
INSERT INTO public.audit VALUES (122, 1798140627981, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0d-776d-95e2-9c7a68a77781', '{"index":122,"time":"2026-12-24T19:30:27.981Z","type":"decision","decision_id":"01a2a988-8c0d-776d-95e2-9c7a68a77781","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5757 queue:43858 authenticate:903 delegation:151 policy:161"}');
INSERT INTO public.audit VALUES (123, 1798140627983, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0f-703b-9a3d-618c74b6ed06', '{"index":123,"time":"2026-12-24T19:30:27.983Z","type":"decision","decision_id":"01a2a988-8c0f-703b-9a3d-618c74b6ed06","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5766 queue:45161 authenticate:52 delegation:101 policy:137"}');
INSERT INTO public.audit VALUES (124, 1798140627983, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0f-75c2-82fa-e7da1a66c751', '{"index":124,"time":"2026-12-24T19:30:27.983Z","type":"decision","decision_id":"01a2a988-8c0f-75c2-82fa-e7da1a66c751","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5772 queue:45567 authenticate:52 delegation:124 policy:115"}');
INSERT INTO public.audit VALUES (125, 1798140627983, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c0f-7dea-a556-35133cd9a826', '{"index":125,"time":"2026-12-24T19:30:27.983Z","type":"decision","decision_id":"01a2a988-8c0f-7dea-a556-35133cd9a826","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5779 queue:45906 authenticate:43 delegation:78 policy:93"}');
INSERT INTO public.audit VALUES (126, 1798140627984, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c10-7246-afe5-21554db123c5', '{"index":126,"time":"2026-12-24T19:30:27.984Z","type":"decision","decision_id":"01a2a988-8c10-7246-afe5-21554db123c5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5786 queue:46170 authenticate:35 delegation:72 policy:89"}');
INSERT INTO public.audit VALUES (127, 1798140627984, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c10-779b-b075-6bf30e6829ab', '{"index":127,"time":"2026-12-24T19:30:27.984Z","type":"decision","decision_id":"01a2a988-8c10-779b-b075-6bf30e6829ab","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5792 queue:46416 authenticate:37 delegation:75 policy:130"}');
INSERT INTO public.audit VALUES (128, 1798140627985, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c11-7957-904c-aaceabcdaf43', '{"index":128,"time":"2026-12-24T19:30:27.985Z","type":"decision","decision_id":"01a2a988-8c11-7957-904c-aaceabcdaf43","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5798 queue:47088 authenticate:77 delegation:127 policy:153"}');
INSERT INTO public.audit VALUES (129, 1798140627985, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c11-7cad-8af0-eb00ec87c5da', '{"index":129,"time":"2026-12-24T19:30:27.985Z","type":"decision","decision_id":"01a2a988-8c11-7cad-8af0-eb00ec87c5da","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5803 queue:47526 authenticate:47 delegation:86 policy:100"}');
INSERT INTO public.audit VALUES (130, 1798140627985, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c11-7e21-9a10-df67aa8a755d', '{"index":130,"time":"2026-12-24T19:30:27.985Z","type":"decision","decision_id":"01a2a988-8c11-7e21-9a10-df67aa8a755d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5811 queue:47811 authenticate:38 delegation:71 policy:90"}');
INSERT INTO public.audit VALUES (131, 1798140627986, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c12-76dd-8b04-e2a627d7d0ff', '{"index":131,"time":"2026-12-24T19:30:27.986Z","type":"decision","decision_id":"01a2a988-8c12-76dd-8b04-e2a627d7d0ff","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5816 queue:48047 authenticate:33 delegation:67 policy:103"}');
INSERT INTO public.audit VALUES (132, 1798140627986, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c12-7dd4-aaf1-8f9c69636f0a', '{"index":132,"time":"2026-12-24T19:30:27.986Z","type":"decision","decision_id":"01a2a988-8c12-7dd4-aaf1-8f9c69636f0a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5823 queue:48308 authenticate:38 delegation:87 policy:127"}');
INSERT INTO public.audit VALUES (133, 1798140627986, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c12-7fe3-b8d2-413f19c18949', '{"index":133,"time":"2026-12-24T19:30:27.986Z","type":"decision","decision_id":"01a2a988-8c12-7fe3-b8d2-413f19c18949","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5816 queue:48618 authenticate:45 delegation:86 policy:107"}');
INSERT INTO public.audit VALUES (134, 1798140627987, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c13-7764-94d4-306a3abe5a07', '{"index":134,"time":"2026-12-24T19:30:27.987Z","type":"decision","decision_id":"01a2a988-8c13-7764-94d4-306a3abe5a07","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5822 queue:48917 authenticate:85 delegation:88 policy:122"}');
INSERT INTO public.audit VALUES (135, 1798140627987, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c13-7514-b8b4-39ee6c0835cd', '{"index":135,"time":"2026-12-24T19:30:27.987Z","type":"decision","decision_id":"01a2a988-8c13-7514-b8b4-39ee6c0835cd","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5826 queue:49263 authenticate:40 delegation:96 policy:94"}');
INSERT INTO public.audit VALUES (136, 1798140627987, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c13-74df-8ce8-9f41099682b0', '{"index":136,"time":"2026-12-24T19:30:27.987Z","type":"decision","decision_id":"01a2a988-8c13-74df-8ce8-9f41099682b0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5834 queue:49553 authenticate:36 delegation:86 policy:104"}');
INSERT INTO public.audit VALUES (137, 1798140627988, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c14-7a54-aa3b-1c1c2c562138', '{"index":137,"time":"2026-12-24T19:30:27.988Z","type":"decision","decision_id":"01a2a988-8c14-7a54-aa3b-1c1c2c562138","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5840 queue:49823 authenticate:44 delegation:88 policy:131"}');
INSERT INTO public.audit VALUES (138, 1798140627988, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c14-7b98-95a6-f8d1f7cd3a52', '{"index":138,"time":"2026-12-24T19:30:27.988Z","type":"decision","decision_id":"01a2a988-8c14-7b98-95a6-f8d1f7cd3a52","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5856 queue:50163 authenticate:54 delegation:115 policy:121"}');
INSERT INTO public.audit VALUES (139, 1798140627988, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c14-73da-80b5-550e4edb82ef', '{"index":139,"time":"2026-12-24T19:30:27.988Z","type":"decision","decision_id":"01a2a988-8c14-73da-80b5-550e4edb82ef","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5862 queue:50516 authenticate:45 delegation:82 policy:91"}');
INSERT INTO public.audit VALUES (140, 1798140627989, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c15-7437-9292-fe8c270251d3', '{"index":140,"time":"2026-12-24T19:30:27.989Z","type":"decision","decision_id":"01a2a988-8c15-7437-9292-fe8c270251d3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5871 queue:50779 authenticate:34 delegation:69 policy:108"}');
INSERT INTO public.audit VALUES (141, 1798140627989, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c15-7d91-bfc1-25f43a86ed0c', '{"index":141,"time":"2026-12-24T19:30:27.989Z","type":"decision","decision_id":"01a2a988-8c15-7d91-bfc1-25f43a86ed0c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5874 queue:51034 authenticate:34 delegation:71 policy:86"}');
INSERT INTO public.audit VALUES (142, 1798140627989, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c15-72a2-b0e1-df64c11bbe86', '{"index":142,"time":"2026-12-24T19:30:27.989Z","type":"decision","decision_id":"01a2a988-8c15-72a2-b0e1-df64c11bbe86","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5884 queue:51260 authenticate:34 delegation:67 policy:91"}');
INSERT INTO public.audit VALUES (143, 1798140627990, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c16-7759-9a2c-bcd761e4e7f0', '{"index":143,"time":"2026-12-24T19:30:27.990Z","type":"decision","decision_id":"01a2a988-8c16-7759-9a2c-bcd761e4e7f0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5888 queue:51484 authenticate:41 delegation:90 policy:117"}');
INSERT INTO public.audit VALUES (144, 1798140627990, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c16-7217-b6fe-9760d809d157', '{"index":144,"time":"2026-12-24T19:30:27.990Z","type":"decision","decision_id":"01a2a988-8c16-7217-b6fe-9760d809d157","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5893 queue:51846 authenticate:46 delegation:99 policy:119"}');
INSERT INTO public.audit VALUES (145, 1798140627990, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c16-77e3-9866-4144e30454e5', '{"index":145,"time":"2026-12-24T19:30:27.990Z","type":"decision","decision_id":"01a2a988-8c16-77e3-9866-4144e30454e5","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5902 queue:52163 authenticate:43 delegation:76 policy:95"}');
INSERT INTO public.audit VALUES (146, 1798140627991, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c17-7660-b600-92206b56decb', '{"index":146,"time":"2026-12-24T19:30:27.991Z","type":"decision","decision_id":"01a2a988-8c17-7660-b600-92206b56decb","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5910 queue:52421 authenticate:36 delegation:71 policy:95"}');
INSERT INTO public.audit VALUES (147, 1798140627991, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c17-72f6-bd18-2af27badadb8', '{"index":147,"time":"2026-12-24T19:30:27.991Z","type":"decision","decision_id":"01a2a988-8c17-72f6-bd18-2af27badadb8","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5911 queue:52680 authenticate:42 delegation:75 policy:129"}');
INSERT INTO public.audit VALUES (148, 1798140627991, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c17-7a6e-a5d4-0988846ec288', '{"index":148,"time":"2026-12-24T19:30:27.991Z","type":"decision","decision_id":"01a2a988-8c17-7a6e-a5d4-0988846ec288","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5914 queue:52992 authenticate:38 delegation:73 policy:93"}');
INSERT INTO public.audit VALUES (149, 1798140627992, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c18-7934-9b86-c303ce01e16f', '{"index":149,"time":"2026-12-24T19:30:27.992Z","type":"decision","decision_id":"01a2a988-8c18-7934-9b86-c303ce01e16f","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5921 queue:53228 authenticate:42 delegation:68 policy:95"}');
INSERT INTO public.audit VALUES (150, 1798140627992, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c18-7824-a148-8f7e07777772', '{"index":150,"time":"2026-12-24T19:30:27.992Z","type":"decision","decision_id":"01a2a988-8c18-7824-a148-8f7e07777772","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5924 queue:53480 authenticate:44 delegation:99 policy:117"}');
INSERT INTO public.audit VALUES (151, 1798140627992, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c18-78d0-8a82-e3ae23421d6a', '{"index":151,"time":"2026-12-24T19:30:27.992Z","type":"decision","decision_id":"01a2a988-8c18-78d0-8a82-e3ae23421d6a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5931 queue:53852 authenticate:46 delegation:87 policy:112"}');
INSERT INTO public.audit VALUES (152, 1798140627993, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c19-7ebd-a849-51e2ded65639', '{"index":152,"time":"2026-12-24T19:30:27.993Z","type":"decision","decision_id":"01a2a988-8c19-7ebd-a849-51e2ded65639","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5939 queue:54159 authenticate:36 delegation:73 policy:96"}');
INSERT INTO public.audit VALUES (153, 1798140627993, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c19-7a2b-9792-33119ddfdb40', '{"index":153,"time":"2026-12-24T19:30:27.993Z","type":"decision","decision_id":"01a2a988-8c19-7a2b-9792-33119ddfdb40","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5945 queue:54398 authenticate:34 delegation:99 policy:98"}');
INSERT INTO public.audit VALUES (154, 1798140627993, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c19-77b4-a9af-f2492d90faa0', '{"index":154,"time":"2026-12-24T19:30:27.993Z","type":"decision","decision_id":"01a2a988-8c19-77b4-a9af-f2492d90faa0","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5952 queue:54676 authenticate:35 delegation:72 policy:99"}');
INSERT INTO public.audit VALUES (155, 1798140627993, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c19-7227-88fa-9e1cb301d2e6', '{"index":155,"time":"2026-12-24T19:30:27.993Z","type":"decision","decision_id":"01a2a988-8c19-7227-88fa-9e1cb301d2e6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5959 queue:54940 authenticate:47 delegation:95 policy:116"}');
INSERT INTO public.audit VALUES (156, 1798140627994, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1a-791b-9379-5ec59d5e4b9a', '{"index":156,"time":"2026-12-24T19:30:27.994Z","type":"decision","decision_id":"01a2a988-8c1a-791b-9379-5ec59d5e4b9a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5964 queue:55279 authenticate:46 delegation:216 policy:143"}');
INSERT INTO public.audit VALUES (157, 1798140627994, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1a-7810-b077-87988eb2d457', '{"index":157,"time":"2026-12-24T19:30:27.994Z","type":"decision","decision_id":"01a2a988-8c1a-7810-b077-87988eb2d457","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5973 queue:55756 authenticate:48 delegation:90 policy:104"}');
INSERT INTO public.audit VALUES (158, 1798140627995, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1b-7f2d-8d6d-c0751885718c', '{"index":158,"time":"2026-12-24T19:30:27.995Z","type":"decision","decision_id":"01a2a988-8c1b-7f2d-8d6d-c0751885718c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5981 queue:56049 authenticate:37 delegation:71 policy:88"}');
INSERT INTO public.audit VALUES (159, 1798140627995, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1b-7aa0-b587-6c3a9ce52afa', '{"index":159,"time":"2026-12-24T19:30:27.995Z","type":"decision","decision_id":"01a2a988-8c1b-7aa0-b587-6c3a9ce52afa","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5986 queue:56303 authenticate:39 delegation:81 policy:111"}');
INSERT INTO public.audit VALUES (160, 1798140627995, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1b-78ee-87c8-d32e4e1829f9', '{"index":160,"time":"2026-12-24T19:30:27.995Z","type":"decision","decision_id":"01a2a988-8c1b-78ee-87c8-d32e4e1829f9","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5992 queue:56608 authenticate:35 delegation:77 policy:100"}');
INSERT INTO public.audit VALUES (161, 1798140627996, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1c-7a78-8fd9-0e1c25d057a2', '{"index":161,"time":"2026-12-24T19:30:27.996Z","type":"decision","decision_id":"01a2a988-8c1c-7a78-8fd9-0e1c25d057a2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:5998 queue:56873 authenticate:49 delegation:91 policy:108"}');
INSERT INTO public.audit VALUES (162, 1798140627996, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1c-70c0-aee8-2df918c373d3', '{"index":162,"time":"2026-12-24T19:30:27.996Z","type":"decision","decision_id":"01a2a988-8c1c-70c0-aee8-2df918c373d3","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6003 queue:57207 authenticate:40 delegation:79 policy:94"}');
INSERT INTO public.audit VALUES (163, 1798140627996, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1c-7ec1-9840-9915f9a5c97a', '{"index":163,"time":"2026-12-24T19:30:27.996Z","type":"decision","decision_id":"01a2a988-8c1c-7ec1-9840-9915f9a5c97a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6009 queue:57458 authenticate:33 delegation:70 policy:92"}');
INSERT INTO public.audit VALUES (164, 1798140627997, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1d-7e6f-bf44-0fbf4582fde2', '{"index":164,"time":"2026-12-24T19:30:27.997Z","type":"decision","decision_id":"01a2a988-8c1d-7e6f-bf44-0fbf4582fde2","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6016 queue:57697 authenticate:32 delegation:71 policy:87"}');
INSERT INTO public.audit VALUES (165, 1798140627997, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1d-7e53-a233-f6721627dd44', '{"index":165,"time":"2026-12-24T19:30:27.997Z","type":"decision","decision_id":"01a2a988-8c1d-7e53-a233-f6721627dd44","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6023 queue:57999 authenticate:62 delegation:96 policy:120"}');
INSERT INTO public.audit VALUES (166, 1798140627997, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1d-7062-8f73-82de30b5c89e', '{"index":166,"time":"2026-12-24T19:30:27.997Z","type":"decision","decision_id":"01a2a988-8c1d-7062-8f73-82de30b5c89e","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6039 queue:58342 authenticate:46 delegation:92 policy:120"}');
INSERT INTO public.audit VALUES (167, 1798140627998, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1e-71fb-8cdf-b576d1fb9b22', '{"index":167,"time":"2026-12-24T19:30:27.998Z","type":"decision","decision_id":"01a2a988-8c1e-71fb-8cdf-b576d1fb9b22","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6026 queue:58668 authenticate:46 delegation:88 policy:110"}');
INSERT INTO public.audit VALUES (168, 1798140627998, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1e-7092-8d04-33bd0e1acebc', '{"index":168,"time":"2026-12-24T19:30:27.998Z","type":"decision","decision_id":"01a2a988-8c1e-7092-8d04-33bd0e1acebc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6030 queue:59012 authenticate:40 delegation:79 policy:108"}');
INSERT INTO public.audit VALUES (169, 1798140627998, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1e-70dc-b7c2-70537555dcf6', '{"index":169,"time":"2026-12-24T19:30:27.998Z","type":"decision","decision_id":"01a2a988-8c1e-70dc-b7c2-70537555dcf6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6043 queue:59271 authenticate:42 delegation:81 policy:93"}');
INSERT INTO public.audit VALUES (170, 1798140627999, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1f-7b68-a343-3a80ba46aa9a', '{"index":170,"time":"2026-12-24T19:30:27.999Z","type":"decision","decision_id":"01a2a988-8c1f-7b68-a343-3a80ba46aa9a","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6050 queue:59528 authenticate:33 delegation:68 policy:87"}');
INSERT INTO public.audit VALUES (171, 1798140627999, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c1f-740c-bea0-881f4d5d0723', '{"index":171,"time":"2026-12-24T19:30:27.999Z","type":"decision","decision_id":"01a2a988-8c1f-740c-bea0-881f4d5d0723","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6058 queue:59743 authenticate:34 delegation:105 policy:113"}');
INSERT INTO public.audit VALUES (172, 1798140628000, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c20-7d3c-b249-96c2197c6b11', '{"index":172,"time":"2026-12-24T19:30:28.000Z","type":"decision","decision_id":"01a2a988-8c20-7d3c-b249-96c2197c6b11","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6064 queue:60361 authenticate:63 delegation:119 policy:136"}');
INSERT INTO public.audit VALUES (173, 1798140628000, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c20-7071-b26b-b80c8aa0a59d', '{"index":173,"time":"2026-12-24T19:30:28.000Z","type":"decision","decision_id":"01a2a988-8c20-7071-b26b-b80c8aa0a59d","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6087 queue:60750 authenticate:46 delegation:89 policy:222"}');
INSERT INTO public.audit VALUES (174, 1798140628000, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c20-722e-a64c-5b76dc9a9980', '{"index":174,"time":"2026-12-24T19:30:28.000Z","type":"decision","decision_id":"01a2a988-8c20-722e-a64c-5b76dc9a9980","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6093 queue:61218 authenticate:56 delegation:121 policy:142"}');
INSERT INTO public.audit VALUES (175, 1798140628001, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c21-71f5-a0aa-58fc887bafa6', '{"index":175,"time":"2026-12-24T19:30:28.001Z","type":"decision","decision_id":"01a2a988-8c21-71f5-a0aa-58fc887bafa6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6102 queue:61608 authenticate:74 delegation:128 policy:137"}');
INSERT INTO public.audit VALUES (176, 1798140628001, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c21-7a6f-9b49-694ac630803c', '{"index":176,"time":"2026-12-24T19:30:28.001Z","type":"decision","decision_id":"01a2a988-8c21-7a6f-9b49-694ac630803c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6108 queue:62105 authenticate:54 delegation:113 policy:128"}');
INSERT INTO public.audit VALUES (177, 1798140628002, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c22-7374-b79a-0257fd77a057', '{"index":177,"time":"2026-12-24T19:30:28.002Z","type":"decision","decision_id":"01a2a988-8c22-7374-b79a-0257fd77a057","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6115 queue:62471 authenticate:43 delegation:113 policy:113"}');
INSERT INTO public.audit VALUES (178, 1798140628002, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c22-775b-8b79-e8974cf684c6', '{"index":178,"time":"2026-12-24T19:30:28.002Z","type":"decision","decision_id":"01a2a988-8c22-775b-8b79-e8974cf684c6","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6119 queue:62813 authenticate:42 delegation:88 policy:113"}');
INSERT INTO public.audit VALUES (179, 1798140628003, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c23-73fa-8355-5e9185c192cc', '{"index":179,"time":"2026-12-24T19:30:28.003Z","type":"decision","decision_id":"01a2a988-8c23-73fa-8355-5e9185c192cc","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6126 queue:63117 authenticate:51 delegation:101 policy:117"}');
INSERT INTO public.audit VALUES (180, 1798140628003, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c23-7b94-8bff-ee5b5c2e900c', '{"index":180,"time":"2026-12-24T19:30:28.003Z","type":"decision","decision_id":"01a2a988-8c23-7b94-8bff-ee5b5c2e900c","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6131 queue:63466 authenticate:62 delegation:98 policy:131"}');
INSERT INTO public.audit VALUES (181, 1798140628003, 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'deny', '01a2a988-8c23-770f-b752-a1c4df15f5f1', '{"index":181,"time":"2026-12-24T19:30:28.003Z","type":"decision","decision_id":"01a2a988-8c23-770f-b752-a1c4df15f5f1","decision":"deny","reasons":[{"code":"denied_by_rule","message":"Rule \"no-transfers\" forbids this. Do not retry; tell the person you act for.","rule":"no-transfers"}],"tool":"request_authorization","agent":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","agent_name":"trader","sid":"40c3e40a0e784af3ea8b13a2c9b96871","principal":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","credential_id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","action":"transfer","target":"eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984","value_usd":"500","params_hash":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","policy_revision":"57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9","steps_us":"admit:6142 queue:63811 authenticate:39 delegation:88 policy:105"}');
INSERT INTO public.audit VALUES (182, 1798140641436, NULL, NULL, NULL, '{"index":182,"time":"2026-12-24T19:30:41.436Z","type":"operator","operator":"did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg","operation":"database.move","details":{"rows":264}}');


--
-- Data for Name: audit_head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_head VALUES (1, '\x8dc54daff37978813ae50ebda1febd80974a6b637ed78ad0942fbaa1aa09ccb65c006984d0706232fea7afb476e059db211389ed2ec2c57f4ffec78b23ce4b03b154154a61db9561a8c944e96f4fdb92cc1e5731f4dad6bd054f35be4806cd8be13ac77bba59290814ee2dfc8da5e1b3215c59931423dea230a9b9b4eb81601c5064357ac01b9b9f43a03401cfd8471f47806d8fd51db597ad61dca28559757437f43c7975b7461b6593856c8f190cc4814a4175dae42dce057f3607c6cfdce5', 'trust-gateway/did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg
183
XvjQq4tfgwCUr8+RRJDrzuSTTvjgY4T7z7B4Zev9I8A=

— trust-gateway/did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg NKYD3u0hZlSheA7LN/Cjz89qZ1UvpbaUPy7T0DA7aQlQBA7BxEMOH2Usl5Jk1B9scUJJggnHnjmQG3o8xaLHjV2YoA4=
', 0, 'uCVBdLiWetOR8hGj7xispw');


--
-- Data for Name: audit_subtrees; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_subtrees VALUES (0, 128, '\x8dc54daff37978813ae50ebda1febd80974a6b637ed78ad0942fbaa1aa09ccb6');


--
-- Data for Name: bundle_state; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: bundles; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: chain_transactions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.chain_transactions VALUES ('0xc755a1af9e43212a2c969a36ccc945cc977cbea4ab54035245b3dd0c69a71968', 31337, '0xdc2d6863212ab90cfa4180bc390d9a9e6a1b55cb', 0, 'feedback', '0x02f90233827a6980843b9aca00847b1025888303bcdd947564a2de48df330c67828c894f63b1d6c77b71ff80b901c43c036a7e00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000064000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000000140000000000000000000000000000000000000000000000000000000000000018000000000000000000000000000000000000000000000000000000000000001a000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007737461727265640000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000076f7574636f6d650000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c001a054e79c341c4684f3defb4ee1fe051c874a2e3a3ce1b3504aca994b7d6dcd5992a0174cb8dbdf147628a458cdde0845ef61b2bd3e9d23b847d5eec10fde079a6b8a', 'mined', '287325544970034', 7, 9, 1798140623725, 'pbjPKBVZXUlEaDfZlIyVRQ');


--
-- Data for Name: charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.charges VALUES ('886cea0903fcbf45aef81ec5 did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1796079600000, '1501250000', 7, 'T8qnyI3RBv8aERkB1xrz7g');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', 1798140627098, '500000000', 1, 'EiFyQhUIfbpdVPoHCJi_mA');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140623464, '250000', 1, 'byrbFBexvOG4T6_NzLLo1g');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140623600, '1250000', 2, 'Nb6Ogy4a-LaGo-HV936vEQ');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140627170, '1250000', 3, 'ccIMK0DGY6Jxl8cmOeOQVA');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140627693, '1250000', 4, 'lzgJUSaPYpiR5mYtcsrZAA');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140627771, '501250000', 5, '1cMlnNIrO05ucrJj1Fxdlw');
INSERT INTO public.charges VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140627799, '1001250000', 6, 'qtDISgzRJd7-855nmbjQYQ');
INSERT INTO public.charges VALUES ('delegation bb5c638b98ce1edf7a4610d2c04db740 week', 1797811200000, '1001250000', 6, 'v6lVyF-2qcX_f2HO4TGzFw');


--
-- Data for Name: console_sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.console_sign_ins VALUES ('8b608ff5485c923ef0d4ab24ace457349b9c1640885e3e725529a1268fafde08', '1e433423b201800a22214b83c706c347f41dd7fd5e5622c85c60f4455ab93914', NULL, NULL, 1798183827195, 0, 'xbeg967Ff29X7Rd7NO7BEA');
INSERT INTO public.console_sign_ins VALUES ('efe141a4f654c478a4e08e77da17fc43a75fd1e3cdd1dbe80dc4ca20e626ec5a', 'db3862e881731cc1ba4a3345dede0fb756ac5cb26f570734e4cc8037796e478d', NULL, NULL, 1798183827223, 0, 'Edy6hZOq6gbmfkd5v6FkAQ');
INSERT INTO public.console_sign_ins VALUES ('91b58f986c8a3f08b2971eca5df15ab5fa49d1e0a66255721d314594693059f1', 'a35acbf7a73bb08eef8315d47883cd0c3c919cf277788ea563780f6a537f1bdc', NULL, NULL, 1798183827237, 0, 'CtXwEhW823XPQohDBNQZgQ');


--
-- Data for Name: credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.credentials VALUES ('did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"],"budgets":[{"window":"week","maxUsd":"9000"}],"depth":1}', 1798140622000, NULL, 1, 'bb5c638b98ce1edf7a4610d2c04db7400f37af3ca173c129ca3a826dc77ac786', 1798140623093, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:22Z","credentialSubject":{"id":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","actions":["*"],"budgets":[{"window":"week","maxUsd":"9000"}],"depth":1},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:22Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"z637pe3oeizkdA6GkzHWp4pmmiMgvmRvarESgK8PfTX6X35H5fhRJV77iRGxqHx73pDaCsvUfacKP8htTEC5JAvZR"}}', NULL, 'veTxMMHdzp84M7J9D02EQw', 0);
INSERT INTO public.credentials VALUES ('did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'urn:uuid:5df933d1-9065-4795-81e5-686d324fe6de', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1, 'urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d', '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["swap"],"maxUsd":"10","parent":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d"}', 1798140624000, NULL, 1, '5b7c42210f8e9c951b711ced4a63060de1f47d881e7297a4867b54fd589b1617', 1798140624098, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:5df933d1-9065-4795-81e5-686d324fe6de","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","validFrom":"2026-12-24T19:30:24Z","credentialSubject":{"id":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","actions":["swap"],"maxUsd":"10","parent":"urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d"},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:24Z","verificationMethod":"did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39#z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39","proofPurpose":"assertionMethod","proofValue":"z5sMbcg52FYd9REEabnMKCqXJb7gyKKFGu6gr3vf3amFTzgGkcS1kSa4B21MNyjA5ggbUWhvwZ5bTdE36z8FUkjtr"}}', NULL, 'NmyX_oibQRtFhf9teRdBvw', 0);
INSERT INTO public.credentials VALUES ('did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["present"]}', 1798140624000, NULL, 1, 'f60f414f6b34a97d180dec74e54ba07c13838aa2ee176a08aaa5e2bf292e65fa', 1798140625646, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:24Z","credentialSubject":{"id":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","actions":["present"]},"credentialStatus":{"type":"BitstringStatusListEntry","statusPurpose":"revocation","statusListCredential":"https://gateway.example/v1/status/1","statusListIndex":"120609"},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:24Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"zhbZboT5aCzxvXJvW5LFtuQdsk3iwaCX21Ppg3VuiiWdjqvL2mNkkdKtMAzAM33aCzWkC5XKbUBL4Mjsxeo5989z"}}', NULL, 'INuqQZvKdcpUId-5Z-Ux8A', 0);
INSERT INTO public.credentials VALUES ('did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', 'urn:uuid:92dc1972-58e8-4f76-988a-f4821c3e8640', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798140627000, NULL, 1, '121439531f4a1a3342f4040b5edd05b3b59a0ea01a66da680c36af57cc53e507', 1798140627034, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:92dc1972-58e8-4f76-988a-f4821c3e8640","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:27Z","credentialSubject":{"id":"did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:27Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"z44w9AFuwfcvapNzYKTgJN7NyAF4PHo3ph9muaHYuSYZuhkXNBmSfZkDDev9CgNMybHdQUGbjt4onvUK69kcFAZ3s"}}', NULL, 'CjRs8lUeQcDUPirnGRzfbA', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', 'urn:uuid:075de5bc-2f29-47f9-be50-fa8e55bbdab7', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798140627000, NULL, 1, '79551232615b269c33918c7324f3023bee0b011e3a3728aa251d40f5ede1354d', 1798140627046, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:075de5bc-2f29-47f9-be50-fa8e55bbdab7","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:27Z","credentialSubject":{"id":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:27Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"z52gccNGYv2emEtBWuCL1rDe9expPKjy1XwdjRqd1whYYDXxgUFwqNBftTNiaZX5paqLCrj8KR3trMtX7Hj87bthu"}}', NULL, '8T4prKFGhSBu12ir7x0Ung', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', 'urn:uuid:8ed6c373-4e14-45ee-8bd3-8640c06fdb44', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798140627000, NULL, 1, '59a703b1ffebf378a5146b2c7c7c6127c9e6209e9a6fc3c19a999839283e1034', 1798140627057, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:8ed6c373-4e14-45ee-8bd3-8640c06fdb44","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:27Z","credentialSubject":{"id":"did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:27Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"z4W5fTnvjYijjb575fiCvLqrj5xsKtUafTCRX92Da93a9RigPARjjWcmwoWnaWvm3Wuc89iVPAKXHaMtKYWpa1vdw"}}', 1798140627070, 'tHk6r4xKD8GJWNzUJLE0XA', 0);
INSERT INTO public.credentials VALUES ('did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', 'urn:uuid:da9b1cb5-f54c-4bab-9c0e-8183e28656b8', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1, NULL, '["VerifiableCredential","AgentDelegationCredential"]', '{"actions":["*"]}', 1798140627000, NULL, 1, 'a1eff5c79717a8b381ca8c15257c672b5d221475c9a461b86285bb878b299693', 1798140627087, '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:da9b1cb5-f54c-4bab-9c0e-8183e28656b8","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","validFrom":"2026-12-24T19:30:27Z","credentialSubject":{"id":"did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC","actions":["*"]},"proof":{"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","created":"2026-12-24T19:30:27Z","verificationMethod":"did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH#z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH","proofPurpose":"assertionMethod","proofValue":"z4Fyee433AjGdY6s3bRPATasS4Ad1oPEeJsAxj7ikKEwZTtdmBNbQAyJb5YMgTD6mq833AfdauH5qh1ZSF6vcLppz"}}', NULL, '0NGeTr0tSmF_ySQl3Ogliw', 0);


--
-- Data for Name: directory_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_entries VALUES ('default/weather', '', 'https://agent.example/v2', 'd6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd', NULL, '{"hash":"d6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd","card":{"name":"Weather","endpoint":"https://agent.example/v2","description":"Tells the weather.","agent_version":"1.0.0","interfaces":[{"url":"https://agent.example/v2","transport":"JSONRPC","protocol_version":"1.0"}],"capabilities":["streaming"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}],"tags":["weather"],"security_schemes":[]},"proofs":{},"warnings":[],"version":2,"checked_at":"2026-12-24T19:30:27Z"}', 'CGC1g6_nSs3xOgZONhu95A');


--
-- Data for Name: directory_terms; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_terms VALUES ('default/weather', '<transport=jsonrpc><capability=streaming><tag=weather><skill=forecast>', 'weather https agent example v2 tells the forecast for a week');


--
-- Data for Name: directory_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.directory_versions VALUES ('default/weather', 1, 'd3605a9ea596a639431ae41fa2dc7ccc1efc7dd89df9e824a2453b4f6d847c93', 1798140627121, '[]', '{"name":"Weather","description":"Tells the weather.","version":"1.0.0","supportedInterfaces":[{"url":"https://agent.example/a2a","protocolBinding":"JSONRPC","protocolVersion":"1.0"}],"capabilities":{"streaming":true},"defaultInputModes":["text/plain"],"defaultOutputModes":["text/plain"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}]}', 'tE3s4jeTGxe1HlWDTc-8fQ');
INSERT INTO public.directory_versions VALUES ('default/weather', 2, 'd6772adff09610ba900e068061fdb0c66d3b5dd8c48176d51e63a486db1b81dd', 1798140627132, '[{"path":"supportedInterfaces[0].url","from":"\"https://agent.example/a2a\"","to":"\"https://agent.example/v2\""}]', '{"name":"Weather","description":"Tells the weather.","version":"1.0.0","supportedInterfaces":[{"url":"https://agent.example/v2","protocolBinding":"JSONRPC","protocolVersion":"1.0"}],"capabilities":{"streaming":true},"defaultInputModes":["text/plain"],"defaultOutputModes":["text/plain"],"skills":[{"id":"forecast","name":"Forecast","description":"For a week.","tags":["weather"]}]}', 'u81k7BCPCDWUTn0Mqs_lRA');


--
-- Data for Name: feedback; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feedback VALUES ('did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'outcome', '01a2a988-7af0-7f13-bce1-8b506211c038', 'did:key:z6MkimrbyoR3qux6KiJhTue3LzRUzAsoi2gFraS1QEYEVF5f', 'eip155:31337:0xa382089c08967ee0f03d283686c3f8098e008c50', 0, '100', '0xc755a1af9e43212a2c969a36ccc945cc977cbea4ab54035245b3dd0c69a71968', NULL, 1798140623651, 'mkOH2MIfa8dSH1jirNIypA');


--
-- Data for Name: freezes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.freezes VALUES (1, '[{"id":"ecb4f574-8f08-4218-b700-0eba909f47b1","agent":"did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh","principal":"","frozen_at":1798140627066}]', '4ZSHTChdzL9Xb-j9y72jlA');


--
-- Data for Name: gateway; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway VALUES ('did:key:z6MkkJH6aW2FweBFXjY6p65BmiVrRChy4NMD8PWebM8X5vTg', '220090bfc6ac65c56dd9b0071993b52faa9dfd1291611836219c2fbc1d02289d', 'yco26YivzE-txI-gi_CXeg');


--
-- Data for Name: idempotency; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency VALUES ('did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'call_api', '5d7963c4f471e142f5a72214a9666fb164718f9ba1066a7862ac1c5041887940', '624556902ee0201f847b18d3226165497e2070fbb2dac673405b628b7951ad17', 'urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d', '\x01b6ca0bbe010b3d54964dbe5fbdac16b7b4c80e922ed5daa0b07187190ba63af7ad16350f913b5d2cd52d4b4414223b314af06b905be091c660aec38a9455fa36716771aca3f4c506314ddf172a5226c8258dbcd6a10d7ccb975021fca4a5523e5b04634bc33f28515436e1b86e04d7cbf84403d06207956595ad3aee386552c84418df1c4ab94eff9a3d7b06caec5f7ff874de735285c3f5819e7407e2bfdf1702bbf903bb3ffaf574c92552be958f148137904e19ac93444fa7b02d0531a613f5d66ce27cdfe5e4a1e3', 1798140627170, 'WnLfP8fd0oPfnUe5qog6gg');
INSERT INTO public.idempotency VALUES ('did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'request_authorization', '9610f14f675e18e39ea2c2c8cf2c3d2ed3c3fa737830062e5a573696d3b13397', 'a1e62b897a87707ad4b8006f4da17a103e9cf635244ad10f65100cc0ca7db33d', 'urn:uuid:1d5d2b3a-4ee6-4689-a3d6-c2505449f42d', '\x017cee3b45766db0412c25f2cc65a314b956825ab4d8b61eb54a9f82145b7f5123f29e81dd755d6e783554d3db512cbdfe12bb3cd71e5b102e47b8eaa774542ad1cd00d115dee6143174f9696d84e0a331734aecd7d4cba81011b3a817e81a1179f57e8271fba3710a6e7f150fefa6d548f6c39de90ca84d39c97d7b60805f3f36bbee74ab408aee447cc93adc3014b9dc38bc510354a824f8a3ea0dea9716aec8c22ba6faf969ae906533d7b125f2800dd571f4cea8f258ced5a618a58c82df9d7d5033c0d38f269000d0aee8d41f83ae90007b62a7a638e8c5196ef4925b4e8e6e652bf0f514dcffdf6392eeecee6e45c72d2aa300c4faf2269fbbb2a583d1b81365fbde201a5d7054be7d9f58262e1864b94ab5919a0d325fa146fede2ba66c9d86e78ae9b930d5d484b5e28e2f35ecec0acf72a9dc7d6f68f78f6c4a416b4d09e42fbfad94f69c97ec50cd94c022a32bb94df4563d00dc94a2234ef84b32a7e27f17210c84ee2c2be58010a4c95777c07b16e89cd63cba1a65938acc99826f5261acab729192d776b137337e011ffed8b4bebb24cb5f8765b50f4e25331de4d2b21b7f2615dc1dcb9faf9637b5135354f7da6acb52ff5ad896155a4b6f420035ab97ff13196cc40b9148cc5931d5ada6ed6c06be73f893ff23b86aa02db8fab8b912a8a7790092518240efae77d11d01acade31b4f134325723e1791ffea02defc2840783d908fb84b9b834e4aa61878a43404f00f01f21e4eea6fe4000ee9cb7de03992f7fbff70b6b5e11aadbfd3b4b81779791263075661c8eb66b244cfc541a98c005d095b2b5056f2119a3da97c9d72df23d99a824b2c8446de169b15b4a4f007ec8d3df6e367129206472d4be30df65499ad2eb46491810bba7dc6cda9d047eecf0afb258b879de0202806186c7634fa6f6960c217432e21daed230d17dbfb91846dc18dc62c173e81986809dda0f4e7a12104602292f0df3a6508835a5bccb819e355f5aab5bcab27b9f5e6fe36130f6a2618ae2aa3a16cb6d9718004097c15a4990f7d1888e03cf6c0dd1a23949d87035188794763e1adef22badfb1e4a88023282bdd40388dfc0a8ac30cbb7df67753699b2b4bfc4a44298b458a25e1eea04e0ede0dce3fa4c40942398f867b5505a8210a9ffddcfa15d7823f4360cb4f41362e0312f82c9f90fba44080dee34a4f9cb07a88aeedd4d6d2030c4e9d4ead46cc3e9cbe497393ca210fd0dc114572d758f9a1216dcc9fe949b85288cb7be20612f61775b2d47dd142741f102b19b1492ec6d339eeaf004d9d43fd6deb7f9612c80e1fbcd468200e7945f3e5a3451dd3707e94d1c5dc2c88bf4c9cc7065f61b28dfd3bcec6140a1f0720f0289793f756e1da0ec5e5b084d77d22d23664897a664621bc02b7a57b9d4725227b92bfbd316de3bc80bb9838bbd2a913f2b7ae285be561a5d6753ec500850a4437ac6d805dad8b79ca4fe3c61fba2eb37ede9d7dfb0d9a5a430b523a6859d77cd0b8c98c1e2007726ac9b9cbce723def7f636bd3a0269fa59cfbfa4bee2788a3da1c9b4870eddc216c8a53b117f05c112fb0c7762f3a134b3d3167e3903b5e35b5bd013db81c46bc7e8f6e6ab0007b7f29f1aa42ec10243af72dc4a7f6afae33702113cfd1fd00e27346ae9ffc4ce905a2b2d7df924ba6d20c5ad160f7bffe71dab0f74925812709a2991cf330e1aace242ef5447dea3a1a08b70fa2a33d8f0c5900c1fffe6a4aa569ac1135952c2b88c6e295f92b130a36ff94d3dfee301e44c5648f5f0cdd5908c54baf5b75e1a624069ded7920edc16de5724c34ca2ae0b34c84a77eef8a13875cc7d80341cf', 1798140627799, 'oFdxvE-nSB8KIhOLVEXOyg');


--
-- Data for Name: identity_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_links VALUES ('01a2a988-7aeb-7114-8884-ce35f59ed187', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'eip155:31337:0xa382089c08967ee0f03d283686c3f8098e008c50', 0, '0x5f90dc4fd22de55b3ed8087d9c096f1f2106d567', 'signature', NULL, NULL, NULL, 'oKxx2ms37lZwFI38aP9UlA');


--
-- Data for Name: meters; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.meters VALUES ('886cea0903fcbf45aef81ec5', NULL, 'vR7tJ8F-NdRhbAURfILgsw');
INSERT INTO public.meters VALUES ('d19719b660c357fb46904a3c', NULL, 'fcIeVlw8ugH6DmqkQ44dbQ');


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

INSERT INTO public.nonces VALUES ('did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', '1375c537-6d2e-4e58-b786-459e5eb75ed0', 1798140627000);


--
-- Data for Name: oauth_access_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oauth_access_tokens VALUES ('c1516f9f7210760df67ffac2a0806af89227689d5352ff1dbac2d648d1f94c6e', 'oauth-5cb1bd96014c67b2', 1798144227763, 'c8abp8Kd_IqxjEcDugSZFA');


--
-- Data for Name: oauth_grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oauth_grants VALUES ('oauth-5cb1bd96014c67b2', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'b9f6b5dec51fa86faa60c77025bc90fb1363f39cac79543c3fddf9981dd5104a', 'Notes', 'https://client.example/callback', 'https://gateway.example/mcp', '1vtMT962XM9Men-C5hj6GoFN6tPCOdBNjYbey0JnXuY', 1, 1798140627745, 1798140627763, 1800732627763, NULL, 'bdpFsYDZfwSUKfr9zj9nxw');


--
-- Data for Name: oidc_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.oidc_keys VALUES (1, '\x011c54422ca56539ecd9e4f2745033708a84b40241018bf2ebff22225cb9b235328cb582550be1737b9f633733dab68ed4065cab47077561a875cc713645dacc63824ad844261c2122ddd8f02242f3e8c16625a5f63e33f537b2703860744b00153b2b53f3b81222f5443e9878705ace07ecf799ef3485e90e70a72bcd241373f73bd1d56d38672ab890f03def28dc35c914899f7efb052866513a1af480706b9476f311ac6d23fb7b73ce6ae4c8f7922bae7aa1c17674ccc4a04f912f054ae1db310d306e95ebd35eb67643938b63fe64c62743b814a3ad44877e4246afc664949330accfa8bd948ba9604bdb15c9bdd0fedeccf109b341ff8c59d529b40b597c1654833f9bcccc0c0fd39f78d2672f0fe06c217f84bc1b70455c3599719f141cab4af1478df40031d1e3812c61b7c096f2f6f556655e5bc29a45445b893cbc8c7c062e068b71a7dd9a8cf5fded265693d06741cff1a9bfe7bdc1b4ff5ab20d8336a77c3a54bab82827f533304e7e4be6d3dc4874969468f6c40c98b8f8e37e7c47e618bf70e5c36f36ce21823541f4d876d868e85e541c83dc5e75d86089622d680f3f6a9280915fe1d11e0684503200ac1aa5a5147cf5288b8cd5e19fb723507814f847135ba3c49aa90b7d5cff05a257dea57586455c767b96450acaca8508c5e2407ad745f3f6e4f72e166a220da0269bc5df9b678fed689ccedb53b18da9155759f58341d30835b62384aea19e62d5736176564f90ddcf74e23f295d2b1f8b0cf6ada33097d4a7b0fccddf4fbfce240f3d4c648d9fdb219cbbd393ab240616ab573b9cd80002caaa969a1f27502f5e275a4fe3456cb6410aabd5285da1fbcb9616d87c269c547f696bc0e2495e73952eb716d9ea510d61c90bf8eb056bab4bec328053c27bc17c3de643864c798702210a7e4550083439adc839e0f1cddba3d881026c97f67d096da929aa2abf27f7d9d696d5b64d16522352d64350411e3b6ec6f7118589cb6139d7f024aff4885fcb7a77095f60a6028b955bd98f1e3e97f828e34364cbe3f40a2a9baa153d0a5e73621ab4e371ab808aeb2a7283654f825860de68f228d954a8b1e698b4d53f96e65a540dc28731ac2c78e9853ef69ee3f34ce3887b89f1daa7c7c6c11f92893741472377530bae62a50ec0f65433359aba3f61df6f2ee7111dd9207315de351a63eaa0525602845eda23d24d179f15f3cf97a1f2709b9e564d890a3d6697c1bd66fbaf8ee6bcdb38aaa4c07ba33544da2f3add54e8bc8c3188c8af04ce51b451b84290581366bc128d786bdbc958759bc42f303d60f92cb846c42d5c4b015f5b97c89b54233ceec6f7e42c6c5c29dd414a7eca0b78b0210ec9009eb54345cdc36bb5f8aeaee9301bffd8ba0d63848910416afcc87892a00fa1b33ead016024bb6ff8f3b6f0ea21287a0c3c16ab8dce7f2e697b7ab159580f49ca053a230a28cc1c589396ad396bf727a3ba52a240e9debfb4735d532ea8b79f9b628470f940ff59264ed9ff7c7acc66b25d794869b74601124857de3a0701e4909f957e627528b9cfec618bca259a7b9923c1a787c95dde8a4b3dad0bcd37d7c6e625b057b80b03f718adab34b1124886dadca97c8b7391a2a51d06897f444ee0a732e57abb1fc11f2d141bcdc2f1921b9afd510612880dc3730b5d239a57edf886791e45b41f3a02ffb26693295f211c3ca2d2f327e60174581e792f2dd28b5f2a2b368a945ce1d226323018005e99f85c15f306ef57b74eb9a15744478e94');


--
-- Data for Name: operators; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operators VALUES ('did:key:z6MkpSXxgBWseoEPosBFrscWp6bHxhXX6h7YKhvTxzjSNWVw', 'Mmcqa2dk-vkXEbMpoCdYvw');


--
-- Data for Name: particulars; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.particulars VALUES (1798140623464, '01a2a988-7a68-729d-a633-716bc94b563f', '\x01d6afe79a44eae21c0265c41534beb3204d941f8c9f2e004377b22b01f7ba3a7c34fdcd955506e42eba1c21b7231e6104dc7572777e1dfc8453903b07e530028304873ad9e0ca442ffbf8fa84ae2ec2f991e1d7ab2308b291fe83830ff2b05f60da85074e79055f7a0212067c578725b1ab1c657395dcd632794901805378e5bcdf6f8c30e73d3f');
INSERT INTO public.particulars VALUES (1798140627693, '01a2a988-8aed-7e32-97ec-7d77dc6a5953', '\x01c756ffbc9a79e6bb040c452618a82b99db8aafae5053a8ae0a4a68a867fbb9403ef8b0beaefd05a42b4832647f9bd6c96200048a07024364f9bef29231acc5a2007ad1fc59a81a93740152528c3bfdf799e9070ba846fd726ba2242d0428934b448ec8be365a3418e2a019ac2b5521ead3ebfcdef7d7aaf476539929ad3f2ec2d76ca29f6c89ba82');
INSERT INTO public.particulars VALUES (1798140627771, '01a2a988-8b3b-7401-98a7-066c7636328c', '\x0178493d4d14d8e4ee79acf15f8e5b571e96bda84b178c51427fa7d59d9a7895cfd4da674bbe470aa1a137dbc0b0dabd32c9f3f08cb1200bf7649e7a072fd9be5deb6e46a1ebd931b2a3107b14cdb6');


--
-- Data for Name: passkey_offers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.passkey_offers VALUES ('8b608ff5485c923ef0d4ab24ace457349b9c1640885e3e725529a1268fafde08', '0GQ6-FRVQ-TV5Z-FD9J-P1YG', 'PChjazKGFYgv3dZ1McaU4A', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEHs86VMZ9xFvW5wDs7arcHNs37_K8Bj-O2x6BM1pR6u6P_fn09oecSlM89v-Vm3UksodR7FbvZcNCSjIB54EDrw', 'https://gateway.example', 'Phone', 1798141527207, '4tLVd2Rs4gS6ftXoKTyhtQ');
INSERT INTO public.passkey_offers VALUES ('efe141a4f654c478a4e08e77da17fc43a75fd1e3cdd1dbe80dc4ca20e626ec5a', 'H7Y1-KT6Z-AZE4-EACH-DPNC', 'Jikvs8DZXxbIV6qOWeFIGw', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEn-XhDIuq1hyYWvzlkiV2KAHT1R2mj1SuHqKsJfu9Vywc2ohE7FzWJ1LqNcohsjY-fMSvcL-QomrzswopdfZBRg', 'https://gateway.example', 'Phone', 1798141527227, '_BfC9Xc_fy9UcgDqCiGMdQ');
INSERT INTO public.passkey_offers VALUES ('91b58f986c8a3f08b2971eca5df15ab5fa49d1e0a66255721d314594693059f1', 'T2WS-2BXD-0DST-84CR-69E0', 'UoSGOgVCA_aGOVorPj_4pA', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEF5im_Qp5J-9blCuuwHtkZ12QGLigXT7SGJ9DK9rpWtcDn2DkYmfgXLTisnTQtAsOhI-8r6ak3wQSwwjuHoRH_g', 'https://gateway.example', 'Phone', 1798141527241, 'daI-994bftJhG5prtNO6Xw');


--
-- Data for Name: passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.passkeys VALUES ('0GQ6-FRVQ-TV5Z-FD9J-P1YG', 'PChjazKGFYgv3dZ1McaU4A', 'MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEHs86VMZ9xFvW5wDs7arcHNs37_K8Bj-O2x6BM1pR6u6P_fn09oecSlM89v-Vm3UksodR7FbvZcNCSjIB54EDrw', 'https://gateway.example', 'Phone', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 0, 0, 1798140627217, NULL, 'MHDBg1TBWjREY1oj2tEWfQ');


--
-- Data for Name: payments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payments VALUES ('01a2a988-7a68-729d-a633-716bc94b563f', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 31337, '0x8715160467fda33ed34293ab70e27189701f3c07', '0x5271ed2214f1e5fe84eda6465d4b6f100ca3a3b4', '0x1f9840a85d5af5bf1d1762f925bdaddc4201f984', '250000', '250000', 'https://seller.example/data', '0x622a9f28a6403a25e1db2e91cd63035d720eb9ce23ca59d2f6ffae064ef3eac1', '[["delegation bb5c638b98ce1edf7a4610d2c04db740 week",1797811200000],["886cea0903fcbf45aef81ec5 did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH",1796079600000],["d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39",1798140623464]]', 'expired', NULL, 1798140623464, 1798140923000, 'XlYRoP1Qms6Qyq073aZeew');


--
-- Data for Name: policy_tests; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_tests VALUES ('57bd53ffc20e054648e1a2ee0c67152a2eb01ac14621f4810f65e751d74bf4f9', '{"passed":1,"failed":0,"tests":[{"name":"a large swap needs a person","file":"policy.test.yaml","line":4,"passed":true}]}', 1798140627665);


--
-- Data for Name: probe; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.probe VALUES (1, '\x049190b38b55ffaefe785c649262c78a');


--
-- Data for Name: redemptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redemptions VALUES ('01a2a988-8b3b-7e70-9165-04a34a49a561 eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984', 1798144227000);


--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds VALUES ('886cea0903fcbf45aef81ec5 did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 1796079600000, '250000', 'hLVTEVS1EKj4c2Rs_BnfEg');
INSERT INTO public.refunds VALUES ('d19719b660c357fb46904a3c did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 1798140623464, '250000', 'vYcb-3Whn-Tex7PC1btVSg');
INSERT INTO public.refunds VALUES ('delegation bb5c638b98ce1edf7a4610d2c04db740 week', 1797811200000, '250000', '_Pa5S12kIPevmrCx8_MEIA');


--
-- Data for Name: relying_parties; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relying_parties VALUES ('01a2a988-7aa9-77e1-9834-c4fb25ffba89', 'shop', 'did:key:z6MkimrbyoR3qux6KiJhTue3LzRUzAsoi2gFraS1QEYEVF5f', '["eip155:1:0x1f9840a85d5af5bf1d1762f925bdaddc4201f984"]', 1798140623529, NULL, 'ik5YE9rwe2NkO3SdmiEVDg');


--
-- Data for Name: removed_passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.removed_passkeys VALUES ('H7Y1-KT6Z-AZE4-EACH-DPNC');


--
-- Data for Name: retired_secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.retired_secrets VALUES ('60603c21-414c-4bf2-b407-f73b21aea1c8');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES ('did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 'did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', 'urn:uuid:8ed6c373-4e14-45ee-8bd3-8640c06fdb44', 1798140627070);


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.secrets VALUES ('did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 'api', 'call_api', 'http://127.0.0.1:37627', '{"as":"header","header":"authorization","prefix":"Bearer "}', '2cf3d7f2-b447-4248-9d98-38e19dec3f7d', '\x01518a0696df54ec085ca61c00ccb5fd1ba4b91208c441dcc4cdcde5f17a100021f4981b02117106a0d0ceecab514b4f0f02a2eea0a0290c803e44548b279f00c5e55d60be01e1a6f697dd1f', 1798140627150, 1798140627155, '-Sey2AOLKGvLvW6_Pu0-cQ');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('40c3e40a0e784af3ea8b13a2c9b96871', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'key', 'open', 1798140622933, 1798140639604, 'U7D-w5AwkGyvC2Spggp-PQ');
INSERT INTO public.sessions VALUES ('2d9cf3a1e4e7171aed961afe8c19ff54', 'did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'key', 'open', 1798140624088, 1798140624088, 'aX0nB_jUvTOYXgILTel_zA');
INSERT INTO public.sessions VALUES ('4d8e0a9903b872fad62c263836a9f97a', 'did:key:z6Mkf6aoynG9VV26RnJEzeaA2Fa9pLcuLZUpgjH6Hn8G4oQz', 'key', 'ended', 1798140627025, 1798140627025, '9quT26upNiSwRp0P89j0rQ');
INSERT INTO public.sessions VALUES ('ad256f1f1c1943a5070032bf00232d24', 'did:key:z6MkffW6yXHxnAFe6H9MVZ6S72Cmoq5pBu7z3M1mZ46D4Dfh', 'key', 'open', 1798140627038, 1798140627038, 'VYS0n02axIKySORPhRd_LA');
INSERT INTO public.sessions VALUES ('aeb3e9b839ca29a61fa337d4e880f7e5', 'did:key:z6MkhQuVcE6DSFivuhoTKgdVVZM5DNzsHnoZK8kNjVJfE91H', 'key', 'open', 1798140627050, 1798140627050, 'wWtE0XQQcgwYKg99ghxDZg');
INSERT INTO public.sessions VALUES ('67380de9946c7b3e708a6bf42a2e4f2c', 'did:key:z6MkeiR4iygNS5ok9FiuTgg4duDqQCJzeKRAGRpd9YzuF6zC', 'key', 'open', 1798140627075, 1798140627075, 'FKPr5aSRdKmP28N9kjhbBg');
INSERT INTO public.sessions VALUES ('337faf4faa7d3e6fc735e399b574ac75', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'http', 'open', 1798140627102, 1798140627102, 'A8G-l6KOfCJBE3D-k5_F-g');
INSERT INTO public.sessions VALUES ('oauth-5cb1bd96014c67b2', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'oauth', 'open', 1798140627745, 1798140627745, '-ObM9fB-y2GetZznXImcXw');


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_ins VALUES ('df273db6c174d5dace4dc48d4b144e2cc8af89f73a42b07f7fe4c3b5918d5900', NULL, NULL, 1798141227693, '\x011dc7e6206b482ee7840fd0d3ba4e4245356b3f6ac53925f807cb9f223fc298f77b5ab220e613e53561664cc1960fd7e7aa679ff483ff8c25ef69ae70dbb8aa963a319b378531e535c25d402bbe77d8f6de8e1724c7fa6fdbe6b790816d662bfe30be8dfb1c3956c44b7e8d88e2d04678c8fe6799c0fd027a96ee97411985a16168ac11a005401a76a1b93a785865da352da2c4d384d88a9988c430da3c0de458275ea27e4728a2e92f4e8a35b72e50dc73651bcc950758e0b6f12d32fc70107749f25a53930cfc06681300443587a201186d1dcd5e4e611f62c3d57c2cf806317fde9fff395bc456ca9ee3cd301d168a872f69e3153678395a5a1639817c7a9cdf87c5b4e63340283385e01a0491af537599e54e9a9b474fcab2ea795eab590966bbdcf8cdf25f17c5019b27c4d1136eac426c1c11fb901c2a4fcfd56c41fec0dbaa91fa30afa8f5fc525290c1c804ab95bf17119e1f689c8811b61efed08d1535d89fd901acc4d98ffddf051d23bdbf4638bbe3f4c40c24361704d2a9634f30cd4cd3fa89bd8c3c1328243f345c58c8d883b8676215187bfb3a4960f6f81532ee44789ee66f58c4ba95bab01ba80a5816d76044f7c45a4b616bc4af9b2671caca866cb85cc89a778640668a06016149ddd665776a24e085673d12aa74f9812ece30e069bc116f80e4d771b630638cd5829045c3eb5d52877604d9074500200d9d07d12f65faeac57cb95c', 'KxXLV7sAWoDtJcJdWShxDQ');


--
-- Data for Name: status_slots; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.status_slots VALUES (1, 120609, 'https://gateway.example/v1/status/1', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', 'did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64', 'yFqKc5afBmJft5o_EUJ7mg');


--
-- Data for Name: tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tasks VALUES ('01a2a988-8bb7-7eae-ae26-90d92aafd33a', 'did:key:z6MkoCkuHgYkieoJhaVaw15ZsP78uyFa6S5QEdQSUfuFPw39', 'bf265ac4-befb-4b11-b14a-90b627eee999', '01a2a988-8bb7-7eae-ae26-90d92aafd33a', 'open', '\x010e8a302dd5fd289100600bbe6bec46b8e27dda288e10541b681ffb7137483e2d34078034dd7e6e9bdc8d148cbc4f6096120b9ba2f49b60535332b24711ee98d3f7faf28b5edd778fb14b2035517ec3156b558067d71d867d95b3bf5154e3316e7b550240c512c16bc2cff66cc012f3ca9300e3c3c9ba646fec2e2ede1a234c8197d4861f6ec9fba7cfab895073db2e95f228deb62958763dfdff848b001afc73a28db801e57c8c3c13e19bb7f1e907d3547d0e39006bacb822e099357cbe0cc1e664befbea2d1070c2e6ad88b78286f02bf599aa73026bc4f628ec39eb80b627ade937740325d9303aa82378b4167897657b7c954436f8393851562f43545210be99bb6cb9ef66cdc323e47d6e873a3d0d5f2516abf80c393911d9ceb6bb3b9dcc2feca104221c010c05f122452e22d8f2d61a850acbca3655add2cde2316447d6b5b7c8bdd67ecee513a316c2fbdb55c338ae6c1a75e216b021b3532c580078aca5022c544da3450527528d44ca944080f0156927c06ddba96b9d9bd6cfa943d2', 0, 1798140627915, 1798144227000, 'jydaIYvW3wB0TwePcPhwuA');


--
-- Data for Name: token_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token_keys VALUES ('k4.pid.NL7xRcKWmXjewOWvBOxTUbh7inn85IX8LqzbjbX9BLv2', NULL, 'k4.public.L5eDPI7DEUWcoo7CP7FQZC61zGtrDAzW5irrSJz_F4A', '\x01b55725012a748bad5967b562a42015321058d14c0dfd210d8c7bbc11857b6480bea33427f1062ba0ff3b1c6a5007b314efc7bb964e564798fda15795627449e39c5b824dcb4fa907ebab4251b6507f641de816c14e66ef41e33c8a8525af26cf872197ecb6b21a75', 1798140621782, 1798140627808, 1798144227808, 'k-SPd9IKKGEosc0Her61xQ');
INSERT INTO public.token_keys VALUES ('k4.pid.5bY0ZgZ_BtXZ5iaFU2MWSHUmLESZFQIQzNChOXXld7fo', NULL, 'k4.public.seilKGZQUJ_pLuTHAY5qL2rxpwlaHWTaem2ByYbhNfU', '\x017dae5849bc176c9e288dafa90765059143dd713a10bb59f2cafcca615e0ebef0945cd4f7dbafe90ccc29f98a2425aa723f5c3a15093b953f6838edabd99ba76d826ae6680ff4ace537cf50560546cf300e29560f65bc5eddf990ab1e3e2bc78781a7291b83630bb3', 1798140627808, NULL, 0, 'et7t0mdk2hZADyIqsxd-iQ');
INSERT INTO public.token_keys VALUES ('k4.lid.VP1QpFc2w5PEKlw9Z3kpkRb3jxoU6HeHTggDQ2HQcrwV', 'https://shop.example', NULL, '\x01c92ed9de7a704b36779bc848545e47c22d3fb41456eba189fecbeeed701188fe81d3189a39fab56a0f3ce7f13e56bdeda26167d1bc6088da2e6e0b12dc6b6ba172d9a2fdf57585bd', 1798140627812, NULL, 0, 'UIODDgx6bchyXxKsb8qKVw');


--
-- Data for Name: variants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.variants VALUES ('did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM', 'urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64', 'did:key:zUC7GDPCSrG6tJgxxwYZkcTMY9F1UwnwEVSnc7pkwJ9pBXdTyEF6T72Xj3oFftiibqtXX6XMnTcc9ivze7K1vQApwKmTiZbXzkN5BQMw9Ds1yTyJBjgPv2gseRGmdzMrP6B45Qm', '7a4af835cf96b23948d1c7c89d15dcb04cfe25898bf596b0eb4899f3a6b3a3d0', '{"@context":["https://www.w3.org/ns/credentials/v2",{"@vocab":"urn:trust-gateway:vocab:"}],"id":"urn:uuid:fc0d3ab4-27f4-4a1f-9a92-a63ebb7a7b64","type":["VerifiableCredential","AgentDelegationCredential"],"issuer":"did:key:zUC7GDPCSrG6tJgxxwYZkcTMY9F1UwnwEVSnc7pkwJ9pBXdTyEF6T72Xj3oFftiibqtXX6XMnTcc9ivze7K1vQApwKmTiZbXzkN5BQMw9Ds1yTyJBjgPv2gseRGmdzMrP6B45Qm","validFrom":"2026-12-24T19:30:24Z","credentialSubject":{"id":"did:key:z6Mkg1ubM9X1kiupWG7C5oy1iucvzEjTeohnpW6fNEKf9vSM","actions":["present"]},"credentialStatus":{"type":"BitstringStatusListEntry","statusPurpose":"revocation","statusListCredential":"https://gateway.example/v1/status/1","statusListIndex":"120609"},"proof":{"type":"DataIntegrityProof","verificationMethod":"did:key:zUC7GDPCSrG6tJgxxwYZkcTMY9F1UwnwEVSnc7pkwJ9pBXdTyEF6T72Xj3oFftiibqtXX6XMnTcc9ivze7K1vQApwKmTiZbXzkN5BQMw9Ds1yTyJBjgPv2gseRGmdzMrP6B45Qm#zUC7GDPCSrG6tJgxxwYZkcTMY9F1UwnwEVSnc7pkwJ9pBXdTyEF6T72Xj3oFftiibqtXX6XMnTcc9ivze7K1vQApwKmTiZbXzkN5BQMw9Ds1yTyJBjgPv2gseRGmdzMrP6B45Qm","cryptosuite":"bbs-2023","proofPurpose":"assertionMethod","proofValue":"u2V0ChVhQqMNA6gKlsm5GvEMaaQcp-Bz6lplmeMFbvp8Wlm2oE_82NjUqIHn6WTlH0JiPTTBYXCbKPK7-TYGaicQRfskPi7zEVu0YU96IzPYf4V2AdpdYQKMutklElb8YHLExMhEHtjd65iksw-PxboTFTnMSX8pxMjf2baKHF3ZF7qcyJRLjxrVAKUnJ-kd3Dte_Bw5kRapYYKxeMvZ-12d3dDhcaF4PDEc3eZgRWvqQfBOFS6v6mcFb8zgUOZc5PqAsz2_3fvo6gxHDEAd4HxY5D96YL1qZt0vO5Lish3xQdbztbufHjmbBLB8gcgT5xYTJ2xtJQN_BKlgg4OT4j7Y3GEq1z41RXyFcBnxsLm8h_Mym2EP6fjsbElKEZy9pc3N1ZXJqL3ZhbGlkRnJvbXEvY3JlZGVudGlhbFN0YXR1c3UvY3JlZGVudGlhbFN1YmplY3QvaWQ"}}', 'yV8CNdGWbC-CLqf0lkuiyw');


--
-- Data for Name: wallets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.wallets VALUES ('0x5271ed2214f1e5fe84eda6465d4b6f100ca3a3b4', 'did:key:z6MkpnUbJPMDVw68ZnQPUDr3yt1WLnqa4p4rnD2Wpqc53gdH', '\x0164ec4898df6d141f3d0b8d6decb54f86c1b188c2f444f6330b7c24ed3ce6b068da4322393df7681b7535ecc59fa9e1b9caad15c037b14bc4a79f87632850afa3e87cc723d7cb80bc', 1798140623193, 1, 'tSUqJeJvD6mg3VvT7VV-Nw');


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


