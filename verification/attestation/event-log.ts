// dstack's log of what it measured into RTMR3: which application started, and who gave it its keys.
import { hash } from 'node:crypto';
import { z } from 'zod';
import type { Measurements } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import { canonicalJson, parseJson } from '../../protocol/json.js';
import { refusal } from './report.js';

const RUNTIME_EVENT = 0x08000001;
const REGISTER_BYTES = 48;

const loggedEvent = z.object({
  imr: z.int(),
  event: z.string(),
  event_payload: z.string().regex(/^([0-9a-f]{2})*$/i),
  version: z.literal([1, 2]).default(1),
});
const keyProvider = z.object({ name: z.string(), id: z.string() });

type Event = z.output<typeof loggedEvent>;

/** The digests in the log are ignored: only a replay from the payloads authenticates those. */
export function replayEventLog(log: unknown, rtmr3: Uint8Array): Measurements {
  try {
    const entries = z.array(loggedEvent).parse(typeof log === 'string' ? parseJson(log) : log);
    const events = entries.filter(({ imr }) => imr === 3);
    const replayed = events.reduce<Buffer>(
      (register, event) => sha384(Buffer.concat([register, sha384(preimageOf(event))])),
      Buffer.alloc(REGISTER_BYTES),
    );
    if (!replayed.equals(rtmr3)) throw invalidLog("does not replay to the quote's RTMR3");
    return measurementsIn(bootEvents(events));
  } catch (error) {
    const isExplained = error instanceof GatewayError && error.code.startsWith('attestation_');
    throw isExplained ? error : invalidLog('cannot be read');
  }
}

function preimageOf({ event, event_payload: payload, version }: Event): Buffer {
  if (version === 2) {
    const members = { name: event, type: RUNTIME_EVENT, payload: payload.toLowerCase() };
    return Buffer.from(canonicalJson(members));
  }
  const type = Buffer.alloc(4);
  type.writeUInt32LE(RUNTIME_EVENT);
  return Buffer.concat([type, Buffer.from(`:${event}:`), Buffer.from(payload, 'hex')]);
}

/** Once the system is ready, the application can log whatever it likes. */
function bootEvents(events: Event[]): Event[] {
  const ready = events.findIndex(({ event }) => event === 'system-ready');
  if (ready === -1) throw invalidLog('does not show the end of the boot');
  const boot = events.slice(0, ready);
  // Name and payload are joined by a colon, so moving it would hide an event under the same digest.
  if (boot.some(({ event }) => event.includes(':'))) throw invalidLog('has a name with a colon');
  return boot;
}

function measurementsIn(boot: Event[]): Measurements {
  const payloadOf = (name: string) =>
    boot.find(({ event }) => event === name)?.event_payload.toLowerCase();
  const described = payloadOf('key-provider');
  const provider =
    described && keyProvider.parse(parseJson(Buffer.from(described, 'hex').toString()));
  return {
    compose_hash: payloadOf('compose-hash'),
    app_id: payloadOf('app-id'),
    key_provider: provider && `${provider.name}:${provider.id}`,
  };
}

function sha384(bytes: Buffer): Buffer {
  return hash('sha384', bytes, 'buffer');
}

function invalidLog(how: string): GatewayError {
  return refusal('event_log_invalid', `The event log ${how}.`);
}
