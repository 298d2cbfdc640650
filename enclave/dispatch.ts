// Authenticates a message as the table of operations demands, checks its arguments, and runs it.
import { z } from 'zod';
import { GatewayError, quote } from '../protocol/errors.js';
import { sha256Hex } from '../protocol/json.js';
import {
  type OperationArguments,
  type OperationName,
  operationArguments,
} from '../protocol/operations.js';
import { parseArguments } from '../protocol/shapes.js';
import { Superseded } from './bundles/mark.js';
import { operatorCall } from './calls.js';
import type { Message } from './channel.js';
import type { Gateway } from './gateway.js';
import { identify, unknownAccessKey } from './identity/authenticate.js';
import type { Claim } from './identity/claim.js';
import { notAnOperator } from './identity/operators.js';
import { ACCESS_TOKEN_PREFIX } from './oauth/access-tokens.js';
import { isOAuthOn } from './oauth/issuer.js';
import { type Operation, operations } from './operations.js';

/** These work even when gateway.yaml does not load. */
const REVOKING = new Set<OperationName>([
  'challenge',
  'agent.revoke',
  'credential.revoke',
  'secret.remove',
  'oauth.revoke',
  'session.end',
  'freeze',
  'console.close',
  'passkey.remove',
]);

const short = z.string().max(512);
const agentProof = z.strictObject({
  access_key: short,
  sid: z.string().optional(),
  signature: z.string().optional(),
});
const consoleProof = z.strictObject({ sign_in: short });
const operatorProof = z.strictObject({ operator: short, challenge: short, signature: short });

export async function dispatch(gateway: Gateway, message: Message): Promise<unknown> {
  if (!Object.hasOwn(operations, message.op)) {
    throw new GatewayError('unknown_operation', `There is no operation ${quote(message.op)}.`);
  }
  for (;;) {
    try {
      return await run(gateway, message.op as OperationName, message);
    } catch (error) {
      // A bundle was installed before the call had committed anything, so it begins again.
      if (!(error instanceof Superseded)) throw error;
    }
  }
}

async function run<Op extends OperationName>(
  gateway: Gateway,
  op: Op,
  { args, auth, stopwatch }: Message,
) {
  const operation: Operation<Op> = operations[op];
  const parse = () =>
    parseArguments(operationArguments[op] as z.ZodType, args) as OperationArguments<Op>;

  if (gateway.configFault && !REVOKING.has(op)) {
    // The fault quotes the file, which is for the operator to see.
    if (op === 'status' || operation.caller === 'operator') throw gateway.configFault;
    throw new GatewayError('enclave_unavailable', "The gateway's configuration does not load.");
  }

  // An agent's call learns of another bundle in the transaction that decides, and `status` by itself.
  const isStepwise = operation.caller === 'agent' && !operation.free;
  if (!isStepwise && op !== 'status' && !REVOKING.has(op)) await gateway.bundles.refresh();

  switch (operation.caller) {
    case 'anyone':
      return operation.run(gateway, parse());
    case 'agent': {
      const { claim, signature } = claimOf(gateway, auth);
      if (operation.free) await identify(gateway.ledger.reader, claim);
      else await gateway.admission.admit(claim, gateway.settings.config.rate_limit.per_second);
      if (signature !== undefined && !operation.free) {
        const { verifyRequest } = await import('./identity/signed-requests.js');
        claim.signature = await verifyRequest(gateway, claim, signature, { op, args });
      }
      return operation.run({ gateway, claim, stopwatch }, parse());
    }
    case 'principal': {
      const { authenticatePrincipal } = await import('./identity/principals.js');
      return operation.run(await authenticatePrincipal(gateway, auth, { op, args }), parse());
    }
    case 'console': {
      const { consoleCall } = await import('./console/sign-ins.js');
      const secret = consoleProof.safeParse(auth).data?.sign_in ?? '';
      return operation.run(await consoleCall(gateway, secret), parse());
    }
    case 'operator': {
      const proof = operatorProof.safeParse(auth);
      if (!proof.success) throw notAnOperator();
      const operator = await gateway.operators.authenticate(proof.data, op, args);
      return operation.run(operatorCall(gateway, operator, op), parse());
    }
  }
}

function claimOf(
  { settings, bundles }: Gateway,
  auth: unknown,
): { claim: Claim; signature?: string } {
  const proof = agentProof.safeParse(auth);
  if (!proof.success) throw unknownAccessKey();
  const { access_key: accessKey, sid, signature } = proof.data;
  const isAccessToken = accessKey.startsWith(ACCESS_TOKEN_PREFIX) && isOAuthOn(settings.config);
  const claim = { keyHash: sha256Hex(accessKey), sid, isAccessToken, bundleMark: bundles.mark };
  return { claim, signature };
}
