// Node can read a certificate but not write one, and Windows has no openssl.
import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';
import { networkInterfaces } from 'node:os';

const DAY_MS = 86_400_000;
const VALID_DAYS = 30;
const IDS = {
  ecdsaWithSha256: '2a8648ce3d040302',
  commonName: '550403',
  alternativeNames: '551d11',
  extendedKeyUsage: '551d25',
  serverAuthentication: '2b06010505070301',
};

const TAGS = {
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  objectId: 0x06,
  text: 0x0c,
  time: 0x17,
  sequence: 0x30,
  set: 0x31,
  hostName: 0x82,
  ipAddress: 0x87,
  version: 0xa0,
  extensions: 0xa3,
};

/** @param {number} size */
function lengthBytes(size) {
  if (size < 0x80) return [size];
  return size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
}

/**
 * One DER value: tag, length, content.
 * @param {keyof typeof TAGS} tag
 * @param {(string | Uint8Array | number[])[]} parts
 */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([TAGS[tag], ...lengthBytes(content.length)]), content]);
}

/** @param {Buffer[]} parts */
const sequence = (...parts) => der('sequence', ...parts);

/** @param {keyof typeof IDS} name */
const id = (name) => der('objectId', Buffer.from(IDS[name], 'hex'));

/**
 * @param {keyof typeof IDS} name
 * @param {Buffer[]} items
 */
const extension = (name, ...items) => sequence(id(name), der('octetString', sequence(...items)));

/**
 * A time as YYMMDDhhmmssZ.
 * @param {number} days
 */
function daysFromNow(days) {
  const digits = new Date(Date.now() + days * DAY_MS).toISOString().replace(/\D/g, '');
  return der('time', `${digits.slice(2, 14)}Z`);
}

/** A new key and a self-signed X.509 certificate for localhost and this computer's IPv4 addresses, as PEM. */
export function selfSignedCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const algorithm = sequence(id('ecdsaWithSha256'));
  const name = sequence(der('set', sequence(id('commonName'), der('text', 'xl-stack demo'))));
  const addresses = Object.values(networkInterfaces())
    .flatMap((addressesOfOne) => addressesOfOne ?? [])
    .filter(({ family }) => family === 'IPv4')
    .map(({ address }) => der('ipAddress', address.split('.').map(Number)));
  const version3 = der('version', der('integer', [2]));
  const serialNumber = der('integer', [1], randomBytes(15));
  const validity = sequence(daysFromNow(-1), daysFromNow(VALID_DAYS));
  // iOS refuses a certificate that lacks either of these.
  const extensions = sequence(
    extension('alternativeNames', der('hostName', 'localhost'), ...addresses),
    extension('extendedKeyUsage', id('serverAuthentication')),
  );
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const body = sequence(version3, serialNumber, algorithm, name, validity, name, key, der('extensions', extensions));
  const certificate = sequence(body, algorithm, der('bitString', [0], sign('sha256', body, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: new X509Certificate(certificate).toString(),
  };
}
