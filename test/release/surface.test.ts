// A program written against one release keeps working in every later one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { gatherSurface } from '../../scripts/surface/gather.js';
import { referencePage } from '../../scripts/surface/page.js';
import { promisedSoFar, promisesOf } from '../../scripts/surface/promises.js';
import { ROOT } from '../support/cli.ts';

let surface;
beforeAll(async () => {
  surface = await gatherSurface();
});

const missingFrom = (lines, expected) => expected.filter((line) => !lines.includes(line));
const brokenBy = (changed) => missingFrom(promisesOf({ ...surface, ...changed }), promisedSoFar());

test('nothing that was released is gone, or demands more than it did', () => {
  expect(brokenBy({})).toEqual([]);
});

test('what is new has been recorded, by: npm run reference', () => {
  expect(missingFrom(promisedSoFar(), promisesOf(surface))).toEqual([]);
  expect(readFileSync(join(ROOT, 'docs/reference.md'), 'utf8')).toBe(referencePage(surface));
});

test('a lost route and a newly required argument both count as breaks', () => {
  const routes = surface.routes.filter(({ path }) => path !== '/sse');
  expect(brokenBy({ routes })).toEqual(['route /sse GET']);

  const reason = { path: 'reason', isRequired: true, choices: [] };
  const tools = surface.tools.map((tool) =>
    tool.name === 'get_context' ? { ...tool, takes: [...tool.takes, reason] } : tool,
  );
  expect(brokenBy({ tools })).toEqual(['tool get_context needs nothing']);
});
