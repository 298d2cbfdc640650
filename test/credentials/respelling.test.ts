import fc from 'fast-check';
import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import {
  AGENT,
  delegation,
  loaderFor,
  newParty,
  PAST,
  statusEntry,
  V2,
  VOCABULARY,
} from '../support/credential-issuers.js';
import { pin, startServer } from '../support/credential-server.js';
import { expectRefusal, expectValid, startVerifier } from '../support/credential-verifier.js';

const CORE = 'https://www.w3.org/2018/credentials#';
const XSD = 'http://www.w3.org/2001/XMLSchema#';
const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
const PINNED = 'https://contexts.example/delegation';
const contexts = {
  [PINNED]: { '@context': { '@vocab': 'urn:example:', maxUsd: 'urn:example:ceiling' } },
};

const server = await startServer();
const { inspect, rely } = startVerifier({ egress: server.egress, documents: pin(contexts) });
const issuer = newParty();
const plain = delegation(issuer.did);

function graphOf(document) {
  return jsonld.canonize(document, { documentLoader: loaderFor(contexts), base: null });
}

/** Signs a credential and lets `change` rewrite it. The rewriting must keep the signed graph. */
async function respell(original, change, proofOptions) {
  const signed = await issuer.rdfc(original, { contexts, ...proofOptions });
  const copy = structuredClone(signed);
  change(copy, copy.credentialSubject);
  expect(await graphOf(copy)).toBe(await graphOf(signed));
  return copy;
}

function take(owner, key) {
  const value = owner[key];
  delete owner[key];
  return value;
}

const define = (credential, terms) => credential['@context'].push(terms);
const dateTime = (value) => ({ '@value': value, '@type': `${XSD}dateTime` });

describe('what a verdict rests on cannot be hidden, for any purpose', () => {
  const original = {
    ...plain,
    credentialStatus: statusEntry('https://status.example/1', 7),
    credentialSchema: { id: 'https://schemas.example/1', type: 'JsonSchema' },
  };

  test('an expiry date under its full IRI', async () => {
    const credential = await respell({ ...plain, validUntil: PAST }, (c) => {
      c[`${CORE}validUntil`] = dateTime(take(c, 'validUntil'));
    });
    expectRefusal(await inspect(credential), 'malformed', `${CORE}validUntil`);
  });

  test.each([
    ['validUntil', { '@type': `${XSD}dateTime` }],
    ['validFrom', { '@type': `${XSD}dateTime` }],
    ['credentialStatus', {}],
    ['credentialSchema', {}],
  ])('%s under an alias', async (name, definition) => {
    const credential = await respell(original, (c) => {
      define(c, { note: { '@id': `${CORE}${name}`, ...definition } });
      c.note = take(c, name);
    });
    expectRefusal(await inspect(credential), 'respelled', name);
  });

  test.each([
    [
      'a status behind a prefix',
      'credentialStatus',
      (c) => {
        define(c, { core: CORE });
        c['core:credentialStatus'] = take(c, 'credentialStatus');
      },
    ],
    [
      'a date in @nest',
      'validUntil',
      (c) => Object.assign(c, { '@nest': { validUntil: take(c, 'validUntil') } }),
    ],
    [
      'a date in @included',
      '@included',
      (c) => {
        c['@included'] = [{ id: c.id, [`${CORE}validUntil`]: dateTime(take(c, 'validUntil')) }];
      },
    ],
    ['the id under its keyword', 'id', (c) => Object.assign(c, { '@id': take(c, 'id') })],
    [
      "the subject's id under its keyword",
      'credentialSubject',
      (_, subject) => Object.assign(subject, { '@id': take(subject, 'id') }),
    ],
    [
      "the subject's id behind a prefix",
      'credentialSubject',
      (c, subject) => {
        define(c, { other: 'did:example:' });
        subject.id = 'other:agent';
      },
    ],
    [
      'a type as a property',
      RDF_TYPE,
      (c) => Object.assign(c, { [RDF_TYPE]: { id: `${VOCABULARY}${c.type.pop()}` } }),
    ],
    [
      'unsigned text in @index',
      '@index',
      (_, subject) => Object.assign(subject, { '@index': 'x' }),
    ],
  ])('%s', async (_, word, change) => {
    expectRefusal(await inspect(await respell(original, change)), 'respelled', word);
  });

  test('a date moved to another object with the same id', async () => {
    const credential = await respell({ ...plain, about: { id: plain.id } }, (c) => {
      c.about[`${CORE}validUntil`] = dateTime(take(c, 'validUntil'));
    });
    expectRefusal(await inspect(credential), 'respelled', 'validUntil', 'same id');
  });

  test('the size of a status entry under an alias', async () => {
    const credentialStatus = { ...original.credentialStatus, statusSize: 2 };
    const credential = await respell({ ...plain, credentialStatus }, (c) => {
      const iri = 'https://www.w3.org/ns/credentials/status#statusSize';
      define(c, { note: { '@id': iri, '@type': 'https://www.w3.org/2001/XMLSchema#integer' } });
      c.credentialStatus.note = take(c.credentialStatus, 'statusSize');
    });
    expectRefusal(await inspect(credential), 'respelled', 'statusSize');
  });

  test("a proof's expiry under its full IRI", async () => {
    const hide = ({ proof }) => {
      proof['https://w3id.org/security#expiration'] = dateTime(take(proof, 'expires'));
    };
    expectRefusal(
      await inspect(await respell(plain, hide, { expires: PAST })),
      'respelled',
      'expires',
    );
  });

  test("a stranger's JCS proof beside the issuer's does not switch the check off", async () => {
    const { proof, ...unsecured } = await respell(plain, (c, subject) => {
      define(c, { note: `${VOCABULARY}maxUsd` });
      subject.note = take(subject, 'maxUsd');
    });
    const added = (await newParty().jcs(unsecured)).proof;
    expectRefusal(await rely({ ...unsecured, proof: [added, proof] }), 'respelled', 'maxUsd');
  });
});

describe('a claim that is relied on cannot be hidden, added, renamed or swapped', () => {
  const original = delegation(issuer.did, {
    credentialSubject: { ...plain.credentialSubject, minUsd: 5, code: '7' },
  });

  test.each([
    [
      'a full IRI',
      'maxUsd',
      (_, s) => Object.assign(s, { [`${VOCABULARY}maxUsd`]: take(s, 'maxUsd') }),
    ],
    ['@nest', 'maxUsd', (_, s) => Object.assign(s, { '@nest': { maxUsd: take(s, 'maxUsd') } })],
    ['a null', 'targets', (_, s) => Object.assign(s, { targets: null })],
    ['an empty list', 'targets', (_, s) => Object.assign(s, { targets: [] })],
    ['a nested list', 'actions', (_, s) => Object.assign(s, { actions: [s.actions] })],
    ['a value object', 'maxUsd', (_, s) => Object.assign(s, { maxUsd: { '@value': 500 } })],
    ['a blank node label', 'budgets', (_, s) => Object.assign(s.budgets[0], { id: '_:admin' })],
    [
      'digits past those signed',
      'maxUsd',
      (_, s) => Object.assign(s.budgets[0], { maxUsd: 2000.2500000000002 }),
    ],
    ['a type as its IRI', 'type', (c) => c.type.push(`${VOCABULARY}${c.type.pop()}`)],
    [
      'two terms swapped',
      'maxUsd',
      (c, s) => {
        define(c, { maxUsd: `${VOCABULARY}minUsd`, minUsd: `${VOCABULARY}maxUsd` });
        [s.maxUsd, s.minUsd] = [s.minUsd, s.maxUsd];
        s.budgets[0].minUsd = take(s.budgets[0], 'maxUsd');
      },
    ],
    [
      'a context inside the subject',
      'maxUsd',
      (_, s) =>
        Object.assign(s, { '@context': { note: `${VOCABULARY}maxUsd` }, note: take(s, 'maxUsd') }),
    ],
    [
      'one value of a set under an alias',
      'actions',
      (c, s) => {
        define(c, { note: `${VOCABULARY}actions` });
        s.note = s.actions.pop();
      },
    ],
    [
      'a term mapped to another type',
      'type',
      (c) =>
        define(c, { AdminCredential: `${VOCABULARY}${c.type.splice(1, 1, 'AdminCredential')}` }),
    ],
    [
      'a string made a number',
      'code',
      (c, s) => {
        define(c, { code: { '@type': `${XSD}string` } });
        s.code = 7;
      },
    ],
  ])('by %s', async (_, word, change) => {
    const credential = await respell(original, change);
    expectRefusal(await rely(credential), 'respelled', word);
    const verdict = await inspect(credential);
    expectValid(verdict, 'respelled');
    expect(verdict.report.types).not.toContain('AdminCredential');
  });

  test('by moving it to the issuer, when that is the subject too', async () => {
    const selfIssued = delegation(issuer.did, {
      credentialSubject: { ...plain.credentialSubject, id: issuer.did },
    });
    expectValid(await rely(await issuer.rdfc(selfIssued)));
    const credential = await respell(selfIssued, (c, subject) => {
      c.issuer = { id: issuer.did, maxUsd: take(subject, 'maxUsd') };
    });
    expectRefusal(await rely(credential), 'respelled', 'same id');
  });

  test('by swallowing its line of N-Quads in the language tag of another', async () => {
    const tagged = {
      ...plain,
      '@context': [V2, { '@vocab': VOCABULARY, '@language': 'en' }],
      credentialSubject: { id: AGENT, actions: 'swap', targets: 'one' },
    };
    const credential = await issuer.rdfc(tagged);
    const line = `<${AGENT}> <${VOCABULARY}targets> "${take(credential.credentialSubject, 'targets')}"@en`;
    define(credential, { actions: { '@language': `en .\n${line}` } });
    expectRefusal(await rely(credential), 'respelled', '@language');
  });

  test('by dropping the pinned context that named it', async () => {
    const pinned = { ...plain, '@context': [V2, PINNED] };
    expect((await rely(await issuer.rdfc(pinned, { contexts }))).credential.claims.maxUsd).toBe(
      500,
    );
    const credential = await respell(pinned, (c, subject) => {
      c['@context'] = [V2, { '@vocab': 'urn:example:' }];
      for (const each of [subject, ...subject.budgets]) each.ceiling = take(each, 'maxUsd');
    });
    expectRefusal(await rely(credential), 'respelled', 'maxUsd');
  });

  test('by a context that would have to be fetched', async () => {
    const url = server.newUrl();
    server.serve(url, { '@context': { '@vocab': VOCABULARY } });
    const credential = { ...(await issuer.rdfc(plain)), '@context': [V2, url] };
    expectRefusal(await rely(credential), 'context_not_pinned', url);
    expect(server.hits(url)).toBe(0);
    expect(await inspect(credential)).toMatchObject({ report: { valid: true }, fetched: [url] });
    expectRefusal(await rely(credential), 'context_not_pinned', url);
  });

  test('and order, repeats and quoted literals come out as they were signed', async () => {
    const signed = { id: AGENT, actions: ['a', 'b'], maxUsd: 500, admin: false };
    const credential = await respell({ ...plain, credentialSubject: signed }, (c, subject) => {
      define(c, { maxUsd: { '@type': `${XSD}integer` }, admin: { '@type': `${XSD}boolean` } });
      Object.assign(subject, { actions: ['b', 'a', 'b'], maxUsd: '500', admin: 'false' });
    });
    expect({ id: AGENT, ...(await rely(credential)).credential.claims }).toEqual(signed);
  });

  test('by any assignment of terms to the signed properties', async () => {
    const signed = { id: AGENT, a: 1, b: 2, c: 'x', d: ['y', 'z'] };
    const credential = await issuer.rdfc({ ...plain, credentialSubject: signed });
    const names = ['a', 'b', 'c', 'd'];
    const terms = fc.shuffledSubarray([...names, 'e'], { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(terms, async (chosen) => {
      const entries = (value) =>
        Object.fromEntries(chosen.map((term, i) => [term, value(names[i])]));
      const verdict = await rely({
        ...credential,
        '@context': [...plain['@context'], entries((name) => `${VOCABULARY}${name}`)],
        credentialSubject: { id: AGENT, ...entries((name) => signed[name]) },
      });
      if (chosen.join() === names.join()) expectValid(verdict);
      else expectRefusal(verdict, 'respelled');
    });
    await fc.assert(property, { seed: 1, numRuns: 40, examples: [[names]] });
  });
});

describe('the same holds below the subject', () => {
  const PAYEE = 'https://shop.example/payee';
  const withClaims = (claims, terms = {}, members = {}) => ({
    ...plain,
    '@context': [...plain['@context'], terms],
    credentialSubject: { id: AGENT, ...claims },
    ...members,
  });
  const byReference = { payee: { '@type': '@id' } };
  const shop = { shop: 'https://shop.example/' };

  test.each([
    [
      "a node's id behind a prefix",
      withClaims({ payee: { id: PAYEE, maxUsd: 1 } }, shop),
      (_, s) => Object.assign(s.payee, { id: 'shop:payee' }),
      'payee.id',
    ],
    [
      'a reference behind a prefix',
      withClaims({ payee: PAYEE }, { ...shop, ...byReference }),
      (_, s) => Object.assign(s, { payee: 'shop:payee' }),
      'payee',
    ],
    [
      "a node's type as its IRI",
      withClaims({ payee: { type: 'Barred' } }),
      (_, s) => Object.assign(s.payee, { type: `${VOCABULARY}Barred` }),
      'type',
    ],
    [
      "a node's claims moved out of the subject",
      withClaims({ payee: { id: PAYEE, maxUsd: 1 } }, byReference, { about: { id: PAYEE } }),
      (c, s) => {
        c.about = s.payee;
        s.payee = PAYEE;
      },
      'same id',
    ],
    [
      'a JSON literal wrapped in a value object',
      withClaims({ limits: { maxUsd: 1 } }, { limits: { '@type': '@json' } }),
      (c, s) => {
        c['@context'].pop();
        s.limits = { '@type': '@json', '@value': s.limits };
      },
      'limits',
    ],
    [
      'a null in a list',
      withClaims({ actions: ['swap'] }),
      (_, s) => s.actions.push(null),
      'actions',
    ],
    [
      'two properties that would share a name',
      withClaims({ maxUsd: 1, 'https://other.example/#maxUsd': 1 }),
      () => {},
      'must have one member',
    ],
    [
      'a named graph',
      withClaims({ payee: { id: PAYEE, '@graph': [{ id: PAYEE, maxUsd: 1 }] } }),
      () => {},
      'named graph',
    ],
  ])('for %s', async (_, original, change, words) => {
    expectRefusal(await rely(await respell(original, change)), 'respelled', words);
  });

  test("and for a credential's type that is moved to another object with its id", async () => {
    const credential = await respell({ ...plain, about: { id: plain.id } }, (c) => {
      c.about.type = c.type.pop();
    });
    expectRefusal(await rely(credential), 'respelled', 'type', 'same id');
  });
});

describe('a signed graph must say what its JSON reads as', () => {
  const redefinedDids = { did: { '@id': 'urn:other:', '@prefix': true } };
  const disguised = { '@context': redefinedDids, id: issuer.did };
  const status = statusEntry('https://status.example/1', 7);
  const presentation = { '@context': [V2], type: ['VerifiablePresentation'], holder: issuer.did };
  const present = (members) =>
    issuer.rdfc({ ...presentation, ...members }, { proofPurpose: 'authentication' });

  test.each([
    ['issuer', { issuer: disguised }],
    ['verificationMethod', { '@context': [...plain['@context'], redefinedDids] }],
    ['statusPurpose', { credentialStatus: { ...status, statusPurpose: { '@value': 'refresh' } } }],
    ['statusPurpose', { credentialStatus: { ...status, statusPurpose: ['revocation', null] } }],
    ['id', { '@graph': [{ id: AGENT, maxUsd: 1 }] }],
  ])('in the %s of a credential (%#)', async (name, members) => {
    const verdict = await inspect(await issuer.rdfc({ ...plain, ...members }));
    expectRefusal(verdict, 'respelled', `"${name}"`);
  });

  test('in an expiry that two properties could stand for', async () => {
    const context = [V2, { '@vocab': VOCABULARY, end: 'urn:other#validUntil' }];
    const credential = await issuer.rdfc({ ...plain, '@context': context, end: PAST });
    expectRefusal(await inspect(credential), 'respelled', 'validUntil', 'more than one');
  });

  test("in a presentation's holder", async () => {
    expectRefusal(await inspect(await present({ holder: disguised })), 'respelled', 'holder');
  });

  test("in the number of a presentation's credentials", async () => {
    const note = { '@id': `${CORE}verifiableCredential`, '@container': '@graph' };
    const hidden = await present({ '@context': [V2, { note }], note: [plain] });
    expectRefusal(await inspect(hidden), 'respelled', 'verifiableCredential');
  });
});

describe("an outsider's inline context", () => {
  const base = 'https://vocabulary.example/agents#';
  const termByTerm = {
    '@protected': true,
    ex: base,
    AgentDelegationCredential: 'ex:AgentDelegationCredential',
    actions: { '@id': 'ex:actions', '@container': '@set' },
    chains: { '@id': 'ex:chains', '@container': '@list' },
    maxUsd: { '@id': 'ex:maxUsd', '@type': `${XSD}decimal` },
    budgets: { '@id': 'ex:budgets', '@context': { window: 'ex:window' } },
  };

  test.each([
    ['an @vocab', { '@vocab': base }],
    ['terms one by one', termByTerm],
    ['a JSON literal', { '@vocab': base, budgets: { '@type': '@json' } }],
  ])('may have %s', async (_, context) => {
    const verdict = await rely(await issuer.rdfc({ ...plain, '@context': [V2, context] }));
    expectValid(verdict);
    expect({ id: AGENT, ...verdict.credential.claims }).toEqual(plain.credentialSubject);
  });

  test('may not give a claim a name that its IRI does not bear out', async () => {
    const context = { '@vocab': base, maxUsd: `${base}limit` };
    const verdict = await rely(await issuer.rdfc({ ...plain, '@context': [V2, context] }));
    expectRefusal(verdict, 'respelled', `${base}limit`);
  });
});
