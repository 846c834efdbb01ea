import { expect } from '@open-wc/testing';
import { zlibSync } from 'fflate';
import { decodeImage } from '../../../src/formats/image/decode-image.js';
import { crc32, failureOf, fields } from '../../support/bundles.js';

const SIDE = 16;
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const bigEndian = (...values) => values.flatMap((value) => [...fields([value, 4]).reverse()]);
const noise = (length) => Array.from({ length }, (_, at) => (at * at * 7 + at * 31) % 256);

function chunk([type, data]) {
  const body = [...new TextEncoder().encode(type), ...data];
  return [...bigEndian(data.length), ...body, ...bigEndian(crc32(body))];
}

function png(colourType, bitDepth, ...chunks) {
  const rowBytes = (SIDE * CHANNELS[colourType] * bitDepth) / 8;
  const rows = noise(SIDE * (rowBytes + 1)).map((byte, at) => (at % (rowBytes + 1) === 0 ? 0 : byte));
  const header = ['IHDR', [...bigEndian(SIDE, SIDE), bitDepth, colourType, 0, 0, 0]];
  const all = [header, ...chunks, ['IDAT', zlibSync(Uint8Array.from(rows))], ['IEND', []]];
  return Uint8Array.from([137, 80, 78, 71, 13, 10, 26, 10, ...all.flatMap(chunk)]);
}

/** As it looks on grey. */
function pixelsOf(bitmap) {
  const context = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }).getContext('2d');
  Object.assign(context, { fillStyle: '#808080' }).fillRect(0, 0, SIDE, SIDE);
  context.drawImage(bitmap, 0, 0);
  return [...context.getImageData(0, 0, SIDE, SIDE).data];
}

describe('a PNG decoded from memory', () => {
  const kinds = {
    colour: png(2, 8),
    'colour with alpha': png(6, 8),
    grey: png(0, 2),
    'grey with alpha': png(4, 8),
    'a palette with alpha': png(3, 4, ['PLTE', noise(48)], ['tRNS', noise(16)]),
    '16 bits': png(6, 16),
    'an sRGB tag': png(6, 8, ['sRGB', [0]]),
    'an sRGB tag with its stand-in': png(6, 8, ['sRGB', [0]], ['gAMA', bigEndian(45455)]),
    'a gamma': png(6, 8, ['gAMA', bigEndian(100000)]),
  };
  for (const [kind, bytes] of Object.entries(kinds)) {
    it(`has the browser's own pixels, for ${kind}`, async () => {
      const expected = pixelsOf(await createImageBitmap(new Blob([bytes])));
      expect(new Set(expected).size).to.be.above(3);
      expect(pixelsOf(await decodeImage(bytes, 'a.png'))).to.eql(expected);
    });
  }

  it('is called damaged if only its header is there', async () => {
    const error = await failureOf(decodeImage(kinds.colour.slice(0, 30), 'a.png'));
    expect(error).to.include({ code: 'bad-image', file: 'a.png' });
  });
});
