// What Jazzer.js loads. libFuzzer would stop at the first finding, so each is saved here instead.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const { FUZZ_TARGET: name, FUZZ_FOLDER: folder } = process.env;
const { check } = await import(`./targets/${name}.js`);
const shortest = new Map();

export function fuzz(data) {
  try {
    const result = check(data);
    return result instanceof Promise ? result.then(ignore, (error) => save(error, data)) : ignore();
  } catch (error) {
    return save(error, data);
  }
}

function ignore() {}

/** Keeps the shortest input for each broken property, and for each place that throws. */
function save(error, data) {
  const place = /[\w-]+\.[cm]?js:\d+/.exec(error.stack)?.[0];
  const cause =
    error.code === 'ERR_ASSERTION' ? error.message.split('\n')[0] : `${error.name} ${place}`;
  if (shortest.get(cause) <= data.length) return;
  shortest.set(cause, data.length);
  const file = join(folder, 'findings', cause.replace(/\W+/g, '-').slice(0, 80));
  writeFileSync(file, data);
  writeFileSync(`${file}.txt`, error.stack);
}
