// A portrait HEIC of 32 × 32 px. Each of its pictures is one HEVC block of raw samples, which needs no encoder.

export const HEIC_SIDE_PX = 32;

const bits = (value, count) => value.toString(2).padStart(count, '0');
const golomb = (value) => bits(value + 1, 2 * Math.floor(Math.log2(value + 1)) + 1);
const golombs = (...values) => values.map(golomb).join('');
const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** Ends with the stop bit. */
function bytesOf(...fields) {
  return `${fields.join('')}1`.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function unit(type, payload) {
  const bytes = [type << 1, 1];
  for (const byte of payload) {
    const looksLikeStartCode = byte <= 3 && bytes.at(-1) === 0 && bytes.at(-2) === 0;
    bytes.push(...(looksLikeStartCode ? [3, byte] : [byte]));
  }
  return Buffer.from(bytes);
}

/** Main profile, level 1. */
const PROFILE = bits(1, 8) + bits(0x60000000, 32) + '1001' + bits(0, 44) + bits(30, 8);
const VIDEO_SET = unit(32, bytesOf('000011', bits(0, 9), '1', bits(0xffff, 16), PROFILE, '1111', bits(0, 6), '100'));
const SEQUENCE_SET = unit(
  33,
  bytesOf(
    bits(1, 8) + PROFILE,
    golombs(0, 1, HEIC_SIDE_PX, HEIC_SIDE_PX) + '0', // 4:2:0, uncropped
    golombs(0, 0, 0) + '1' + golombs(0, 0, 0), // 8 bits, one picture
    golombs(2, 0, 0, 3, 0, 0) + '000', // blocks of 32 px
    '1' + bits(7, 4) + bits(7, 4) + golombs(2, 0) + '1', // raw samples, unfiltered
    golomb(0) + '00000',
  ),
);
const PICTURE_SET = unit(34, bytesOf('11', bits(0, 7), '111', '000', '11', bits(0, 10), '1', '00'));
/** The arithmetic code for "one raw block", and for "end of slice". */
const [RAW_BLOCK, SLICE_END] = [
  [0x86, 0x80],
  [0xfe, 0x80],
];

function greyPicture(greyAt) {
  const luma = Array.from({ length: HEIC_SIDE_PX ** 2 }, (_, at) =>
    greyAt(at % HEIC_SIDE_PX, Math.floor(at / HEIC_SIDE_PX)),
  );
  const chroma = Array(luma.length / 2).fill(128);
  const slice = unit(19, [...bytesOf('10', golombs(0, 2, 0)), ...RAW_BLOCK, ...luma, ...chroma, ...SLICE_END]);
  return join(u32(slice.length), slice);
}

function box(type, ...parts) {
  const body = join(...parts);
  return join(u32(8 + body.length), type, body);
}

/** A distance as the message below writes it: a sign, an exponent, and a mantissa of 16 bits. */
function distanceBits(distance) {
  const exponent = Math.floor(Math.log2(distance));
  return '0' + bits(exponent + 31, 7) + bits(15, 5) + bits(Math.round((distance / 2 ** exponent - 1) * 2 ** 16), 16);
}

/** HEVC's "depth representation information" message, saying `uniform_Z`, as `auxC` holds it. */
function uniformZ(distances) {
  const payload = bytesOf(distances.length > 0 ? '1100' : '0000', golomb(2), ...distances.map(distanceBits));
  const message = join([39 << 1, 1, 177, payload.length], payload, [0x80]);
  return join(u32(message.length + 4, message.length), message);
}

/**
 * Each function gives the grey at a point. `quarterTurns` are counter-clockwise, as a phone held upright writes. With
 * `distances`, those of black and white or none, the depth is `uniform_Z`. `auxiliaries` are further functions, by URN.
 */
export function portraitHeic(pictureAt, depthAt, { quarterTurns = 0, distances, auxiliaries = {} } = {}) {
  const pictures = [pictureAt, depthAt, ...Object.values(auxiliaries)].map(greyPicture);
  const ids = pictures.map((_, index) => index + 1);
  const sets = [VIDEO_SET, SEQUENCE_SET, PICTURE_SET].map((set) => join([set[0] >> 1], u16(1, set.length), set));
  const properties = [
    box('hvcC', [1, ...bytesOf(PROFILE).slice(0, 12), 0xf0, 0, 0xfc, 0xfd, 0xf8, 0xf8, 0, 0, 0x0f, 3], ...sets),
    box('ispe', u32(0, HEIC_SIDE_PX, HEIC_SIDE_PX)),
    box('colr', 'nclx', u16(1, 13, 6), [0x80]),
    box('irot', [quarterTurns]),
    box('auxC', u32(0), 'urn:mpeg:hevc:2015:auxid:2\0', distances ? uniformZ(distances) : []),
    ...Object.keys(auxiliaries).map((urn) => box('auxC', u32(0), `${urn}\0`)),
  ];
  const item = (id) => box('infe', u32(0x02000000), u16(id, 0), 'hvc1\0');
  // A count, then the properties by number; the top bit marks one as essential.
  const propertiesOf = (id) => join(u16(id), id === 1 ? [4, 0x81, 2, 3, 0x84] : [5, 0x81, 2, 3, 0x83 + id, 0x84]);
  const location = (dataAt, id) =>
    join(u16(id, 0, 1), u32(dataAt + join(...pictures.slice(0, id - 1)).length, pictures[id - 1].length));
  const head = (dataAt) =>
    join(
      box('ftyp', 'heic', u32(0), 'mif1heic'),
      box(
        'meta',
        u32(0),
        box('hdlr', u32(0, 0), 'pict', u32(0, 0, 0), [0]),
        box('pitm', u32(0), u16(1)),
        box('iinf', u32(0), u16(ids.length), ...ids.map(item)),
        box('iref', u32(0), ...ids.slice(1).map((id) => box('auxl', u16(id, 1, 1)))),
        box('iprp', box('ipco', ...properties), box('ipma', u32(0, ids.length), ...ids.map(propertiesOf))),
        box('iloc', u32(0), u16(0x4400, ids.length), ...ids.map((id) => location(dataAt, id))),
      ),
    );
  return join(head(head(0).length + 8), box('mdat', ...pictures));
}
