// An endpoint's side of the AID proof, written from the specification with node:crypto alone.
import { createHash, createPrivateKey, createPublicKey, randomBytes, sign } from 'node:crypto';
import { base58 } from '@scure/base';

const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

export function endpointKey(seed = randomBytes(32)) {
  const der = Buffer.concat([PKCS8_PREFIX, seed]);
  const key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const { x } = createPublicKey(key).export({ format: 'jwk' });
  return {
    aid2: x,
    aid1: `z${base58.encode(Buffer.from(x, 'base64url'))}`,
    sign: (lines) => sign(null, Buffer.from(lines.join('\n')), key).toString('base64'),
  };
}

export function thumbprint(x) {
  return createHash('sha256')
    .update(`{"crv":"Ed25519","kty":"OKP","x":"${x}"}`)
    .digest('base64url');
}

export function aid2Lines(url, domain, status) {
  return [
    '"@method";req: GET',
    `"@target-uri";req: ${url}`,
    `"@authority";req: ${new URL(url).host}`,
    ...(domain ? [`"aid-domain";req: ${domain}`] : []),
    `"@status": ${status}`,
  ];
}

export function answerAid2(key, url, request, changes = {}) {
  const {
    domain = request['aid-domain'],
    nonce = /nonce="(.*?)"/.exec(request['accept-signature'])[1],
    created = Math.floor(Date.now() / 1000),
    tag = 'aid-pka-v2',
    lines = aid2Lines(url, domain, 401),
  } = changes;
  const covered = lines.map((line) => line.split(': ')[0]).join(' ');
  const input = `(${covered});created=${created};expires=${created + 60};keyid="${thumbprint(key.aid2)}";alg="ed25519";nonce="${nonce}";tag="${tag}"`;
  const headers = {
    'cache-control': 'no-store',
    'signature-input': `aid-pka=${input}`,
    signature: `aid-pka=:${key.sign([...lines, `"@signature-params": ${input}`])}:`,
  };
  return { status: 401, headers };
}

export function answerAid1(key, url, request, changes = {}) {
  const {
    covered = ['AID-Challenge', '@method', '@target-uri', 'host', 'date'],
    created = Math.floor(Date.now() / 1000),
    date = request.date,
    keyid = 'g1',
    alg = 'ed25519',
  } = changes;
  const values = {
    'AID-Challenge': request['aid-challenge'],
    '@method': 'GET',
    '@target-uri': url,
    host: new URL(url).host,
    date,
  };
  const input = `("${covered.join('" "')}");created=${created};keyid=${keyid};alg="${alg}"`;
  const lines = covered.map((name) => `"${name}": ${values[name]}`);
  const signature = `sig=:${key.sign([...lines, `"@signature-params": ${input}`])}:`;
  return { status: 200, headers: { date, 'signature-input': `sig=${input}`, signature } };
}
