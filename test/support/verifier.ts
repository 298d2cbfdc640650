// An outside verifier on loopback, whose requests and checks are those of @openid4vc/openid4vp.
import { createHash, randomUUID } from 'node:crypto';
import { createServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { Openid4vpVerifier } from '@openid4vc/openid4vp';
import { CompactSign, compactDecrypt, exportJWK, generateKeyPair } from 'jose';
import { listen } from './server.ts';
import { certificate } from './tls.ts';

const identity = certificate('localhost');

/** The `egress` settings under which a gateway can reach these verifiers. */
export function egressTo(...verifiers) {
  return { allow: verifiers.map(({ origin }) => new URL(origin).host), ca_file: identity.certFile };
}

export async function startVerifier() {
  const { publicKey, privateKey } = await generateKeyPair('ECDH-ES');
  const jwk = { ...(await exportJWK(publicKey)), kid: 'one', alg: 'ECDH-ES', use: 'enc' };
  const routes = new Map();
  const requests = [];
  const server = createServer(identity, async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    requests.push({ path: request.url, form });
    const [status, body] = (await routes.get(request.url)?.(request)) ?? [200, {}];
    response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const { port } = new URL(await listen(server));
  const origin = `https://localhost:${port}`;

  const library = (key) =>
    new Openid4vpVerifier({
      callbacks: {
        hash: (data) => createHash('sha256').update(data).digest(),
        signJwt: async (_, { header, payload }) => ({
          jwt: await new CompactSign(Buffer.from(JSON.stringify(payload)))
            .setProtectedHeader(header)
            .sign(key),
          signerJwk: {},
        }),
      },
    });
  const decryptJwe = async (jwe) => {
    const payload = Buffer.from((await compactDecrypt(jwe, privateKey)).plaintext).toString();
    return { decrypted: true, decryptionJwk: jwk, payload };
  };

  /** With `signer` and `key` the request is signed, and served by reference unless `byValue`. */
  async function ask(query, { signer, key, byValue, metadata, claims, ...parameters } = {}) {
    const path = `/${randomUUID()}`;
    const payload = {
      response_type: 'vp_token',
      response_mode: 'direct_post',
      client_id: `redirect_uri:${origin}${path}`,
      response_uri: `${origin}${path}`,
      nonce: randomUUID(),
      state: randomUUID(),
      dcql_query: query,
      client_metadata: { jwks: { keys: [jwk] }, vp_formats_supported: {}, ...metadata },
      ...parameters,
    };
    const jar = signer && {
      jwtSigner: signer,
      expiresInSeconds: 300,
      requestUri: byValue ? undefined : `${origin}${path}/request`,
      ...claims,
    };
    const made = await library(key).createOpenId4vpAuthorizationRequest({
      authorizationRequestPayload: payload,
      jar,
    });
    if (jar) routes.set(`${path}/request`, () => [200, made.jar.authorizationRequestJwt]);

    const posted = () => requests.filter((each) => each.path === path).map(({ form }) => form);
    return {
      url: made.authorizationRequest,
      nonce: payload.nonce,
      audience: payload.client_id,
      query,
      posted,
      fetches: () => requests.filter((each) => each.path === `${path}/request`).length,
      answerWith: (route) => routes.set(path, route),
      serveRequest: (route) => routes.set(`${path}/request`, route),
      /** The `vp_token`, if the library accepts the response. */
      async token() {
        const parsed = await library().parseOpenid4vpAuthorizationResponse({
          authorizationResponse: posted()[0],
          authorizationRequestPayload: payload,
          callbacks: { decryptJwe },
        });
        return parsed.dcql.presentations;
      },
    };
  }
  return { origin, port, routes, requests, ask };
}
