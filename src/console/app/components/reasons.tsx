import type { Decision } from '../../../../protocol/decisions.js';

export function Reasons({ reasons }: Pick<Decision, 'reasons'>) {
  return (
    <ul class="reasons">
      {reasons.map(({ code, message, rule }) => (
        <li key={`${code} ${rule} ${message}`}>
          <p>{message}</p>
          <small>
            <code>{code}</code>
            {rule && (
              <>
                {' '}
                · rule <code>{rule}</code>
              </>
            )}
          </small>
        </li>
      ))}
    </ul>
  );
}
