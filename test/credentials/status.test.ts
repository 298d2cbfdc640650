import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  delegation,
  newParty,
  PAST,
  packBits,
  statusEntry,
  statusList,
} from '../support/credential-issuers.js';
import { startServer } from '../support/credential-server.js';
import {
  checksOf,
  errorsOf,
  expectRefusal,
  expectValid,
  NOW,
  startVerifier,
} from '../support/credential-verifier.js';

const server = await startServer();
const { inspect, rely } = startVerifier({ egress: server.egress });
const [issuer, stranger] = [newParty(), newParty()];

/** Serves a list with the given bits set, and returns its URL. */
async function publish(
  indexes,
  { signer = issuer, subject, ...members } = {},
  url = server.newUrl(),
) {
  server.serve(
    url,
    await signer.jcs({ ...statusList(signer.did, url, indexes, subject), ...members }),
  );
  return url;
}

const issue = (credentialStatus, format = 'jcs') =>
  issuer[format](delegation(issuer.did, { credentialStatus }));

test.each(['jcs', 'rdfc', 'jwt'])('a set bit revokes a %s credential', async (format) => {
  const url = await publish([7]);
  expectRefusal(await rely(await issue(statusEntry(url, 7), format)), 'revoked', url);
  const verdict = await rely(await issue(statusEntry(url, 8), format));
  expectValid(verdict);
  expect(verdict).toMatchObject({ selfContained: false, fetched: [url] });
  expect(checksOf(verdict).status).toBe('pass');
});

test('every entry is read, each against a list for its own purpose', async () => {
  const revocations = await publish([]);
  const suspensions = await publish([1], { subject: { statusPurpose: 'suspension' } });
  const both = [statusEntry(revocations, 1), statusEntry(suspensions, 1, 'suspension')];
  expectRefusal(await rely(await issue(both)), 'suspended');
  expectRefusal(
    await rely(await issue(statusEntry(suspensions, 2))),
    'status_unusable',
    'revocation',
  );
});

test('an entry of several bits is set when any of them is', async () => {
  const url = await publish([7]);
  expectRefusal(await rely(await issue({ ...statusEntry(url, 3), statusSize: 2 })), 'revoked');
  expectValid(await rely(await issue({ ...statusEntry(url, 4), statusSize: 2 })));
});

describe('StatusList2021', () => {
  const publish2021 = (encodedList) =>
    publish([], {
      type: ['VerifiableCredential', 'StatusList2021Credential'],
      subject: { type: 'StatusList2021', encodedList },
    });
  const errorsAt = async (url, index) =>
    errorsOf(await rely(await issue({ ...statusEntry(url, index), type: 'StatusList2021Entry' })));

  test('index 0 is the most significant bit (Sphereon-Opensource/SSI-SDK#138)', async () => {
    const url = await publish2021(packBits([0, 1]).toString('base64url'));
    const errors = await Promise.all([0, 1, 6, 7].map((index) => errorsAt(url, index)));
    expect(errors).toEqual([['revoked'], ['revoked'], [], []]);
  });

  test('the type chooses the decoder (walt-id/waltid-identity#1075)', async () => {
    const padded = packBits([3]).toString('base64');
    expect(await errorsAt(await publish2021(padded), 3)).toEqual(['revoked']);
    const multibase = `u${packBits([]).toString('base64url')}`;
    expect(await errorsAt(await publish2021(multibase), 3)).toEqual(['status_unusable']);
    const url = await publish([], { subject: { encodedList: padded } });
    expectRefusal(await rely(await issue(statusEntry(url, 4))), 'status_unusable', 'decoded');
  });
});

test('a Token Status List counts from the least significant bit', async () => {
  const uri = server.newUrl();
  const lst = deflateSync(Buffer.of(0b11_10_01_00)).toString('base64url');
  const list = { sub: uri, status_list: { bits: 2, lst } };
  server.serve(uri, await issuer.jwt(list, { typ: 'statuslist+jwt' }));
  const errorsAt = async (idx) => {
    const claims = {
      iss: issuer.did,
      vct: 'urn:example:id',
      status: { status_list: { idx, uri } },
    };
    return errorsOf(await rely(`${await issuer.jwt(claims, { typ: 'dc+sd-jwt' })}~`));
  };
  expect(await Promise.all([0, 1, 2, 3, 4].map(errorsAt))).toEqual([
    [],
    ['revoked'],
    ['suspended'],
    ['status_unsupported'],
    ['status_unusable'],
  ]);
});

describe('a status that cannot be read never passes', () => {
  test.each([
    [{ statusListIndex: '131072' }, 'status_unusable', 'past the end'],
    [{ statusListIndex: '-1' }, 'malformed', 'statusListIndex'],
    [{ statusListIndex: '1.5' }, 'malformed', 'statusListIndex'],
    [{ statusSize: 0 }, 'malformed', 'statusSize'],
    [{ statusListCredential: 'list' }, 'malformed', 'URL'],
    [{ type: 'CredentialStatusList2017' }, 'status_unsupported', 'CredentialStatusList2017'],
    [{ statusPurpose: 'other' }, 'status_unsupported', 'other'],
  ])('%j', async (members, code, word) => {
    const entry = { ...statusEntry(await publish([]), 1), ...members };
    expectRefusal(await rely(await issue(entry)), code, word);
  });

  test('a list that is missing, unsigned or expired', async () => {
    const url = server.newUrl();
    const credential = await issue(statusEntry(url, 1));
    const missing = await rely(credential);
    expectRefusal(missing, 'fetch_failed', url, '404');
    expect(missing.inconclusive).toBe(true);
    server.serve(url, statusList(issuer.did, url, []));
    expectRefusal(await rely(credential), 'status_unusable', 'no proof');
    server.serve(url, await stranger.jcs(statusList(issuer.did, url, [])));
    expectRefusal(await rely(credential), 'status_unusable', stranger.did);
    await publish([], { validUntil: PAST }, url);
    expectRefusal(await rely(credential), 'status_unusable', 'expired');
  });

  test('a list that unpacks past the limit', async () => {
    const encodedList = `u${packBits([], 17 * 1024 * 1024).toString('base64url')}`;
    const url = await publish([], { subject: { encodedList } });
    expectRefusal(await rely(await issue(statusEntry(url, 1))), 'limit_exceeded', '16 MiB');
  });
});

test('a list with a foreign signer is relied on only if the operator named the signer', async () => {
  const credential = await issue(statusEntry(await publish([], { signer: stranger }), 1));
  expectValid(await inspect(credential), 'status_list_foreign');
  expectRefusal(await rely(credential), 'status_list_foreign', stranger.did, issuer.did);
  expectValid(await rely(credential, { statusSigners: { [issuer.did]: [stranger.did] } }));
  const forOther = { statusSigners: { 'did:example:other': [stranger.did] } };
  expectRefusal(await rely(credential, forOther), 'status_list_foreign');
});

test("another list of the same issuer cannot stand in for the credential's", async () => {
  const credential = await issue(statusEntry(await publish([], { id: 'urn:example:other' }), 1));
  expectValid(await inspect(credential), 'status_list_foreign');
  expectRefusal(await rely(credential), 'status_list_foreign', 'urn:example:other');
});

test("the caller's own list, and a list of messages, are not fetched", async () => {
  const url = server.newUrl();
  const verdict = await rely(await issue(statusEntry(url, 1)), { ownStatusList: url });
  expect(verdict).toMatchObject({ report: { valid: true }, selfContained: true });
  expect(checksOf(verdict).status).toBe('skip');
  expectValid(await rely(await issue(statusEntry(url, 1, 'message'))), 'status_ignored');
  expect(server.hits(url)).toBe(0);
});

describe('with a maximum age', () => {
  const cached = startVerifier({ egress: server.egress, statusMaxAgeMs: 600_000 });

  test('a list is used again within it, and not after', async () => {
    const url = await publish([]);
    const credential = await issue(statusEntry(url, 1));
    expectValid(await cached.rely(credential));
    await publish([1], {}, url);
    const again = await cached.rely(credential, { now: NOW + 599_999 });
    expect(again).toMatchObject({ report: { valid: true }, fetched: [], selfContained: false });
    expectRefusal(await cached.rely(credential, { now: NOW + 600_000 }), 'revoked');
    expect(server.hits(url)).toBe(2);
  });

  test('a bad answer is not kept', async () => {
    const url = server.newUrl();
    const credential = await issue(statusEntry(url, 1));
    server.serve(url, 'Down for maintenance');
    expectRefusal(await cached.rely(credential), 'status_unusable');
    await publish([], {}, url);
    expectValid(await cached.rely(credential));
  });
});
