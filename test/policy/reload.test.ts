import { appendFileSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Reloading } from '../../enclave/settings/reloading.ts';
import { invalid } from '../../protocol/errors.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';
import { allow, deny, folderWith } from './support.ts';

async function start() {
  const home = await Home.create();
  const agent = await home.agent();
  const server = await serve(home);
  const request = async () => (await server.tool(agent, 'request_authorization', swap())).body;
  const readiness = async () => (await server.request('/readyz')).body;
  return { home, server, request, readiness, decide: async () => outcome(await request()) };
}

describe('a running gateway', () => {
  test('follows edits, survives a broken one, and records each revision', async () => {
    const { home, server, request, readiness, decide } = await start();
    const first = { ...(await request()), ...(await readiness()) };

    home.writePolicy({ rules: [allow({ max_usd: 1 })] });
    await eventually(decide).toBe('deny: rule_cap_exceeded');
    const { policy_revision: revision } = await readiness();
    expect(revision).not.toBe(first.policy_revision);

    // The good file must not take effect while the other is broken.
    home.writePolicy('version: 1\nrulez: []', 'extra.yaml');
    home.writePolicy({ rules: [allow()] });
    await eventually(() => server.output.stderr).toMatch(/last good policy.*extra\.yaml:2/);
    expect(await readiness()).toMatchObject({
      ready: true,
      policy_revision: revision,
      policy_edit_rejected: true,
    });
    const second = await request();
    expect(outcome(second)).toBe('deny: rule_cap_exceeded');

    home.writePolicy({ rules: [] }, 'extra.yaml');
    await eventually(decide).toBe('allow');
    expect((await readiness()).policy_edit_rejected).toBe(false);

    const records = await home.records();
    const revisionOf = ({ decision_id: id }) =>
      records.find((record) => record.decision_id === id).policy_revision;
    expect([first, second].map(revisionOf)).toEqual([first.policy_revision, revision]);
  });

  test('swaps several files at once', async () => {
    const { home, request } = await start();
    const policies = join(home.path, 'policies');
    const linkTo = (version) => {
      const file = (name) => JSON.stringify({ version: 1, rules: [deny({ id: name + version })] });
      symlinkSync(folderWith({ 'a.yaml': file('a'), 'b.yaml': file('b') }), `${policies}.next`);
      renameSync(`${policies}.next`, policies);
    };
    const seen = new Set();
    const decidingRules = async () => {
      const rules = (await request()).reasons.map(({ rule }) => rule).join();
      seen.add(rules);
      return rules;
    };

    renameSync(policies, `${policies}.old`);
    linkTo(1);
    await eventually(decidingRules).toBe('a1,b1');
    seen.clear();
    await decidingRules();
    linkTo(2);
    await eventually(decidingRules).toBe('a2,b2');
    expect([...seen]).toEqual(['a1,b1', 'a2,b2']);
  });

  test('follows gateway.yaml, and keeps the last good one', async () => {
    const { home, server, readiness, decide } = await start();
    const file = join(home.path, 'gateway.yaml');
    const original = readFileSync(file, 'utf8');

    writeFileSync(file, 'version: 1\n');
    await eventually(decide).toBe('deny: issuer_not_trusted');
    writeFileSync(file, `${original}rate_limt: {}\n`);
    await eventually(() => server.output.stderr).toMatch(/last good configuration.*rate_limt/);
    expect(await readiness()).toMatchObject({ ready: true, config_edit_rejected: true });
    expect(await decide()).toBe('deny: issuer_not_trusted');

    writeFileSync(file, original);
    await eventually(decide).toBe('allow');
  });

  test('does not start on a broken policy, though an agent can still be revoked', async () => {
    const home = await Home.create();
    const { name } = await home.agent(null);
    appendFileSync(join(home.path, 'policies/policy.yaml'), 'limts: []\n');

    const served = await home.cli(['serve', '--port', '0']);
    expect(served.code).toBe(2);
    expect(served.stderr).toMatch(/policy\.yaml:\d+: Unknown key "limts"/);
    expect((await home.cli(['agent', 'revoke', name])).code).toBe(0);
  });
});

describe('Reloading', () => {
  afterEach(() => vi.useRealTimers());

  function watch() {
    vi.useFakeTimers();
    const disk = { text: 'first', whileReading: () => {}, events: [] };
    const value = new Reloading({
      fingerprint: () => disk.text,
      load: () => {
        const { text } = disk;
        disk.whileReading();
        if (text === 'broken') throw invalid(text);
        return text;
      },
      reloaded: (current) => disk.events.push(current),
      rejected: ({ message }) => disk.events.push(`rejected ${message}`),
    });
    const poll = (times) => {
      for (let done = 0; done < times; done++) vi.advanceTimersToNextTimer();
    };
    return { disk, value, poll };
  }

  test('waits until the files are at rest', () => {
    const { disk, poll } = watch();
    disk.text = 'half';
    poll(1);
    disk.text = 'whole';
    poll(5);
    expect(disk.events).toEqual(['whole']);
  });

  test('reports a broken edit once', () => {
    const { disk, value, poll } = watch();
    disk.text = 'broken';
    poll(5);
    expect(disk.events).toEqual(['rejected broken']);
    expect(value.current).toBe('first');
  });

  test('reads again what changed while it was read, even if it changes back', () => {
    const { disk, value, poll } = watch();
    disk.text = 'second';
    disk.whileReading = () => Object.assign(disk, { text: 'second, and a temporary file' });
    poll(2);
    expect(value.current).toBe('first');

    Object.assign(disk, { text: 'second', whileReading: () => {} });
    poll(2);
    expect(value.current).toBe('second');
  });
});
