import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { CredentialVerifier } from '../../dist/enclave/credentials/verifier.js';
import { Egress } from '../../dist/enclave/egress.js';
import { hasVectors, readVector, vectorsDir } from './vectors.js';

export const NOW = Date.parse('2026-12-21T00:00:00Z');

const started = [];
afterAll(() => Promise.all(started.map((verifier) => verifier.close())));

/** A verifier with the real worker. It is offline unless it is given an `egress`. */
export function startVerifier(settings = {}) {
  const verifier = new CredentialVerifier({
    egress: new Egress(),
    offline: settings.egress === undefined,
    documents: new Map(),
    chains: new Map(),
    clockSkewMs: 0,
    statusMaxAgeMs: 0,
    didMaxAgeMs: 0,
    ...settings,
  });
  started.push(verifier);
  const checkTo = (purpose) => (input, options) =>
    verifier.verify(input, { now: NOW, purpose, ...options });
  return { verifier, inspect: checkTo('inspect'), rely: checkTo('rely') };
}

export function vectorDocuments() {
  const index = hasVectors ? readVector('documents.json') : {};
  return new Map(Object.entries(index).map(([url, path]) => [url, join(vectorsDir, path)]));
}

export const errorsOf = ({ report }) => report.errors.map(({ code }) => code);
export const warningsOf = ({ report }) => report.warnings.map(({ code }) => code);
export const messageOf = ({ report }) => report.errors.map(({ message }) => message).join(' ');
export const checksOf = ({ report }) =>
  Object.fromEntries(report.checks.map(({ name, result }) => [name, result]));

/** Asserts the one reason for which a credential was refused. */
export function expectRefusal(verdict, code, ...words) {
  expect(errorsOf(verdict), messageOf(verdict)).toEqual([code]);
  for (const word of words) expect(messageOf(verdict)).toContain(word);
  expect(verdict.report.valid).toBe(false);
  expect(verdict.credential).toBeUndefined();
}

export function expectValid(verdict, ...warnings) {
  expect(verdict.report.errors).toEqual([]);
  expect(warningsOf(verdict)).toEqual(warnings);
  expect(verdict.report.valid).toBe(true);
}
