// The tables behind signed requests, sub-delegation and status lists, on each database.
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { signRequest } from '../../src/signer/signer.ts';
import { DATABASES, homeOn } from '../support/databases.ts';
import { outcome, swap } from '../support/home.ts';
import { newKey } from '../support/issuers.ts';
import { bearer, serve } from '../support/server.ts';

describe.each(DATABASES)('two gateways on %s', (kind) => {
  let home, server;
  beforeAll(async () => {
    home = await homeOn(kind, { config: { public_url: 'https://gateway.example' } });
    server = await serve(home);
  });

  test('accept a signature once between them', async () => {
    const key = newKey();
    const { access_key } = await home.agent({}, { did: key.did });
    const tool = 'request_authorization';
    const signature = await signRequest(key, { gatewayDid: home.did, tool, args: swap() });

    expect(outcome(await home.enclave(tool, swap(), { access_key, signature }))).toBe('allow');
    const headers = { ...bearer(access_key), 'request-signature': signature };
    const { body } = await server.post(`/v1/tools/${tool}`, swap(), headers);
    expect(body.error.code).toBe('signature_replayed');
  });

  test('share a chain, its budget and its revocation, which the status list shows', async () => {
    const [lead, helper] = [await home.agent(null), await home.agent(null)];
    const id = 'urn:example:lead';
    const place = { issuer: home.principal, subject: lead.did, id };
    const { slot } = await home.operator('status.reserve', place);
    const terms = { depth: 1, budgets: [{ window: '1h', maxUsd: 500 }] };
    await home.delegate(lead, terms, { id, status: slot });
    await lead.call('sub_delegate', { to: helper.name, actions: ['swap'] });

    const request = async () => (await server.tool(helper, 'request_authorization', swap())).body;
    expect(outcome(await request())).toBe('allow');
    expect(outcome(await lead.request())).toBe('deny: budget_exceeded');

    await home.operator('credential.revoke', { id });
    expect(outcome(await request())).toBe('deny: delegation_revoked');
    const { encodedList } = (await server.request('/v1/status/1')).body.credentialSubject;
    const bits = gunzipSync(Buffer.from(encodedList.slice(1), 'base64url'));
    expect(bits[slot.index >> 3]).toBe(0x80 >> (slot.index % 8));
  });
});
