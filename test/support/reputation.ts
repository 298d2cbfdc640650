import { randomBytes } from 'node:crypto';
import { toHex, zeroHash } from 'viem';
import { expect } from 'vitest';
import { compile, startChain } from './chain.ts';
import { homeOn } from './databases.ts';
import { DEAD, startRpcProxy } from './rpc-proxy.ts';

export const artifactOf = (name) =>
  compile('test/support/contracts/Erc8004.sol', name, {
    viaIR: name === 'ReputationRegistry',
    optimizer: { enabled: true },
  });

/** The design's example. */
export const LARGE_TRADES = {
  id: 'large-trades-need-reputation',
  effect: 'deny',
  when: 'request.value_usd > 500 && reputation.score <= 80',
};

/** A chain with the three stand-in registries, three trusted reviewers and two validators. */
export async function startRegistries() {
  const chain = await startChain();
  const identity = await chain.deploy(artifactOf('IdentityRegistry'));
  const reputation = await chain.deploy(artifactOf('ReputationRegistry'), [identity.address]);
  const validation = await chain.deploy(artifactOf('ValidationRegistry'), [identity.address]);
  const accounts = (length) => Promise.all(Array.from({ length }, () => chain.account()));
  const [reviewers, validators] = [await accounts(3), await accounts(2)];
  const endpoint = await watchedEndpoint(chain);

  const settings = (changes) => ({
    chain: chain.chainId,
    identity_registry: identity.address,
    reputation_registry: reputation.address,
    validation_registry: validation.address,
    reviewers: reviewers.map(({ address }) => address),
    validators: validators.map(({ address }) => address),
    ...changes,
  });

  /** A new id, and the account that owns it. */
  async function mint({ owner, uri = '' } = {}) {
    owner ??= await chain.account();
    const { logs } = await identity.write('register', [uri], owner);
    return { id: Number(logs[0].topics[1]), owner };
  }

  async function link(home, agent, { id, owner }) {
    const args = { agent: agent.name, id };
    const { statement: message } = await home.operator('reputation.statement', args);
    return home.operator('reputation.link', {
      ...args,
      signature: await owner.signMessage({ message }),
    });
  }

  return {
    chain,
    identity,
    reputation,
    validation,
    reviewers,
    validators,
    endpoint,
    settings,
    mint,
    link,

    home: ({ database = 'SQLite', policy, config, ...changes } = {}) =>
      homeOn(database, {
        policy,
        config: {
          chains: { [chain.chainId]: { rpc_url: endpoint.url } },
          reputation: settings(changes),
          ...config,
        },
      }),

    /** Starts the home's enclave afresh, with other settings and nothing remembered. */
    async reconfigure(home, changes) {
      await home.close();
      home.writeConfig({ reputation: settings(changes) });
    },

    /** A new agent with a delegation, `id` and `owner`. */
    async linkedAgent(home, terms, options) {
      const agent = Object.assign(await home.agent(terms), await mint(options));
      await link(home, agent, agent);
      return agent;
    },

    rate: (reviewer, { id }, value, { decimals = 0, tag = 'starred' } = {}) =>
      reputation.write('giveFeedback', [id, value, decimals, tag, '', '', '', zeroHash], reviewer),

    /** With no response, the request stays open. */
    async validate(validator, { id, owner }, response) {
      const hash = toHex(randomBytes(32));
      await validation.write('validationRequest', [validator.address, id, '', hash], owner);
      if (response === undefined) return;
      // An estimate is too low if the clock ticks before the block, and `lastUpdate` changes.
      const call = { functionName: 'validationResponse', account: validator, gas: 200_000n };
      const { address, abi } = validation;
      const args = [hash, response, '', zeroHash, ''];
      await chain.mined(chain.client.writeContract({ ...call, address, abi, args }));
    },

    transfer: ({ id, owner }, to) => identity.write('transferFrom', [owner.address, to, id], owner),

    /** Everyone's feedback on the id, as `[reviewer, value, decimals, tag1, tag2]`. */
    async feedbackOn({ id }) {
      const [clients, , ...columns] = await reputation.read('readAllFeedback', [
        id,
        [],
        '',
        '',
        true,
      ]);
      return clients.map((client, row) => [client, ...columns.slice(0, 4).map((it) => it[row])]);
    },
  };
}

/** The gateway's endpoint. It keeps the `calls` to it, and `intercept` may answer them. */
async function watchedEndpoint(chain) {
  const proxy = await startRpcProxy(chain);
  const endpoint = { url: proxy.url, calls: [], intercept: undefined };
  proxy.intercept = (call) => {
    endpoint.calls.push(call);
    return endpoint.intercept?.(call);
  };
  return endpoint;
}

export const outage = () => DEAD;

/** For `rejects.toMatchObject`. */
export function refusal(code, words) {
  return { code, message: expect.stringContaining(words) };
}
