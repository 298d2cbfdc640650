// Writes docs/reference.md, and adds what is new to the released surface. It never removes from that.
import { writeFileSync } from 'node:fs';
import { gatherSurface } from './surface/gather.js';
import { referencePage } from './surface/page.js';
import { PROMISES_FILE, promisedSoFar, promisesOf } from './surface/promises.js';

const surface = await gatherSurface();
writeFileSync(new URL('../docs/reference.md', import.meta.url), referencePage(surface));

const promises = new Set([...promisedSoFar(), ...promisesOf(surface)]);
writeFileSync(PROMISES_FILE, `${[...promises].sort().join('\n')}\n`);
