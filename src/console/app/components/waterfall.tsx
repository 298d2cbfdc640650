import type { Lap } from '../../../../protocol/frames.js';
import { milliseconds, words } from '../format.js';

const STEPS: Partial<Record<Lap['step'], string>> = {
  admit: 'Admission',
  queue: 'Wait for the ledger',
  authenticate: 'Authentication',
  verify: 'Checks outside the lock',
  charge: 'Budgets charged',
};

export function Waterfall({ laps }: { laps: Lap[] }) {
  const sum = (some: Lap[]) => some.reduce((total, { ms }) => total + ms, 0);
  const total = sum(laps);
  const percent = (ms: number) => `${(ms / (total || 1)) * 99.5}%`;
  const steps = laps.map((lap, index) => ({ ...lap, index, start: sum(laps.slice(0, index)) }));
  return (
    <table class="waterfall">
      <tbody>
        {steps.map(({ step, ms, index, start }) => (
          <tr key={index}>
            <th scope="row">{STEPS[step] ?? words(step)}</th>
            <td class="lane">
              <svg aria-hidden="true">
                <rect
                  class={step}
                  x={percent(start)}
                  width={percent(Math.max(ms, total / 200))}
                  height="100%"
                  rx="2"
                />
              </svg>
            </td>
            <td class="amount">{milliseconds(ms)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            In the enclave, up to the commit
          </th>
          <td class="amount">{milliseconds(total)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
