// A short run of the fuzz targets, with a fixed seed and no coverage guidance. See docs/fuzzing.md.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = 500;
const TARGETS = readdirSync(new URL('../fuzz/targets', import.meta.url));

/** One of the seeds, with a few stretches replaced by a word of the target's or by other bytes. */
function mutations({ seeds, words, maxLength }) {
  const insert = fc.oneof(fc.constantFrom('', ...words), fc.uint8Array({ maxLength: 2 }));
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(3), insert });
  const apply = (data, { at, removed, insert }) => {
    const start = at % (data.length + 1);
    const parts = [data.subarray(0, start), Buffer.from(insert), data.subarray(start + removed)];
    return Buffer.concat(parts).subarray(0, maxLength);
  };
  return fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([seed, edits]) => edits.reduce(apply, Buffer.from(seed)));
}

test.each(TARGETS.map((file) => basename(file, '.js')))(
  '%s keep their properties',
  async (name) => {
    const target = await import(`../fuzz/targets/${name}.js`);
    for (const seed of target.seeds) await target.check(Buffer.from(seed));

    let accepted = 0;
    const property = fc.asyncProperty(mutations(target), async (data) => {
      if (await target.check(data)) accepted += 1;
    });
    await fc.assert(property, { seed: 4, numRuns: RUNS, unbiased: true });
    // Most properties say nothing of input that is refused.
    expect(accepted).toBeGreaterThan(10);
    expect(accepted).toBeLessThan(RUNS);
  },
);
