// How long each of the console's pages takes to show its data in a browser, over a full ledger.

import { Operator } from '../../dist/src/link/operator.js';
import { chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { startGateway } from '../contenders/gateway.js';
import { atMost, figure, median, spread } from '../figures.js';
import { load } from '../load.js';
import { atEnd } from '../processes.js';
import { workload } from '../workload.js';

const STAGES = 20;
const PAGE_LIMIT_MS = 500;
const RECORDS = '.records';

export async function run(plan) {
  if (chromiumPath === undefined) throw new Error('This case needs chromium on the PATH.');
  const gateway = await startGateway(workload(100));
  for (let stage = 0; stage < STAGES; stage += 1) {
    await load(gateway, { connections: 32, calls: plan.calls / STAGES });
  }
  const operator = new Operator(gateway.home.path);
  atEnd(() => operator.close());
  const browser = await launchChromium();
  atEnd(() => browser.close());

  const page = await browser.newPage({ timezoneId: 'UTC' });
  const { url } = await operator.call('console.open', { port: gateway.ports[0] });
  await page.goto(url);
  await page.waitForSelector('.chart');
  const base = url.replace(/\/#.*/, '');
  const measure = async (path, parts) => {
    const times = [];
    for (let round = 0; round < plan.rounds; round += 1) {
      times.push(await timeToShow(page, `${base}${path}`, parts));
    }
    return times;
  };

  const before = Math.floor(plan.calls / 3);
  const [old] = await operator.call('audit.list', { limit: 1, before });
  const results = [];
  for (const [name, path, ...parts] of pagesAround(old)) {
    results.push([name, await measure(path, parts)]);
  }
  const wholeLog = await measure('/audit?text=nowhere', ['.empty']);

  const size = figure(plan.calls);
  return {
    title: `The console, with ${size} records`,
    headings: ['Page', 'Until its data is shown, ms'],
    rows: [...results, ['A search through the whole log, to its end', wholeLog]].map(
      ([name, times]) => [name, spread(times)],
    ),
    targets: [
      atMost(
        `The slowest page of the console, ${size} records`,
        results.map(([, times]) => times).sort((a, b) => median(b) - median(a))[0],
        PAGE_LIMIT_MS,
        'ms',
      ),
    ],
  };
}

/** A name, a path, and what must be on the page. `old` is a decision from early in the log. */
function pagesAround(old) {
  return [
    ['Overview', '/', '.chart', `${RECORDS}, .empty`],
    ['Approvals', '/approvals', '.empty'],
    ['Agents', '/agents', '.terms'],
    ['Audit', '/audit', RECORDS],
    ['Audit, by agent', `/audit?agent=${old.agent_name}`, RECORDS],
    ['Audit, by outcome', '/audit?outcome=deny', `${RECORDS}, .empty`],
    ['Audit, by time', `/audit?to=${old.time.slice(0, -1)}`, RECORDS],
    ['Audit, by a text that is nowhere: first answer', '/audit?text=nowhere', '.empty, progress'],
    ['An old decision by its id, with its proof', `/audit/${old.decision_id}`, '[download]'],
    ['Playground', '/playground', '.arguments'],
    ['Policy tests', '/playground/tests', 'details'],
    ['Passkeys', '/passkeys', '.empty'],
  ];
}

/** By the page's own clock, which starts with the navigation. Nothing is cached. */
async function timeToShow(page, url, parts) {
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(async (selectors) => {
    while (!selectors.every((selector) => document.querySelector(selector))) {
      if (performance.now() > 60_000) throw new Error(`${location.href} did not show its data.`);
      await new Promise(requestAnimationFrame);
    }
    return performance.now();
  }, parts);
}
