// What trusted validators have answered about an id.
import { type Address, type Hash, zeroHash } from 'viem';
import type { Opinion, Reading } from '../../protocol/reputation.js';
import { SECOND } from '../../protocol/time.js';
import { VALIDATION_ABI } from './abi.js';
import { assertRegistry, PARALLEL_REQUESTS, type Survey } from './registries.js';
import { noValue, tally } from './tally.js';

/** An owner can make any number. Reading only some would let it bury a bad answer. */
const MAX_REQUESTS = 256;

interface Request {
  by: string;
  response: number;
  at: number;
  /** Either it has no answer yet, or the answer is a bare 0. The registry shows both alike. */
  isBlank: boolean;
}

export async function readValidation(survey: Survey): Promise<Reading> {
  const { client, config, agentId, controllers, since } = survey;
  if (config.validators.length === 0) {
    return noValue('unavailable', 'gateway.yaml names no reputation.validators.');
  }
  await assertRegistry(client, config, 'validation_registry');
  const hashes = await client.readContract({
    ...registry(survey),
    functionName: 'getAgentValidations',
    args: [agentId],
  });
  if (hashes.length > MAX_REQUESTS) {
    return noValue('unavailable', `The id has more than ${MAX_REQUESTS} validation requests.`);
  }

  const requests = (await readRequests(survey, hashes)).filter(({ by }) =>
    config.validators.includes(by),
  );
  const unanswered = await unansweredAmong(survey, requests);
  const statusOf = (request: Request): Opinion['status'] => {
    if (unanswered.includes(request)) return 'unanswered';
    if (controllers.includes(request.by)) return 'own';
    if (request.response > 100) return 'out_of_range';
    return request.at >= since ? 'counted' : 'too_old';
  };
  const ballots = requests.map((request) => {
    const { by, response } = request;
    return { by, value: `${response}`, score: response, status: statusOf(request) };
  });
  return tally(ballots, 1, 'validator');
}

async function readRequests(survey: Survey, hashes: readonly Hash[]): Promise<Request[]> {
  const read = async (hash: Hash): Promise<Request> => {
    const [validator, , response, responseHash, tag, lastUpdate] = await survey.client.readContract(
      { ...registry(survey), functionName: 'getValidationStatus', args: [hash] },
    );
    const isBlank = response === 0 && responseHash === zeroHash && tag === '';
    return { by: validator.toLowerCase(), response, at: Number(lastUpdate) * SECOND, isBlank };
  };
  const requests: Request[] = [];
  for (let start = 0; start < hashes.length; start += PARALLEL_REQUESTS) {
    requests.push(...(await Promise.all(hashes.slice(start, start + PARALLEL_REQUESTS).map(read))));
  }
  return requests;
}

/** The summary counts answers, and so tells how many blanks are none. The oldest are taken. */
async function unansweredAmong(survey: Survey, requests: Request[]): Promise<Request[]> {
  const blanks = requests.filter(({ isBlank }) => isBlank).sort((a, b) => a.at - b.at);
  const unanswered: Request[] = [];
  for (const validator of new Set(blanks.map(({ by }) => by))) {
    const [answers] = await survey.client.readContract({
      ...registry(survey),
      functionName: 'getSummary',
      args: [survey.agentId, [validator as Address], ''],
    });
    const isTheirs = ({ by }: Request) => by === validator;
    const lacking = Math.max(0, requests.filter(isTheirs).length - Number(answers));
    unanswered.push(...blanks.filter(isTheirs).slice(0, lacking));
  }
  return unanswered;
}

function registry({ config, blockNumber }: Survey) {
  return { address: config.validation_registry as Address, abi: VALIDATION_ABI, blockNumber };
}
