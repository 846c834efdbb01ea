import { expect } from '@open-wc/testing';
import { addBleed } from '../../demo/playground/artwork/bleed.js';
import { newLayer } from '../../demo/playground/design/design.js';
import { bareAnimation } from '../../demo/playground/images/animations.js';
import { bytesOf } from '../../demo/playground/images/bytes.js';
import { contentBox, newContext } from '../../demo/playground/images/canvas.js';
import { decode } from '../../demo/playground/images/decode.js';
import { toBlob } from '../../demo/playground/images/encode.js';
import { dataUrl } from '../../demo/site/data-url.js';
import { newChunk, pngChunks, pngOf } from '../../demo/playground/images/png.js';
import { bareSvg } from '../../demo/playground/images/svg.js';
import { fileNamesOf } from '../../demo/playground/design/names.js';
import { fc, forAll } from '../support/property.js';

const SECRET = 'Taken at home';
const ascii = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const join = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => [...(typeof part === 'string' ? ascii(part) : part)]));

/** A frame of 6 × 4 px with a margin of 3. */
const FRAME = { x: 3, y: 3, width: 6, height: 4 };
const isInFrame = (x, y) => x >= 3 && x < 9 && y >= 3 && y < 7;
function sheetOf(pixelAt) {
  const image = new ImageData(12, 10);
  for (let at = 0; at < 120; at++) image.data.set(pixelAt(at % 12, Math.floor(at / 12)) || [], 4 * at);
  return image;
}
const rowOf = ({ data }, channel) => Array.from({ length: 12 }, (_, x) => data[4 * (4 * 12 + x) + channel]);

describe('the bleed of a layer', () => {
  it('changes nothing that shows at rest', () => {
    forAll(fc.uint8Array({ minLength: 480, maxLength: 480 }), (bytes) => {
      const image = new ImageData(Uint8ClampedArray.from(bytes), 12);
      addBleed(image, FRAME);
      const inside = (data) => [...data].filter((_, at) => isInFrame((at >> 2) % 12, Math.floor(at / 48)));
      expect(inside(image.data)).to.deep.equal(inside(bytes));
    });
  });

  it('mirrors a layer that fills the frame, corners included', () => {
    const image = sheetOf((x, y) => isInFrame(x, y) && [x, 0, 0, 255]);
    addBleed(image, FRAME);
    expect(rowOf(image, 0)).to.deep.equal([5, 4, 3, 3, 4, 5, 6, 7, 8, 8, 7, 6]);
    expect(image.data.filter((_, at) => at % 4 === 3).every((alpha) => alpha === 255)).to.equal(true);
  });

  it('prefers what the file holds beyond the edge', () => {
    const image = sheetOf((x) => x >= 1 && [x, 0, 0, 255]);
    addBleed(image, FRAME);
    expect(rowOf(image, 0)).to.deep.equal([1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  });

  it('continues a shape that touches the edge with its own outline, and thin ground without end', () => {
    const isHook = (x, y) => (x === 3 && y === 3) || (x === 4 && y >= 3 && y <= 4);
    const hook = sheetOf((x, y) => isHook(x, y) && [9, 9, 9, 255]);
    addBleed(hook, FRAME);
    expect(rowOf(hook, 3).slice(0, 6)).to.deep.equal([0, 255, 0, 0, 255, 0]);

    const ground = sheetOf((x, y) => isInFrame(x, y) && y === 6 && [9, 9, 9, 255]);
    addBleed(ground, FRAME);
    expect(contentBox(ground)).to.deep.equal({ x: 0, y: 6, width: 12, height: 4 });
  });

  it('gives no twin to something that only lies near the edge', () => {
    const image = sheetOf((x, y) => x === 4 && y === 4 && [9, 9, 9, 255]);
    addBleed(image, FRAME);
    expect(contentBox(image)).to.deep.equal({ x: 4, y: 4, width: 1, height: 1 });
  });
});

describe('a picture that cannot pass through a canvas', () => {
  const square = (type) => toBlob(newContext({ width: 2, height: 2 }).canvas, type);

  it('keeps the frames of a GIF, and loses its comment', async () => {
    const head = join(
      'GIF89a',
      [1, 0, 1, 0, 0x80, 0, 0, 0, 0, 0, 9, 9, 9, 0x21, 0xff, 11],
      'NETSCAPE2.0',
      [3, 1, 0, 0, 0],
    );
    const frame = [0x21, 0xf9, 4, 0, 9, 0, 0, 0, 0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0];
    const comment = join([0x21, 0xfe, SECRET.length], SECRET, [0]);
    const bare = bareAnimation(join(head, comment, frame, frame, ';'));
    expect(await bytesOf(bare)).to.deep.equal(join(head, frame, frame, ';'));
    expect((await decode(bare)).width).to.equal(1);
    expect(bareAnimation(join(head, frame, ';')), 'one frame').to.equal(undefined);
  });

  it('keeps the frames of a PNG, and loses its text', async () => {
    const [header, ...rest] = pngChunks(await bytesOf(await square('image/png')));
    const animated = [header, newChunk('acTL', new Uint8Array(8)), ...rest.filter(({ type }) => type.startsWith('I'))];
    const bare = bareAnimation(await bytesOf(pngOf(animated.toSpliced(1, 0, newChunk('eXIf', ascii(SECRET))))));
    expect(await bytesOf(bare)).to.deep.equal(await bytesOf(pngOf(animated)));
  });

  it('keeps the frames of a WebP, and loses its Exif', async () => {
    const chunk = (type, data) => join(type, [data.length, 0, 0, 0], data, Array(data.length % 2).fill(0));
    const webp = (flags, ...more) =>
      chunk('RIFF', join('WEBP', chunk('VP8X', [flags, ...Array(9).fill(0)]), chunk('ANMF', [1, 2, 3]), ...more));
    expect(await bytesOf(bareAnimation(webp(0x0a, chunk('EXIF', SECRET))))).to.deep.equal(webp(0x02));
  });

  it('never grows or throws, whatever follows the signature', () => {
    const signatures = fc.constantFrom('GIF89a', '\x89PNG\r\n\x1a\n', 'RIFF....WEBPVP8X\x0a\0\0\0\x02');
    forAll(signatures, fc.uint8Array({ maxLength: 200, size: 'max' }), (signature, rest) => {
      const bytes = join(signature, rest);
      expect(bareAnimation(bytes)?.size ?? 0).to.be.at.most(bytes.length + 1);
    });
  });

  it('keeps the drawing of an SVG, and loses what its editor and its photos knew', async () => {
    const [header, ...rest] = pngChunks(await bytesOf(await square('image/png')));
    const photo = await dataUrl(pngOf([header, newChunk('tEXt', ascii(`Comment\0${SECRET}`)), ...rest]));
    const svg = `<?xml version="1.0" encoding="ISO-8859-1"?>
      <svg xmlns="http://www.w3.org/2000/svg" xmlns:editor="urn:editor" editor:file="${SECRET}" width="9" height="9">
      <!-- ${SECRET} --><metadata>${SECRET}</metadata><editor:view>${SECRET}</editor:view>
      <text>caf\xe9</text><image href="${photo}"/></svg>`;
    const bare = await bareSvg(ascii(svg));
    const text = await bare.text();
    expect(text).to.contain('<text>café</text>').and.not.to.contain(SECRET);
    expect(atob(/base64,(.*?)"/.exec(text)[1])).not.to.contain(SECRET);
    expect((await decode(bare)).width).to.equal(9);
  });
});

describe('the files of an export', () => {
  it('have names that any system takes, and that differ by more than case', () => {
    const name = fc.oneof(fc.string(), fc.constantFrom('Sky', 'sky.png', 'SKY.psd', '../sky', 'sky-2', 'a/b'));
    forAll(fc.array(name), (names) => {
      const blob = new Blob([], { type: 'image/webp' });
      const layers = names.map((name) => newLayer({ picture: { source: 'file', name, blob } }));
      const files = [...fileNamesOf({ layers }).values()];
      for (const file of files) expect(file).to.match(/^[^./\\:*?"<>|][^/\\:*?"<>|]*\.webp$/);
      expect(new Set(files.map((file) => file.toLowerCase())).size).to.equal(names.length);
    });
  });
});
