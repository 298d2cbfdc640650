// Neither a gateway nor a PCCS is trusted before its answer is checked, so each answer is bounded.
import { type ErrorCode, GatewayError, hasCode, quote } from '../../protocol/errors.js';
import { isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { ATTESTATION_PATH } from '../../protocol/paths.js';
import type { ConnectionOptions } from '../client/gateway-api.js';

const DEFAULT_TIMEOUT_MS = 15_000;
/** Worth another try. Any other code would let the gateway word a verdict on itself. */
const PASSING_FAULTS: ErrorCode[] = ['rate_limited', 'tee_unavailable'];

/** Plain HTTP will do: the quote vouches for the answer, however it travelled. */
export async function fetchEvidence(
  gateway: string | URL,
  nonce: string,
  options: ConnectionOptions,
): Promise<JsonObject> {
  const { origin, pathname } = new URL(gateway);
  const base = origin + pathname.replace(/\/+$/, '');
  const failed = (what: string, code: ErrorCode = 'gateway_unreachable') =>
    new GatewayError(code, `The gateway at ${base} ${what}.`);

  let status: number;
  let answer: unknown;
  try {
    const reply = await download(`${base}${ATTESTATION_PATH}?nonce=${nonce}`, options, failed);
    status = reply.status;
    answer = parseJson(reply.body.toString());
  } catch (cause) {
    if (hasCode(cause, 'gateway_unreachable')) throw cause;
    throw Object.assign(failed('gave no usable answer'), { cause });
  }
  if (!isObject(answer)) throw failed('gave no usable answer');
  if (status === 200) return answer;

  const { code, message } = isObject(answer.error) ? answer.error : ({} as JsonObject);
  const words = typeof message === 'string' ? `: ${quote(message)}` : '';
  const passing = PASSING_FAULTS.find((fault) => fault === code);
  throw failed(`answered ${status}${words}`, passing);
}

export async function download(
  url: string,
  { fetch: send = fetch, timeout = DEFAULT_TIMEOUT_MS }: ConnectionOptions,
  failed: (what: string) => GatewayError,
): Promise<{ status: number; headers: Headers; body: Buffer }> {
  const response = await send(url, { redirect: 'error', signal: AbortSignal.timeout(timeout) });
  const chunks: Uint8Array[] = [];
  let room: number = limits.documentBytes;
  for await (const chunk of response.body ?? []) {
    room -= chunk.length;
    if (room < 0) throw failed(`sent more than ${formatBytes(limits.documentBytes)}`);
    chunks.push(chunk);
  }
  return { status: response.status, headers: response.headers, body: Buffer.concat(chunks) };
}
