import { expect } from '@open-wc/testing';
import { withoutColourChunks } from '../../../src/formats/image/png-colour.js';
import { bytesOf } from '../../support/bundles.js';
import { fc } from '../../support/property.js';

const COLOUR = ['gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP'];
const ascii = (text) => [...new TextEncoder().encode(text)];
const chunk = ([type, data]) => [0, 0, 0, data.length, ...ascii(type), ...data, 1, 2, 3, 4];
const png = (chunks) => [
  137,
  ...ascii('PNG\r\n\x1a\n'),
  ...[['IHDR', []], ...chunks, ['IDAT', ascii('gAMA')]].flatMap(chunk),
];

async function edit(bytes) {
  const parts = await withoutColourChunks(new Blob([Uint8Array.from(bytes)]));
  return parts && [...(await bytesOf(new Blob(parts)))];
}

describe('taking the colour chunks out of a PNG', () => {
  const chunks = fc.array(fc.tuple(fc.constantFrom(...COLOUR, 'PLTE', 'tRNS', 'tEXt'), fc.uint8Array()));
  const check = (...args) => fc.assert(fc.asyncProperty(...args), { numRuns: 40 });

  it('keeps every other chunk, in order', () =>
    check(chunks, async (list) => {
      expect(await edit(png(list))).to.eql(png(list.filter(([type]) => !COLOUR.includes(type))));
    }));

  it('adds nothing to a file that is cut short', () =>
    check(chunks, fc.integer({ min: 16, max: 80 }), async (list, length) => {
      expect((await edit(png(list).slice(0, length))).length).to.be.within(16, length);
    }));

  it('passes over other files', async () => expect(await edit(ascii('GIF89a and gAMA, and more'))).to.equal(undefined));
});
