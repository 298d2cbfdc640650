// How long a search of the directory takes an agent, over REST, among many cards.
import { Operator } from '../../dist/src/link/operator.js';
import { prepareHome, serveHome, UNTHROTTLED } from '../contenders/gateway.js';
import { atMost, figure, median, spread } from '../figures.js';
import { workload } from '../workload.js';

const LIMIT_MS = 50;
const CARDS_AT_ONCE = 50;
const SEARCHES_A_ROUND = 5;
const VOCABULARY = 5000;
const TRANSPORTS = ['JSONRPC', 'HTTP+JSON', 'GRPC', 'WebSocket'];

/** A name, a query, and whether it finds anything. One that finds nothing reads every card. */
const SEARCHES = [
  ['The first page', '', true],
  ['A word in every card', 'text=agent', true],
  ['A word in the last card alone', 'text=needle', true],
  ['A word in no card', 'text=nowhere', false],
  ['Three words in every card, and one in none', 'text=agent+service+answers+nowhere', false],
  ['A skill of one card', 'skill=skill-7-0', true],
  ['A tag', 'tag=tag-7', true],
  ['Transport and capability', 'transport=grpc&capability=streaming', true],
  ['A capability of no card', 'capability=pushNotifications', false],
];

export async function run(plan) {
  const work = workload(100);
  const config = { ...UNTHROTTLED, directory: { enabled: true } };
  const home = await prepareHome(work, { agents: 1, config });
  await addCards(home.path, plan.many);
  const { ports } = await serveHome(home, work);
  const headers = { authorization: `Bearer ${home.accessKeys[0]}` };

  const results = [];
  for (const [name, query, finds] of SEARCHES) {
    const times = [];
    for (let round = 0; round <= plan.rounds * SEARCHES_A_ROUND; round += 1) {
      const startedAt = performance.now();
      const response = await fetch(`http://127.0.0.1:${ports[0]}/agents?${query}`, { headers });
      const { agents } = await response.json();
      times.push(performance.now() - startedAt);
      if (agents.length > 0 !== finds) throw new Error(`${query} found ${agents.length} cards.`);
    }
    results.push([name, times.slice(1)]);
  }

  const size = figure(plan.many);
  const [slowest] = results.map(([, times]) => times).sort((a, b) => median(b) - median(a));
  return {
    title: `The directory, with ${size} cards`,
    headings: ['Search', 'Until its page is read, ms'],
    rows: results.map(([name, times]) => [name, spread(times)]),
    targets: [
      atMost(`The slowest search of the directory, ${size} cards`, slowest, LIMIT_MS, 'ms'),
    ],
  };
}

async function addCards(home, count) {
  const operator = new Operator(home);
  const add = (index) =>
    operator.call('directory.add', { from: { text: JSON.stringify(card(index, count)) } });
  try {
    for (let first = 0; first < count; first += CARDS_AT_ONCE) {
      const length = Math.min(CARDS_AT_ONCE, count - first);
      await Promise.all(Array.from({ length }, (_, offset) => add(first + offset)));
    }
  } finally {
    await operator.close();
  }
}

/** Four skills, and about a hundred different words. */
function card(index, count) {
  const prose = (seed, length) =>
    Array.from({ length }, (_, place) => wordAt(index * 131 + seed * 977 + place * 37)).join(' ');
  const url = `https://agent-${index}.example/a2a`;
  return {
    name: `Agent ${String(index).padStart(5, '0')}`,
    description: `${prose(9, 30)} service answers ${index === count - 1 ? 'needle' : ''}`,
    version: '1.0.0',
    supportedInterfaces: [{ url, protocolBinding: TRANSPORTS[index % 4], protocolVersion: '1.0' }],
    capabilities: { streaming: index % 3 === 0 },
    defaultInputModes: ['text/plain'],
    defaultOutputModes: ['text/plain'],
    skills: [0, 1, 2, 3].map((skill) => ({
      id: `skill-${index}-${skill}`,
      name: prose(skill + 4, 2),
      description: prose(skill, 15),
      tags: [`tag-${(index + skill) % 200}`, wordAt(index + skill)],
    })),
  };
}

/** Three syllables, of the letters that English uses most. */
function wordAt(position) {
  const digits = [...(position % VOCABULARY).toString(18).padStart(3, '0')];
  const syllable = (value) => `${'tnsrld'[value % 6]}${'eao'[Math.floor(value / 6)]}`;
  return digits.map((digit) => syllable(Number.parseInt(digit, 18))).join('');
}
