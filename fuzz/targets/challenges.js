// x402 challenges, up to the payment that would be signed. @x402/core reads that payment back.
import assert from 'node:assert/strict';
import { decodePaymentSignatureHeader } from '@x402/core/http';
import { isAddress, parseUnits } from 'viem/utils';
import { readOffers } from '../../dist/enclave/payments/offers.js';
import { configFile } from '../../dist/protocol/config.js';
import { parseJson } from '../../dist/protocol/json.js';
import { MAX_USD } from '../../dist/protocol/money.js';
import { parseChallenge, paymentHeaders, paymentOf } from '../../dist/protocol/x402.js';
import { unlessRefused, unlessThrown } from '../refusals.js';

const USDC = '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913';
const WIDE = { address: `0x${'18'.repeat(20)}`, decimals: 18, name: 'W', version: '1' };
const config = configFile.parse({
  version: 1,
  chains: { 31337: { name: 'local', assets: [WIDE] } },
});

const offer = {
  scheme: 'exact',
  asset: USDC,
  payTo: `0x${'aB'.repeat(20)}`,
  maxTimeoutSeconds: 60,
};
const v1 = { x402Version: 1, accepts: [{ ...offer, network: 'base', maxAmountRequired: '1000' }] };
const v2 = {
  x402Version: 2,
  resource: { url: 'https://shop.example/a' },
  accepts: [
    { ...offer, network: 'eip155:8453', amount: '250000', extra: { name: 'USD Coin' } },
    { ...offer, network: 'local', asset: WIDE.address, amount: '1000000000001' },
  ],
  extensions: { 'payment-identifier': { info: { required: true } } },
};
const inTask = (challenge) => ({
  result: { status: { message: { metadata: { 'x402.payment.required': challenge } } } },
});

export const maxLength = 2048;
export const seeds = [
  ...[v1, v2, inTask(v1), { content: [{ text: JSON.stringify(v1) }] }].map((each) =>
    JSON.stringify(each),
  ),
  Buffer.from(JSON.stringify(v1)).toString('base64'),
];
export const words = [
  ...['null', 'true', '{}', '[]', '1e999', '000000000000', '\\ud800', '"__proto__":{},'],
  ...['"toString":1,', '"x402.payment.status":"",', '"structuredContent":', '"success":true,'],
  ...['"extra":{"assetTransferMethod":"permit2"},', '"paymentFlow":1,', '"version":"2",'],
];

const read = (input) =>
  unlessRefused(
    () => parseChallenge(input),
    'invalid_arguments',
    'invalid_json',
    'nesting_too_deep',
  );

export function check(data) {
  const text = data.toString();
  const challenge = read(text);
  const object = text.startsWith('{') && unlessThrown(() => parseJson(text));
  if (object) {
    const header = Buffer.from(text).toString('base64');
    assert.deepEqual(read(object), challenge, 'an object reads as its text does');
    assert.deepEqual(read(header), challenge, 'a header reads as its text does');
  }
  if (challenge === undefined) return false;

  const { usable, refusals } = readOffers(challenge, config);
  assert.equal(usable.length + refusals.length, challenge.offers.length, 'each offer is judged');
  assert.ok(
    usable.every(({ price }) => price >= usable[0].price),
    'the cheapest offer comes first',
  );
  for (const each of usable) checkOffer(each, challenge);
  return usable.length > 0;
}

function checkOffer({ written, asset, payee, units, price, lifetimeSeconds }, challenge) {
  const amount = challenge.version === 1 ? written.maxAmountRequired : written.amount;
  assert.equal(String(units), amount, 'the amount signed is the amount written');
  assert.equal(asset.address, written.asset.toLowerCase(), 'the asset is the one written');
  assert.equal(payee, written.payTo.toLowerCase(), 'the payee is the one written');
  assert.ok(isAddress(payee), 'viem takes the payee for an address');
  assert.ok(Number.isInteger(lifetimeSeconds) && lifetimeSeconds >= 1, 'a lifetime is seconds');

  const unitsFor = (micro) => (micro * parseUnits('1', asset.decimals)) / 1_000_000n;
  assert.ok(unitsFor(price - 1n) < units && units <= unitsFor(price), 'a price is rounded up');
  assert.ok(price > 0n && price <= MAX_USD, 'a price is within its bounds');

  const payment = paymentOf({ challenge, offer: written, id: 'pay_1' }, { signature: '0x' });
  const [header] = Object.values(paymentHeaders(payment));
  const sent = JSON.stringify(decodePaymentSignatureHeader(header));
  assert.equal(sent, JSON.stringify(payment), '@x402/core reads the same payment');
  if (challenge.version === 2) assert.equal(payment.accepted, written, 'an offer goes back as is');
}
