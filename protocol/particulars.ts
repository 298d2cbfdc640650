// The parts of a request that rules can read and that its audit record leaves out.
import { type ActionRequest, NO_PARAMS_HASH } from './requests.js';

/** Whether `fromRecorded` gives back all that rules read of a member. If not, it is kept beside the log. */
const IS_RECORDED: Record<keyof ActionRequest, boolean> = {
  action: true,
  actionAsSent: true,
  target: true,
  method: true,
  value: true,
  terms: true,
  paramsHash: true,
  seller: true,
  params: false,
};

const UNRECORDED = (Object.keys(IS_RECORDED) as (keyof ActionRequest)[]).filter(
  (member) => !IS_RECORDED[member],
);

/** The members of this request that its record cannot give back whole. */
export function omittedMembers(request: ActionRequest): (keyof ActionRequest)[] {
  const { target, paramsHash } = request;
  const members = UNRECORDED.filter((member) =>
    member === 'params' ? paramsHash !== NO_PARAMS_HASH : request[member] !== undefined,
  );
  return target.kind === 'url' && target.query !== '' ? [...members, 'target'] : members;
}
