import type { BuiltBundle } from '../../protocol/bundles.js';
import { invalidFile } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import type { StandaloneArguments } from '../../protocol/standalone.js';
import { makeBundle, pack } from '../../verification/bundles/files.js';
import { cardPlacesIn } from './cards.js';
import { policySourcesIn } from './contents.js';
import { gather } from './gather.js';
import { assertTestsPass } from './tests.js';

/** What no gateway would install is refused here, before anyone has signed it. */
export async function buildBundle(args: StandaloneArguments<'bundle.build'>): Promise<BuiltBundle> {
  const { texts, variables } = gather(args.folder);
  const bundle = makeBundle(args.name, args.version, texts);
  if (policySourcesIn(bundle).policies.length === 0) {
    const message = 'There is no policy file (.yaml, .yml or .json).';
    throw invalidFile([{ file: homeLayout(args.folder).policies, message }]);
  }
  pack(bundle);
  cardPlacesIn(bundle);
  return { bundle, variables, tests_passed: await assertTestsPass(bundle) };
}
