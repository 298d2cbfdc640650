// Builds twice, in different folders and settings, and fails unless the results are the same bytes.
// The digest that it prints is also what this gives in an image or an installed package:
//   find dist -type f | LC_ALL=C sort | xargs sha256sum | sha256sum
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'trust-gateway-build-'));

/** Exactly what the image is built from. */
const inputs = readFileSync(join(root, 'docker/Dockerfile.dockerignore'), 'utf8')
  .split('\n')
  .flatMap((line) => (line.startsWith('!') ? line.slice(1) : []));

try {
  const first = build('a', { TZ: 'UTC', LC_ALL: 'C' });
  const second = build('another/deeper folder', { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' });
  const differing = [...new Set([...first.keys(), ...second.keys()])].filter(
    (file) => first.get(file) !== second.get(file),
  );
  if (differing.length > 0) {
    console.error(`The two builds differ in:\n${differing.join('\n')}`);
    process.exitCode = 1;
  } else {
    const listing = [...first].map(([file, digest]) => `${digest}  ${file}\n`).join('');
    console.log(`Two builds gave the same ${first.size} files: ${hash('sha256', listing)}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** Gives each built file's SHA-256, in the order of their paths. */
function build(name, settings) {
  const folder = join(scratch, name);
  for (const input of inputs) cpSync(join(root, input), join(folder, input), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, [join(folder, 'scripts/build.js')], {
    env: { ...process.env, ...settings },
    stdio: 'inherit',
  });
  const files = readdirSync(join(folder, 'dist'), { recursive: true })
    .map((file) => `dist/${file}`)
    .filter((file) => statSync(join(folder, file)).isFile())
    .sort();
  return new Map(files.map((file) => [file, hash('sha256', readFileSync(join(folder, file)))]));
}
