import { generateKeyPairSync, sign } from 'node:crypto';
import { createServer } from 'node:http';
import { cardSigningInput } from '../../dist/verification/cards/signing-input.js';
import { listen } from '../support/server.ts';

export const ON = { directory: { enabled: true } };
export const CARD_PATH = '/.well-known/agent-card.json';

/** A correct card of A2A 1.0. */
export function card(name, url = 'https://agent.example/a2a', changes = {}) {
  return {
    name,
    description: 'Tells the weather.',
    version: '1.0.0',
    supportedInterfaces: [{ url, protocolBinding: 'JSONRPC', protocolVersion: '1.0' }],
    capabilities: { streaming: true },
    defaultInputModes: ['text/plain'],
    defaultOutputModes: ['text/plain'],
    skills: [{ id: 'forecast', name: 'Forecast', description: 'For a week.', tags: ['weather'] }],
    ...changes,
  };
}

export function cardKey(kid = 'key-1') {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const jwk = { ...publicKey.export({ format: 'jwk' }), kid };
  return {
    privateKey,
    jwk,
    did: `did:jwk:${Buffer.from(JSON.stringify(jwk)).toString('base64url')}`,
    /** `covered` is the form that is signed, if that is not the card itself. */
    sign(document, header, covered = document) {
      const fields = JSON.stringify({ alg: 'EdDSA', typ: 'JOSE', kid, ...header });
      const encoded = Buffer.from(fields).toString('base64url');
      const signature = sign(null, cardSigningInput(covered, encoded), privateKey);
      const entry = { protected: encoded, signature: signature.toString('base64url') };
      return { ...document, signatures: [entry] };
    },
  };
}

/** Serves `pages` by path, and keeps the paths that were asked for. */
export async function startSite() {
  const site = { pages: new Map(), asked: [] };
  const serve = ({ url }, response) => {
    site.asked.push(url);
    const page = site.pages.get(url);
    response
      .writeHead(page ? 200 : 404)
      .end(typeof page === 'string' ? page : JSON.stringify(page));
  };
  site.url = await listen(createServer(serve));
  site.host = new URL(site.url).host;
  return site;
}

/** Takes a card, or what `directory.add` takes as `from`. */
export async function add(home, source, args = {}) {
  const from = 'name' in source ? { text: JSON.stringify(source) } : source;
  return (await home.operator('directory.add', { from, ...args })).saved[0];
}
