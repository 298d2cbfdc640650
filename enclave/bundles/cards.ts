// The cards in a bundle. Its signers have reviewed them, and nothing else about them is proved.
import type { Bundle } from '../../protocol/bundles.js';
import { invalidFile, quote, toGatewayError } from '../../protocol/errors.js';
import { entriesOf } from '../../verification/bundles/files.js';
import { notACard, readCard } from '../../verification/cards/read.js';
import { placeOf, urlTargetOf } from '../directory/entries.js';
import { parseDocument } from '../directory/parse.js';

const known = new WeakMap<Bundle, ReadonlySet<string>>();

/** The cards' endpoints, as `placeOf` spells them. It throws if any card is of no use. */
export function cardPlacesIn(bundle: Bundle): ReadonlySet<string> {
  const places = known.get(bundle) ?? new Set([...entriesOf(bundle, 'cards')].map(placeOfCard));
  known.set(bundle, places);
  return places;
}

function placeOfCard([name, text]: [string, string]): string {
  try {
    const { endpoint } = readCard(parseDocument(text)).card;
    const url = urlTargetOf(endpoint);
    if (url) return placeOf(url);
    throw notACard(`No request can have its endpoint ${quote(endpoint)} as its target.`);
  } catch (error) {
    throw invalidFile([{ file: `cards/${name}`, message: toGatewayError(error).message }]);
  }
}
