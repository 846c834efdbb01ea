// PSD and OpenRaster files, made of plain rectangles.
import { writePsdBuffer } from 'ag-psd';
import { strToU8, zipSync } from 'fflate';
import { plainPng } from './user.mjs';

/** A layer, or a mask, of one colour. */
export function rectangle([left, top, width, height], [red, green, blue], fields = {}) {
  const data = new Uint8ClampedArray(4 * width * height);
  Buffer.from(data.buffer).fill(Buffer.from([red, green, blue, 255]));
  return { left, top, right: left + width, bottom: top + height, imageData: { width, height, data }, ...fields };
}

/** `children` are from back to front. */
export function psd(width, height, children, fields = {}) {
  return writePsdBuffer({ width, height, children, ...fields }, { noBackground: true });
}

/** A PSD with no layers, written by hand because ag-psd writes only 8-bit RGB. Each channel has one value's bytes. */
export function flatPsd({ width, height, bits, colourMode, channels }) {
  const header = Buffer.alloc(40);
  header.write('8BPS\0\x01');
  header.writeUInt16BE(channels.length, 12);
  header.writeUInt32BE(height, 14);
  header.writeUInt32BE(width, 18);
  header.writeUInt16BE(bits, 22);
  header.writeUInt16BE(colourMode, 24);
  const planes = channels.map((value) => Buffer.alloc(width * height * value.length, Buffer.from(value)));
  return Buffer.concat([header, ...planes]);
}

/** `stack` is XML, front first. `pictures` maps each `src` to its width, height and colour. */
export function ora(width, height, stack, pictures) {
  return zipSync({
    mimetype: [strToU8('image/openraster'), { level: 0 }],
    'stack.xml': strToU8(`<?xml version="1.0"?><image w="${width}" h="${height}"><stack>${stack}</stack></image>`),
    ...Object.fromEntries(Object.entries(pictures).map(([path, picture]) => [path, plainPng(...picture)])),
  });
}

/** An ICC profile with sRGB's primaries in the order green, blue, red: full red in it shows as green. */
export function rotatedProfile() {
  const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
  const xyz = (...values) => Buffer.concat([Buffer.from('XYZ '), words(0, ...values.map((value) => value * 65536))]);
  const gamma = Buffer.concat([Buffer.from('curv'), words(0, 1, 0x02330000)]);
  const white = xyz(0.9642, 1, 0.8249);
  const tags = Object.entries({
    wtpt: white,
    rXYZ: xyz(0.3851, 0.7169, 0.0971),
    gXYZ: xyz(0.1431, 0.0606, 0.7141),
    bXYZ: xyz(0.4361, 0.2225, 0.0139),
    rTRC: gamma,
    gTRC: gamma,
    bTRC: gamma,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.map(([name, { length }]) => {
    end += length;
    return Buffer.concat([Buffer.from(name), words(end - length, length)]);
  });
  const header = Buffer.alloc(128);
  words(end, 0, 0x02100000).copy(header);
  header.write('mntrRGB XYZ ', 12);
  header.write('acsp', 36);
  white.copy(header, 68, 8);
  return Buffer.concat([header, words(tags.length), ...table, ...tags.map(([, data]) => data)]);
}
