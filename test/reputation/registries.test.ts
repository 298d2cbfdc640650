// Holds the stand-in registries, and the gateway's ABI, to what the reference contracts do.
import { getAbiItem, toEventSelector, toFunctionSelector, toFunctionSignature } from 'viem';
import { beforeAll, expect, test } from 'vitest';
import { IDENTITY_ABI, REPUTATION_ABI, VALIDATION_ABI } from '../../enclave/reputation/abi.ts';
import { artifactOf, startRegistries } from '../support/reputation.ts';

const NEW_FEEDBACK = '0x6a4a61743519c9d648a14e6493f47dbe3ff1aa29e7785c96c8326a205e58febc';
let world, A, B, C;

beforeAll(async () => {
  world = await startRegistries();
  [A, B, C] = world.reviewers;
});

const summary = ({ id }, reviewers, tag = 'starred') =>
  world.reputation.read('getSummary', [id, reviewers.map(({ address }) => address), tag, '']);

test('the selectors and the topic are those of ERC-8004', () => {
  const { abi } = world.reputation;
  const selector = (name) => toFunctionSelector(getAbiItem({ abi, name }));
  expect(['giveFeedback', 'getSummary', 'readAllFeedback'].map(selector)).toEqual([
    '0x3c036a7e',
    '0x81bbba58',
    '0xd9d84224',
  ]);
  expect(toEventSelector(getAbiItem({ abi, name: 'NewFeedback' }))).toBe(NEW_FEEDBACK);
});

test.each([
  ['IdentityRegistry', IDENTITY_ABI],
  ['ReputationRegistry', REPUTATION_ABI],
  ['ValidationRegistry', VALIDATION_ABI],
])(
  'Conway-Research/automaton#187, #6: all that the gateway calls of the %s exists',
  (name, abi) => {
    const shapeOf = (item) => [
      toFunctionSignature(item),
      item.inputs.map(({ indexed = false }) => indexed),
      item.outputs?.map(({ type }) => type),
    ];
    const deployed = artifactOf(name).abi.filter(({ type }) => type !== 'constructor');
    for (const item of abi) expect(deployed.map(shapeOf)).toContainEqual(shapeOf(item));
  },
);

test('getSummary gives the reference results as feedback comes and goes', async () => {
  const agent = await world.mint();
  expect(agent.id).toBe(0);
  await expect(summary(agent, [])).rejects.toThrow('clientAddresses required');
  expect(await summary({ id: 999 }, [A])).toEqual([0n, 0n, 0]);

  await world.rate(A, agent, 80);
  await world.rate(A, agent, 81);
  expect(await summary(agent, [A], 'Starred')).toEqual([0n, 0n, 0]);
  expect(await summary(agent, [A])).toEqual([2n, 80n, 0]);
  await world.rate(B, agent, 10);
  expect(await summary(agent, [A, B])).toEqual([3n, 57n, 0]);
  expect(await summary(agent, [A, B, B, B])).toEqual([5n, 38n, 0]);
  await world.rate(A, agent, 560, { tag: 'responseTime' });
  expect(await summary(agent, [A, B], '')).toEqual([4n, 182n, 0]);
  await world.rate(C, agent, 1_000_000);
  expect(await summary(agent, [A, B, C])).toEqual([4n, 250042n, 0]);
  await world.reputation.write('revokeFeedback', [agent.id, 1], C);
  expect(await summary(agent, [A, B, C])).toEqual([3n, 57n, 0]);
  expect(await world.feedbackOn(agent)).toHaveLength(5);
});

test.each([
  ['mixed decimals', [9977n, 80n], [2, 0], [2n, 89n, 0]],
  ['a fraction', [1n, 1n, 0n], [0, 0, 0], [3n, 0n, 0]],
  [
    'a cast that wraps',
    [1n, 1n, 10n ** 38n],
    [18, 18, 0],
    [3n, -886533759346574857640019685980940970n, 18],
  ],
])('getSummary gives the reference result for %s', async (_, values, decimals, expected) => {
  const agent = await world.mint();
  for (const [index, value] of values.entries()) {
    await world.rate(A, agent, value, { decimals: decimals[index] });
  }
  expect(await summary(agent, [A])).toEqual(expected);
});

test('an owner cannot rate its own id, and nobody an unknown one', async () => {
  const agent = await world.mint();
  await expect(world.rate(agent.owner, agent, 100)).rejects.toThrow('Self-feedback not allowed');
  await expect(world.rate(A, { id: 999 }, 100)).rejects.toThrow('0x7e273289');
});
