import { useState } from 'preact/hooks';
import type { BudgetView } from '../../../../protocol/console-views.js';
import { brief, count, dollars, perWindow, relative } from '../format.js';
import { Chart, type Point } from './chart.js';

type Use = Pick<BudgetView['history'][number], 'usd' | 'requests'>;

const NEARLY_FULL = 0.8;

export function BudgetCard({ budget }: { budget: BudgetView }) {
  const { id, per, party, window, max_usd: maxUsd, max_requests: maxRequests } = budget;
  const isHeld = per === 'delegation' || per === 'allowance';
  return (
    <article class="card budget">
      <header>
        <h3>{isHeld ? party : id}</h3>
        <small title={isHeld ? id : party}>
          {isHeld ? `Its ${per}` : `Limit for ${party ? brief(party) : `each ${per}`}`}
        </small>
      </header>
      {maxUsd !== undefined && (
        <Measure
          budget={budget}
          most={`${dollars(maxUsd)} ${perWindow(window)}`}
          limit={Number(maxUsd)}
          read={({ usd }) => [Number(usd), dollars(usd)]}
        />
      )}
      {maxRequests !== undefined && (
        <Measure
          budget={budget}
          most={`${maxRequests} ${perWindow(window)}`}
          limit={maxRequests}
          read={({ requests }) => [requests, count(requests, 'request')]}
        />
      )}
    </article>
  );
}

interface MeasureProps {
  budget: BudgetView;
  limit: number;
  most: string;
  read(use: Use): [value: number, words: string];
}

function Measure({ budget, limit, most, read }: MeasureProps) {
  const { history, is_rolling: isRolling, resets_at: resetsAt } = budget;
  const [pointed, setPointed] = useState<Point>();
  const [used, amount] = read(history.at(-1) ?? { usd: '0', requests: 0 });
  const share = limit === 0 ? 1 : used / limit;
  const tone = share >= 1 ? 'bad' : share >= NEARLY_FULL ? 'warn' : '';
  const points = history.map((use) => {
    const [value, words] = read(use);
    return { value, label: `${dateOf(use.at, budget)}: ${words}` };
  });
  return (
    <div class={`measure ${tone}`}>
      <p class="figure">
        <strong>{amount}</strong> <span>of {most}</span>
        <span class="share">{Math.floor(share * 100)}%</span>
      </p>
      <Chart points={points} limit={limit} isContinuous={isRolling} onPoint={setPointed} />
      <p class="axis">
        <span>{pointed?.label ?? (history[0] && dateOf(history[0].at, budget))}</span>
        <span>{resetsAt ? `Resets ${relative(resetsAt)}` : 'Now'}</span>
      </p>
    </div>
  );
}

/** A period is named in its own time zone, and a moment in the reader's. */
function dateOf(time: string, { window, is_rolling: isRolling, time_zone: timeZone }: BudgetView) {
  const day = { month: 'short', day: 'numeric' } as const;
  const options: Intl.DateTimeFormatOptions = isRolling
    ? { ...day, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }
    : { ...(window === 'month' ? { month: 'short', year: 'numeric' } : day), timeZone };
  return new Date(time).toLocaleString(undefined, options);
}
