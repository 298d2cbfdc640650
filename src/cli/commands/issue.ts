// `credential issue`, and `credential revoke` when the issuer signs the revocation.
import { toCredentialUri } from '../../../protocol/credential-ids.js';
import { REVOCATION_TYPE } from '../../../protocol/delegation.js';
import { invalid, quote } from '../../../protocol/errors.js';
import { isObject, type JsonObject, parseJson } from '../../../protocol/json.js';
import { KINDS, kinds } from '../../../protocol/kinds.js';
import { parseArguments, suggest } from '../../../protocol/shapes.js';
import { readInput } from '../files.js';
import { flag } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { handOver, type IssuingFlags, issue } from '../issuing.js';
import { fields, success } from '../output.js';

interface IssueFlags extends IssuingFlags {
  claims: string;
  issuer?: string;
}

export async function issueKind(cli: Invocation, name: string, flags: IssueFlags): Promise<void> {
  const kind = KINDS.find((each) => each === name.toLowerCase() || kinds[each].type === name);
  if (kind === undefined && !/^[A-Z]\w*Credential$/.test(name)) {
    const advice = `${suggest(name, KINDS)} Or name a type of your own, such as KycCredential.`;
    throw invalid(`${quote(name)} is not a kind of credential. ${advice}`);
  }
  const claims = await readClaims(flags.claims);
  if (kind) parseArguments<unknown>(kinds[kind].claims, claims);

  const type = kind ? kinds[kind].type : name;
  const issued = await issue(
    cli,
    { ...flags, key: flags.issuer },
    { type, claims },
    { listed: true },
  );
  cli.print(issued, () => [
    issued.stored ? success(`Issued and stored an ${type}.`) : handOver(flags),
    ...fields({ credential_id: issued.credential_id }),
  ]);
}

export async function signRevocation(cli: Invocation, id: string, flags: IssuingFlags) {
  const claims = { revokes: toCredentialUri(id) };
  const { stored, credential } = await issue(cli, flags, { type: REVOCATION_TYPE, claims });
  cli.print({ revoked: id, stored, credential }, () => [
    stored ? success(`Revoked ${id}, and the unredeemed tokens under it.`) : handOver(flags),
  ]);
}

async function readClaims(source: string): Promise<JsonObject> {
  const text = source.trimStart().startsWith('{') ? source : await readInput(source);
  const claims = flag('--claims', text, parseJson);
  if (!isObject(claims)) throw invalid('--claims: It must be a JSON object.');
  if ('id' in claims) throw invalid('--claims: Leave out id. The subject is given with --agent.');
  return claims;
}
