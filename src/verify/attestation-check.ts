// Gathers what an appraisal needs. It is loaded on first use, with Intel's formats behind it.
import { randomBytes, X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { collateralFile, expectedMeasurements, TCB_STATUSES } from '../../protocol/attestation.js';
import { invalid } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { parseArguments, text } from '../../protocol/shapes.js';
import {
  appraiseAnswer,
  appraiseQuote,
  type Terms,
} from '../../verification/attestation/appraise.js';
import { platformOf } from '../../verification/attestation/quote.js';
import { fetchEvidence } from './attestation-fetch.js';
import type { AttestationOptions } from './attestation-options.js';
import { fetchCollateral } from './attestation-pccs.js';

export type Options = Omit<AttestationOptions, 'measurements'> & { measurements?: object };

const settings = z.object({
  measurements: expectedMeasurements.default({}),
  collateral: collateralFile.optional(),
  allowTcb: z.array(z.enum(TCB_STATUSES)).default([]),
  insecureTestRoot: text(parseCertificate).optional(),
});

export async function challenge(gateway: string | URL, options: Options) {
  const terms = termsOf(options, Date.now());
  const nonce = randomBytes(32).toString('hex');
  return appraiseAnswer(await fetchEvidence(gateway, nonce, options), nonce, terms);
}

export function examineQuote(evidence: JsonObject, options: Options, now: number) {
  return appraiseQuote(evidence, termsOf(options, now));
}

function termsOf(options: Options, now: number): Terms {
  const { measurements, collateral, allowTcb, insecureTestRoot } = parseArguments(
    settings,
    options,
  );
  const { pccs } = options;
  if (collateral && pccs) throw invalid('Give the collateral or a PCCS, not both.');
  return {
    now,
    allowTcb,
    expected: measurements,
    testRoot: insecureTestRoot,
    collateralFor(quote) {
      if (collateral) return collateral;
      if (pccs) return fetchCollateral(pccs, platformOf(quote), options);
      throw invalid(
        "A quote is checked against Intel's collateral. Give it (--collateral), or name a PCCS to fetch it from (--pccs).",
      );
    },
  };
}

function parseCertificate(pem: string): X509Certificate {
  try {
    return new X509Certificate(pem);
  } catch {
    throw invalid('It is not a certificate in PEM.');
  }
}
