// Intel's part, played under a root made here: certificates, collateral and TDX quotes (version 4).
import { generateKeyPairSync, hash, sign, X509Certificate } from 'node:crypto';

const DAY = 86_400_000;
const FMSPC = '00112233aabb';
const SGX = '2a864886f84d010d01';
const bytes = (hex) => Buffer.from(hex, 'hex');

function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
  return Buffer.concat([Buffer.of(tag, ...size), body]);
}
const sequence = (...parts) => der(0x30, ...parts);
const integer = (value) => der(0x02, Buffer.of(value));
const field = (oid, ...value) => sequence(der(0x06, bytes(oid)), ...value);
const nameOf = (name) => sequence(der(0x31, field('550403', der(0x0c, Buffer.from(name)))));
const daysOn = (days) => new Date(Date.now() + days * DAY).toISOString();
const time = (days) => der(0x17, Buffer.from(`${daysOn(days).replace(/\D/g, '').slice(2, 14)}Z`));
const ECDSA_SHA256 = field('2a8648ce3d040302');
const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const rawSignature = (data, key) => sign('sha256', data, { key, dsaEncoding: 'ieee-p1363' });

function signed(content, { privateKey }) {
  const signature = der(0x03, Buffer.of(0), sign('sha256', content, privateKey));
  return sequence(content, ECDSA_SHA256, signature);
}

let serials = 0;

/** With no issuer, it signs itself. */
export function certify(name, issuer, { isCa = false } = {}) {
  const subject = { name, serial: ++serials, ...newKeys() };
  const tcb = sequence(
    field(`${SGX}0211`, integer(1)),
    field(`${SGX}0212`, der(0x04, Buffer.alloc(16, 1))),
  );
  const platform = sequence(field(`${SGX}02`, tcb), field(`${SGX}04`, der(0x04, bytes(FMSPC))));
  const content = sequence(
    der(0xa0, integer(2)),
    integer(subject.serial),
    ECDSA_SHA256,
    nameOf((issuer ?? subject).name),
    sequence(time(-9), time(9)),
    nameOf(name),
    subject.publicKey.export({ type: 'spki', format: 'der' }),
    der(
      0xa3,
      sequence(
        isCa ? field('551d13', der(0x04, bytes('30030101ff'))) : field(SGX, der(4, platform)),
      ),
    ),
  );
  const pem = new X509Certificate(signed(content, issuer ?? subject)).toString();
  return { ...subject, pem, chain: pem + (issuer?.chain ?? '') };
}

export const root = certify('Test Root', undefined, { isCa: true });
export const authority = certify('Test PCK Platform CA', root, { isCa: true });
export const platform = certify('Test PCK', authority);
const tcbSigner = certify('Test TCB Signing', root);

export function revocationList(issuer, { revoked = [], until = 5 } = {}) {
  const entries = revoked.map(({ serial }) => sequence(integer(serial), time(-2)));
  const content = sequence(
    integer(1),
    ECDSA_SHA256,
    nameOf(issuer.name),
    time(-2),
    time(until),
    ...(entries.length > 0 ? [sequence(...entries)] : []),
    der(0xa0, sequence(field('551d14', der(0x04, integer(1))))),
  );
  return signed(content, issuer).toString('hex');
}

export function makeCollateral({
  fmspc = FMSPC,
  moduleId = 'TDX_01',
  status = 'UpToDate',
  module = 'UpToDate',
  signer = tcbSigner,
} = {}) {
  const period = { issueDate: daysOn(-2), nextUpdate: daysOn(5) };
  const components = Array(16).fill({ svn: 1 });
  const tcb = { sgxtcbcomponents: components, tdxtcbcomponents: components, pcesvn: 1 };
  const levels = (tcbStatus) => [{ tcb: { isvsvn: 0 }, tcbStatus }];
  const info = JSON.stringify({
    id: 'TDX',
    version: 3,
    ...period,
    fmspc,
    tdxModuleIdentities: [{ id: moduleId, mrsigner: '00'.repeat(48), tcbLevels: levels(module) }],
    tcbLevels: [{ tcb, tcbStatus: status }],
  });
  const identity = JSON.stringify({
    id: 'TD_QE',
    version: 2,
    ...period,
    miscselect: '00000000',
    miscselectMask: 'ffffffff',
    attributes: '00'.repeat(16),
    attributesMask: 'ff'.repeat(16),
    mrsigner: '00'.repeat(32),
    isvprodid: 0,
    tcbLevels: levels('UpToDate'),
  });
  const signatureOf = (text) => rawSignature(Buffer.from(text), signer.privateKey).toString('hex');
  return {
    pck_crl_issuer_chain: authority.chain,
    root_ca_crl: revocationList(root),
    pck_crl: revocationList(authority),
    tcb_info_issuer_chain: signer.chain,
    tcb_info: info,
    tcb_info_signature: signatureOf(info),
    qe_identity_issuer_chain: signer.chain,
    qe_identity: identity,
    qe_identity_signature: signatureOf(identity),
  };
}

function littleEndian(value, size) {
  const buffer = Buffer.alloc(size);
  buffer.writeUIntLE(value, 0, size);
  return buffer;
}
const sized = (size, ...parts) => {
  const body = Buffer.concat(parts);
  return Buffer.concat([littleEndian(body.length, size), body]);
};

/** The registers are in hex. */
export function makeQuote(registers, reportData, { isDebug = false, pck = platform } = {}) {
  const { mrtd, rtmr0, rtmr1, rtmr2, rtmr3 } = registers;
  const signedPart = Buffer.concat([
    bytes('0400020081000000'),
    Buffer.alloc(40),
    Buffer.alloc(16, 1),
    Buffer.alloc(48 + 48 + 8),
    Buffer.of(Number(isDebug), 0, 0, 0x10, 0, 0, 0, 0),
    Buffer.alloc(8),
    bytes(mrtd),
    Buffer.alloc(3 * 48),
    bytes(rtmr0 + rtmr1 + rtmr2 + rtmr3),
    reportData,
  ]);
  const { publicKey, privateKey } = newKeys();
  const key = publicKey.export({ type: 'spki', format: 'der' }).subarray(-64);
  const authData = Buffer.alloc(32);
  const qeReport = Buffer.alloc(384);
  hash('sha256', Buffer.concat([key, authData]), 'buffer').copy(qeReport, 320);
  const certification = sized(
    4,
    qeReport,
    rawSignature(qeReport, pck.privateKey),
    sized(2, authData),
    littleEndian(5, 2),
    sized(4, Buffer.from(pck.chain)),
  );
  const signature = rawSignature(signedPart, privateKey);
  return Buffer.concat([signedPart, sized(4, signature, key, littleEndian(6, 2), certification)]);
}
