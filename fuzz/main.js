// npm run fuzz -- [--seconds 600] [TARGET...]
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, types } from 'node:util';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const JAZZER = join(HERE, 'node_modules/@jazzer.js/core/dist/cli.js');
const TARGETS = readdirSync(join(HERE, 'targets')).map((file) => basename(file, '.js'));
/** Coverage of these guides the search. */
const INSTRUMENTED = [
  ...['protocol', 'verification', 'enclave', 'src'].map((folder) => `/dist/${folder}/`),
  ...['structured-headers', 'paseto', '@marcbachmann'].map((name) => `/node_modules/${name}/`),
];

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '600' } },
  allowPositionals: true,
});
if (!/^[1-9]\d*$/.test(values.seconds) || positionals.some((name) => !TARGETS.includes(name))) {
  console.error(`Usage: npm run fuzz -- [--seconds N] [${TARGETS.join(' | ')}]...`);
  process.exit(2);
}
if (!existsSync(JAZZER)) {
  console.error('Installing Jazzer.js into fuzz/node_modules.');
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--prefix', HERE], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
for (const name of positionals.length > 0 ? positionals : TARGETS) await run(name);

async function run(name) {
  const { check, seeds, words, maxLength } = await import(`./targets/${name}.js`);
  const folder = join(HERE, '.scratch', name);
  const [corpus, findings, dictionary, log] = ['corpus', 'findings', 'words', 'log'].map((each) =>
    join(folder, each),
  );
  rmSync(findings, { recursive: true, force: true });
  for (const each of [corpus, findings]) mkdirSync(each, { recursive: true });
  for (const [index, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${index}`), seed);
  writeFileSync(dictionary, words.map(dictionaryLine).join(''));

  const jazzer = [
    ...[JAZZER, join(HERE, 'entry.js'), corpus, '--timeout=10000', '--disableBugDetectors=.*'],
    ...INSTRUMENTED.map((path) => `--includes=${path}`),
    ...(types.isAsyncFunction(check) ? [] : ['--sync']),
  ];
  const libFuzzer = [
    ...[`-max_total_time=${values.seconds}`, `-max_len=${maxLength}`, `-dict=${dictionary}`],
    ...[`-artifact_prefix=${findings}/`, '-use_value_profile=1', '-rss_limit_mb=2048'],
  ];
  const output = openSync(log, 'w');
  const { status } = spawnSync('node', [...jazzer, '--', ...libFuzzer], {
    env: { ...process.env, FUZZ_TARGET: name, FUZZ_FOLDER: folder },
    stdio: ['ignore', output, output],
  });

  const [, inputs, edges] = /#(\d+)\s+DONE\s+cov: (\d+)/.exec(readFileSync(log, 'utf8')) ?? [];
  const found = readdirSync(findings).filter((file) => !file.endsWith('.txt'));
  const figures = `${inputs} inputs, ${edges} edges, ${found.length} findings`;
  console.log(`${name}: ${inputs ? figures : `it stopped early. See ${log}`}`);
  for (const file of found) console.log(`  ${join(findings, file)}`);
  if (status !== 0 || found.length > 0) process.exitCode = 1;
}

function dictionaryLine(word) {
  return `"${Buffer.from(word).toString('hex').replace(/../g, '\\x$&')}"\n`;
}
