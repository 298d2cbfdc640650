// A request that comes as a JWT, by value or by reference (RFC 9101).
import { SECOND } from '../../protocol/time.js';
import { type Jwt, mediaTypeOf } from '../../verification/credentials/jwt.js';
import { decodeJws } from '../../verification/jws.js';
import { decodeObject } from '../../verification/sources.js';
import { listOf } from '../../verification/values.js';
import type { Selector } from '../credentials/delegations.js';
import { recordFetches } from '../credentials/verify-here.js';
import type { Step } from '../step.js';
import {
  denyUnreachable,
  malformed,
  refusal,
  requireOrigin,
  unproven,
  type Verifier,
} from './inquiry.js';
import { assertMayDealWith } from './requests.js';

const MEDIA_TYPE = 'oauth-authz-req+jwt';
const MAX_BYTES = 65_536;
/** The `aud` for a wallet that publishes no metadata. */
const ANY_WALLET = 'https://self-issued.me/v2';

/** An agent's step, and the delegation that it named. */
export interface Asking {
  step: Step;
  selector: Selector;
}

/** Its signature is still to be checked. Undefined if the request is all in the URL. */
export async function readRequestObject(
  asking: Asking,
  query: URLSearchParams,
  clientId: string,
): Promise<Jwt | undefined> {
  const [byValue, address] = [query.get('request'), query.get('request_uri')];
  if (byValue && address) throw malformed('It has both request and request_uri.');
  if (address && !['get', 'post'].includes(query.get('request_uri_method') || 'get')) {
    throw malformed('Its request_uri_method must be get or post.');
  }
  const compact = address ? await download(asking, clientId, address) : byValue;
  if (!compact) return undefined;

  const jws = decodeJws(compact.trim());
  const claims = jws && decodeObject(jws.payload);
  if (!jws || !claims) throw malformed('Its request object is not a signed JWT.');
  if (mediaTypeOf(jws) !== MEDIA_TYPE) {
    throw malformed(`The typ of its request object must be ${MEDIA_TYPE}.`);
  }
  if (claims.client_id !== clientId) {
    throw unproven('Its request object has another client_id than its URL.');
  }
  assertMeantForNow(asking.step, claims);
  return { jws, claims };
}

/** A request is an action too, so not everyone may cause one. */
export async function assertMayFetch({ step, selector }: Asking, verifier: Verifier) {
  await assertMayDealWith(step, selector, verifier);
  if (!step.isRehearsal) return;
  const { origin } = verifier.target;
  throw refusal('request_unavailable', `${origin} would now be contacted. A dry run stops here.`);
}

/** Always by GET, to which a wallet may fall back when `request_uri_method` is `post`. */
async function download(asking: Asking, clientId: string, address: string): Promise<string> {
  const { gateway, settings, caller, outside } = asking.step;
  const target = requireOrigin('request_uri', address);
  await assertMayFetch(asking, { clientId, target });

  const find = async () => {
    await recordFetches(gateway, caller.did, [address]);
    const request = { headers: { accept: `application/${MEDIA_TYPE}` }, maxBytes: MAX_BYTES };
    const egress = await settings.egress();
    const { status, body } = await egress.request(address, request).catch(denyUnreachable);
    if (status === 200 && body.length > 0) return body.toString();
    throw refusal(
      'request_unavailable',
      `Its request_uri answered HTTP ${status}, with no request. Get a new URL from the verifier.`,
    );
  };
  return outside([{ key: 'request object', find }])[0] as string;
}

function assertMeantForNow({ now, settings }: Step, { exp, nbf, aud }: Jwt['claims']): void {
  const { clock_skew: skew, public_url: ownUrl } = settings.config;
  const hasBegun = nbf === undefined || Number(nbf) * SECOND <= now + skew;
  const isLive = exp === undefined || Number(exp) * SECOND > now;
  if (!hasBegun || !isLive) {
    const state = isLive ? 'is not valid yet' : 'has expired';
    throw refusal(
      'request_expired',
      `The request object ${state}. Get a new URL from the verifier.`,
    );
  }
  if (aud !== undefined && !listOf(aud).some((each) => each === ANY_WALLET || each === ownUrl)) {
    throw malformed(`Its request object is for another wallet: its aud must be ${ANY_WALLET}.`);
  }
}
