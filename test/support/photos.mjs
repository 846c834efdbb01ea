// Portrait photos as cameras write them, put together from a picture and a map. For Node and for the browser.
// Every argument and result is a Uint8Array of an image file.

const text = (string) => new TextEncoder().encode(string);
const bigEndian = (value, size) => Uint8Array.from({ length: size }, (_, at) => value / 256 ** (size - 1 - at));
const littleEndian = (value, size) => bigEndian(value, size).reverse();

export function joined(...parts) {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

function segment(marker, ...parts) {
  const data = joined(...parts);
  return joined([0xff, marker], bigEndian(data.length + 2, 2), data);
}

const withSegments = (jpeg, ...segments) => joined(jpeg.subarray(0, 2), ...segments, jpeg.subarray(2));
const rdf = (body) => `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF>${body}</rdf:RDF></x:xmpmeta>`;
const xmpSegment = (body) => segment(0xe1, text('http://ns.adobe.com/xap/1.0/\0'), text(rdf(body)));

/** Properties as attributes of a tag or, with `asElements`, as its children. */
function described(tag, properties, asElements) {
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined);
  return asElements
    ? `<${tag}>${entries.map(([name, value]) => `\n <${name}>${value}</${name}>`).join('')}</${tag}>`
    : `<${tag}${entries.map(([name, value]) => `\n ${name}="${value}"`).join('')}/>`;
}

/** A TIFF table of one field, followed by `values`. They start 26 bytes in. */
function table(isLittleEndian, [tag, type, count], value, values = []) {
  const number = isLittleEndian ? littleEndian : bigEndian;
  const head = [text(isLittleEndian ? 'II' : 'MM'), number(42, 2), number(8, 4), number(1, 2)];
  return joined(...head, number(tag, 2), number(type, 2), number(count, 4), value, number(0, 4), values);
}

/** `note` stands for the rest of the metadata, such as a location. */
export function withOrientation(jpeg, orientation, { isLittleEndian = false, note = '' } = {}) {
  const value = joined((isLittleEndian ? littleEndian : bigEndian)(orientation, 2), [0, 0]);
  return withSegments(jpeg, segment(0xe1, text('Exif\0\0'), table(isLittleEndian, [0x0112, 3, 1], value, text(note))));
}

/** One of the further pictures of an iPhone's photo. `properties` are those of the `apdi` namespace. */
export function auxiliary(jpeg, properties = { AuxiliaryImageType: 'disparity' }) {
  const prefixed = Object.entries(properties).map(([name, value]) => [`apdi:${name}`, value]);
  return withSegments(jpeg, xmpSegment(described('rdf:Description', Object.fromEntries(prefixed), true)));
}

/** An iPhone's photo: `applePhoto(picture, [auxiliary(whiteNearJpeg)])`. */
export function applePhoto(jpeg, further, { isLittleEndian = false } = {}) {
  const number = isLittleEndian ? littleEndian : bigEndian;
  const entriesBytes = 16 * (further.length + 1);
  const firstBytes = jpeg.length + 8 + 26 + entriesBytes;
  // The table begins after the start of the image, the segment's head and its label.
  let offset = firstBytes - 10;
  const entry = (size, at) => joined(number(0, 4), number(size, 4), number(at, 4), number(0, 4));
  const entries = [entry(firstBytes, 0)];
  for (const { length } of further) {
    entries.push(entry(length, offset));
    offset += length;
  }
  const index = table(isLittleEndian, [0xb002, 7, entriesBytes], number(26, 4), joined(...entries));
  return joined(withSegments(jpeg, segment(0xe2, text('MPF\0'), index)), ...further);
}

/** Google Camera's, with a black-near map. `order` may shuffle the parts of the extended XMP. */
export function gDepthPhoto(jpeg, map, options = {}) {
  const {
    format = 'RangeInverse',
    near = 1,
    far = 4,
    asElements,
    partBytes = 65000,
    order = (parts) => parts,
  } = options;
  const digest = '0123456789ABCDEF'.repeat(2);
  const base64 = btoa(Array.from(map, (byte) => String.fromCharCode(byte)).join('')).replace(/.{76}/g, '$&&#xA;');
  const extension = text(
    rdf(described('rdf:Description', { 'GImage:Data': 'AAAA', 'GDepth:Data': base64 }, asElements)),
  );
  const parts = [];
  for (let at = 0; at < extension.length; at += partBytes) {
    const head = [
      text(`http://ns.adobe.com/xmp/extension/\0${digest}`),
      bigEndian(extension.length, 4),
      bigEndian(at, 4),
    ];
    parts.push(segment(0xe1, ...head, extension.subarray(at, at + partBytes)));
  }
  const properties = {
    'GDepth:Format': format,
    'GDepth:Near': near,
    'GDepth:Far': far,
    'xmpNote:HasExtendedXMP': digest,
  };
  return withSegments(jpeg, xmpSegment(described('rdf:Description', properties, asElements)), ...order(parts));
}

/** A newer Pixel's, with a black-near map. `before` and `after` are the other files that follow the picture. */
export function dynamicDepthPhoto(jpeg, map, options = {}) {
  const { format = 'RangeInverse', near = 1, far = 4, asElements, padding = 0, before = [], after = [] } = options;
  const item = (length, uri, itemPadding) => {
    const properties = { 'Item:Length': length, 'Item:Padding': itemPadding, 'Item:DataURI': uri };
    return `<rdf:li rdf:parseType="Resource">${described('Container:Item', properties, asElements)}</rdf:li>`;
  };
  const directory = (items) => `<Container:Directory><rdf:Seq>${items.join('')}</rdf:Seq></Container:Directory>`;
  const files = [...before, map, ...after];
  const items = files.map((file, index) =>
    item(file.length, index === before.length ? 'android/depthmap' : `other/${index}`),
  );
  const depthMap = {
    'DepthMap:Format': format,
    'DepthMap:Near': near,
    'DepthMap:Far': far,
    'DepthMap:DepthURI': 'android/depthmap',
  };
  const gainMapDirectory = directory([item(0), item(7)]);
  const body = gainMapDirectory + directory([item(0, 'primary_image', padding), ...items]);
  const xmp = xmpSegment(body + described('Camera:DepthMap', depthMap, asElements));
  return joined(withSegments(jpeg, xmp), new Uint8Array(padding), ...files);
}

/** An HDR Pixel's. One directory lists every file by its semantic; Dynamic Depth's own leaves out the gain map. */
export function hdrPixelPhoto(jpeg, map, { hasSemantics = true, hasUris = true, trailer = [] } = {}) {
  const files = { GainMap: joined(jpeg, [1, 2, 3]), Original: jpeg, Depth: map, Confidence: joined(jpeg, [4]) };
  const directory = (property, entries) => {
    const items = entries.map(([name, { length }]) =>
      described('Container:Item', { [property]: name, 'Item:Length': length }),
    );
    return `<Container:Directory><rdf:Seq><rdf:li>${items.join('</rdf:li><rdf:li>')}</rdf:li></rdf:Seq></Container:Directory>`;
  };
  const listed = [['Primary', []], ...Object.entries(files)];
  const withoutGainMap = listed.filter(([name]) => name !== 'GainMap').map(([name, file]) => [`android/${name}`, file]);
  const body = [
    hasUris ? directory('Item:DataURI', withoutGainMap) : '',
    hasSemantics ? directory('Item:Semantic', listed) : '',
    described('Camera:DepthMap', { 'DepthMap:Format': 'RangeInverse', 'DepthMap:DepthURI': 'android/Depth' }),
  ];
  return joined(withSegments(jpeg, xmpSegment(body.join(''))), ...Object.values(files), trailer);
}

/** A version 4 matrix profile with the primaries of Display P3, adapted to D50, and the sRGB curve. */
export function displayP3Profile() {
  const fixed = (...values) => joined(...values.map((value) => bigEndian(Math.round(value * 65536) >>> 0, 4)));
  const xyz = (...values) => joined(text('XYZ \0\0\0\0'), fixed(...values));
  const white = [0.9642, 1, 0.8249];
  const curve = joined(text('para\0\0\0\0\0\x03\0\0'), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045));
  const tags = Object.entries({
    wtpt: xyz(...white),
    rXYZ: xyz(0.5151, 0.2412, -0.0011),
    gXYZ: xyz(0.292, 0.6922, 0.0419),
    bXYZ: xyz(0.1571, 0.0666, 0.7841),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let size = 132 + 12 * tags.length;
  const index = tags.map(([name, data]) => {
    size += data.length;
    return joined(text(name), bigEndian(size - data.length, 4), bigEndian(data.length, 4));
  });
  const header = new Uint8Array(128);
  header.set(joined(bigEndian(size, 4), [0, 0, 0, 0, 4, 0, 0, 0], text('mntrRGB XYZ ')));
  header.set(text('acsp'), 36);
  header.set(fixed(...white), 68);
  return joined(header, bigEndian(tags.length, 4), ...index, ...tags.map(([, data]) => data));
}

/** The same bytes of colour, declared to be Display P3 in place of whatever a canvas declared. */
export function inDisplayP3(jpeg) {
  const kept = [];
  let at = 2;
  while (jpeg[at + 1] >= 0xe0) {
    const end = at + 2 + 256 * jpeg[at + 2] + jpeg[at + 3];
    if (jpeg[at + 1] !== 0xe2) kept.push(jpeg.subarray(at, end));
    at = end;
  }
  const profile = segment(0xe2, text('ICC_PROFILE\0\x01\x01'), displayP3Profile());
  return joined(jpeg.subarray(0, 2), ...kept, profile, jpeg.subarray(at));
}
