import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import { type Jws, verifyJws } from '../jws.js';
import { cite, malformed, Refusal } from '../refusal.js';
import type { KeyMaterial } from '../signatures.js';
import { digestOf, disclose } from './disclosures.js';
import {
  decodeJwt,
  mediaTypeOf,
  periodOf,
  plainStatement,
  readJwtStatement,
  secure,
  textClaim,
} from './jwt.js';
import { jwkKeys } from './jwt-keys.js';
import { type Freshness, type Run, refuseIfRelying, type Secured, type Statement } from './run.js';
import { keyAt } from './signing-keys.js';

const KEY_BINDING_MAX_AGE = 5 * MINUTE;
const SD_JWT_VC_TYPES: unknown[] = ['dc+sd-jwt', 'vc+sd-jwt'];
/** SD-JWT VC forbids hiding these. */
const ALWAYS_DISCLOSED = ['iss', 'nbf', 'exp', 'cnf', 'vct', 'vct#integrity', 'aka_vcts', 'status'];
export const NOT_ABOUT_SUBJECT = [...ALWAYS_DISCLOSED, 'sub', 'iat', 'jti', 'id'];

/** An SD-JWT VC, or a VC-JOSE credential or presentation secured with SD-JWT (RFC 9901). */
export function readSdJwt(compact: string): Secured {
  const [issued = '', ...disclosures] = compact.split('~');
  const keyBinding = disclosures.pop() ?? '';
  const { jws, claims: payload } = decodeJwt(issued);
  if (keyBinding !== '' && !keyBinding.includes('.')) {
    throw malformed('An SD-JWT must end in "~" or in a key binding JWT (RFC 9901 section 4).');
  }
  const { claims, undisclosed } = disclose(payload, disclosures);
  const statement =
    'vct' in claims ? readSdJwtVc(jws, payload, claims) : readJwtStatement(jws, claims, 'sd-jwt');
  const secured = secure(jws, claims, statement);

  return {
    ...secured,
    async prove(run) {
      const proof = await secured.prove(run);
      if (undisclosed > 0) {
        const message = `${undisclosed} of its digests have no disclosure, so claims may be missing.`;
        refuseIfRelying(run, 'claims_withheld', message);
      }
      if (keyBinding !== '') {
        const digest = digestOf(compact.slice(0, -keyBinding.length), payload);
        return { ...proof, keyBinding: await checkKeyBinding(keyBinding, digest, claims, run) };
      }
      if (claims.cnf !== undefined) {
        run.warn('holder_unproven', "It names its holder's key, but has no key binding JWT.");
      }
      return proof;
    },
  };
}

function readSdJwtVc(jws: Jws, payload: JsonObject, claims: JsonObject): Statement {
  if (!SD_JWT_VC_TYPES.includes(mediaTypeOf(jws))) {
    throw malformed(`Its typ is ${cite(jws.header.typ)}, where dc+sd-jwt is expected.`);
  }
  // A digest inside one counts too, disclosed or not: a status with nothing in it marks nothing.
  const hidden = ALWAYS_DISCLOSED.find((name) => !isDeepStrictEqual(claims[name], payload[name]));
  if (hidden) throw malformed(`Its claim "${hidden}" must not be selectively disclosable.`);

  const type = textClaim(claims, 'vct');
  if (!type) throw malformed('Its claim "vct" must name its type.');

  const id = textClaim(claims, 'sub');
  const about = Object.entries(claims).filter(([name]) => !NOT_ABOUT_SUBJECT.includes(name));
  const subject = { ...(id !== undefined && { id }), ...Object.fromEntries(about) };
  return plainStatement(claims, type, subject);
}

/** RFC 9901 section 7.3. */
async function checkKeyBinding(
  compact: string,
  digest: string,
  { cnf }: JsonObject,
  run: Run,
): Promise<Freshness> {
  const { jws, claims } = decodeJwt(compact);
  const keys = await holderKeys(cnf, run);
  if (mediaTypeOf(jws) !== 'kb+jwt' || !keys.some((key) => verifyJws(jws, key))) {
    throw new Refusal(
      'holder_mismatch',
      'Its key binding JWT is not signed by the key in its cnf.',
    );
  }
  if (claims.sd_hash !== digest) {
    throw new Refusal('holder_mismatch', 'Its key binding JWT was made for other disclosures.');
  }
  const age = typeof claims.iat === 'number' ? run.now - claims.iat * SECOND : Number.NaN;
  if (!(age >= -run.clockSkewMs && age <= KEY_BINDING_MAX_AGE + run.clockSkewMs)) {
    throw new Refusal('challenge_mismatch', 'Its key binding JWT is not from the last 5 minutes.');
  }
  const { validFrom = -Infinity, validUntil = Infinity } = periodOf(claims);
  if (run.now >= validUntil || run.now + run.clockSkewMs < validFrom) {
    throw new Refusal('challenge_mismatch', 'Its key binding JWT is outside its nbf and exp.');
  }
  if (typeof claims.nonce !== 'string' || typeof claims.aud !== 'string') {
    throw malformed('Its key binding JWT must have one nonce and one aud (RFC 9901 section 4.3).');
  }
  return { challenge: claims.nonce, audience: claims.aud };
}

async function holderKeys(cnf: unknown, run: Run): Promise<KeyMaterial[]> {
  if (!isObject(cnf)) return [];
  if (cnf.jwk !== undefined || typeof cnf.kid !== 'string') return jwkKeys([cnf.jwk]);
  return [await keyAt(cnf.kid, 'authentication', run)];
}
