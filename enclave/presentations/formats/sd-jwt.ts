// SD-JWT VC (OpenID4VP 1.0 appendix B.3).
import { isDeepStrictEqual } from 'node:util';
import { digestOf, disclose } from '../../../verification/credentials/disclosures.js';
import { confirms } from '../../../verification/credentials/holder.js';
import { decodeJwt } from '../../../verification/credentials/jwt.js';
import { NOT_ABOUT_SUBJECT } from '../../../verification/credentials/sd-jwt.js';
import { type Claim, leavesOf, startsWith } from '../../../verification/presentations/claims.js';
import { Refusal } from '../../../verification/refusal.js';
import { assertValidityShown, type Opened, signBinding } from './opened.js';

export function openSdJwt(compact: string): Opened {
  const [issued = '', ...disclosures] = compact.split('~').slice(0, -1);
  const { jws, claims: payload } = decodeJwt(issued);
  const { claims: root, places } = disclose(payload, disclosures);
  if (typeof root.vct !== 'string') {
    throw new Refusal('proof_unsupported', 'Of SD-JWTs, only an SD-JWT VC can be presented.');
  }
  assertValidityShown(root, payload);
  // An `id` is a claim like any other here, and so is a `sub` that could be withheld.
  const envelope: unknown[] = NOT_ABOUT_SUBJECT.filter(
    (name) => name !== 'id' && isDeepStrictEqual(root[name], payload[name]),
  );

  /** Those that lead to a claim, and those inside it. */
  const needed = (claims: Claim[]) =>
    [...places]
      .filter(([, at]) => claims.some(({ path }) => startsWith(path, at) || startsWith(at, path)))
      .map(([text]) => text);

  return {
    format: 'dc+sd-jwt',
    root,
    types: [root.vct],
    isHeldBy: (did) => confirms(root.cnf, did),
    algorithms: (isBound) => ({
      'sd-jwt_alg_values': [String(jws.header.alg)],
      ...(isBound && { 'kb-jwt_alg_values': ['EdDSA'] }),
    }),
    reveals: (claims) =>
      leavesOf({ path: [], value: disclose(payload, needed(claims)).claims }).filter(
        ([name]) => !envelope.includes(name),
      ),
    async present(claims, binding) {
      const shown = [issued, ...needed(claims), ''].join('~');
      if (binding === undefined) return shown;
      const hash = { sd_hash: digestOf(shown, payload) };
      return shown + (await signBinding(binding, { typ: 'kb+jwt' }, hash));
    },
  };
}
