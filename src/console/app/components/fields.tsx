import { words } from '../format.js';
import { Json } from './basics.js';

const LABELS = new Map([
  ['credential_id', 'Delegation'],
  ['value_usd', 'Amount, USD'],
  ['sid', 'Session'],
]);

/** Every member, also one that this page has never heard of. */
export function Fields({ of }: { of: object }) {
  const members = Object.entries(of).filter(([, value]) => value !== undefined);
  return (
    <dl class="fields">
      {members.map(([name, value]) => (
        <div key={name}>
          <dt>{LABELS.get(name) ?? words(name)}</dt>
          <dd>
            {typeof value === 'object' ? <Json value={value} /> : <code>{String(value)}</code>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
