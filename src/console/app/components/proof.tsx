import type { InclusionProof } from '../../../../protocol/console-views.js';
import { count } from '../format.js';
import { Badge } from './basics.js';
import { Fields } from './fields.js';

export function Proof({ proof }: { proof: InclusionProof }) {
  const { verified, index, size, root, path, checkpoint } = proof;
  const file = `data:application/json,${encodeURIComponent(JSON.stringify(proof, null, 2))}`;
  return (
    <div class="card stack">
      <p>
        <Badge word={verified ? 'verified' : 'fail'} />{' '}
        {verified
          ? `Record ${index} is in the log of ${count(size, 'record')} that the gateway has signed.`
          : 'This record does not lead to the signed root. The log has been altered: run trust-gateway audit verify.'}
      </p>
      <details>
        <summary>The path ({count(path.length, 'step')}) and the checkpoint</summary>
        <Fields of={{ root, path, checkpoint }} />
      </details>
      <a href={file} download={`proof-${index}.json`}>
        Download the proof
      </a>
    </div>
  );
}
