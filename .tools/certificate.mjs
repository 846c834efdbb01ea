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

/** One DER value: tag, length, content. */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const size = content.length;
  const length = size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const id = (name) => der(0x06, Buffer.from(IDS[name], 'hex'));
const extension = (name, ...items) => sequence(id(name), der(0x04, sequence(...items)));
const daysFromNow = (days) =>
  der(0x17, new Date(Date.now() + days * DAY_MS).toISOString().replace(/^..|[-:T]|\.\d+/g, ''));

/** A new key and a self-signed X.509 certificate for localhost and this computer's IPv4 addresses, as PEM. */
export function selfSignedCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const algorithm = sequence(id('ecdsaWithSha256'));
  const name = sequence(der(0x31, sequence(id('commonName'), der(0x0c, 'xl-stack demo'))));
  const addresses = Object.values(networkInterfaces())
    .flat()
    .filter(({ family }) => family === 'IPv4')
    .map(({ address }) => der(0x87, address.split('.').map(Number)));
  const version3 = der(0xa0, der(0x02, [2]));
  const serialNumber = der(0x02, [1], randomBytes(15));
  const validity = sequence(daysFromNow(-1), daysFromNow(VALID_DAYS));
  // iOS refuses a certificate that lacks either of these.
  const extensions = sequence(
    extension('alternativeNames', der(0x82, 'localhost'), ...addresses),
    extension('extendedKeyUsage', id('serverAuthentication')),
  );
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const body = sequence(version3, serialNumber, algorithm, name, validity, name, key, der(0xa3, extensions));
  const certificate = sequence(body, algorithm, der(0x03, [0], sign('sha256', body, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: new X509Certificate(certificate).toString(),
  };
}
