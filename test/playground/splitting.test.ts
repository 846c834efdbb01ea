// The groups of a PSD or an OpenRaster file, read as their children.
import { expect } from '@open-wc/testing';
import { strToU8, zipSync } from 'fflate';
import { cutArtwork } from '../../demo/playground/artwork/cutouts.js';
import { Losses } from '../../demo/playground/artwork/losses.js';
import { readArtwork } from '../../demo/playground/artwork/read-artwork.js';
import { bytesOf } from '../../demo/playground/images/bytes.js';
import { newContext } from '../../demo/playground/images/canvas.js';
import { decode } from '../../demo/playground/images/decode.js';
import { toBlob } from '../../demo/playground/images/encode.js';

const SIZE = { width: 100, height: 100 };
const PLAIN = { opacity: 1, mode: 'normal', isClipped: false, masks: [] };

const band = (x, width, colour) => (sheet) => {
  sheet.context.fillStyle = colour;
  sheet.context.fillRect(sheet.frame.x + x, sheet.frame.y + 40, width, 20);
};
const leaf = (name, x, colour, fields) => ({ ...PLAIN, name, paint: band(x, 20, colour), ...fields });
const group = (name, children, fields) => ({ ...PLAIN, name, children, passesThrough: true, ...fields });
const cut = (nodes, options) => cutArtwork({ size: SIZE, nodes, losses: new Losses() }, options, () => {});
const pathsOf = ({ cutouts }) => cutouts.map(({ path, canSplit }) => path.join('/') + (canSplit ? '+' : ''));

/** The colours of the stack over white, at these places along its middle. */
async function coloursAt({ cutouts }, places) {
  const context = newContext(SIZE);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, 100, 100);
  for (const { blob, placement } of cutouts) context.drawImage(await decode(blob), placement.left, placement.top);
  return places.map((x) => [...context.getImageData(x, 50, 1, 1).data.slice(0, 3)].join());
}

describe('splitting a group of bitmaps', () => {
  const tree = (fields) => [
    leaf('Sky', 70, '#00f'),
    group(
      'Tree',
      [leaf('Trunk', 10, '#f00'), group('Crown', [leaf('Leaf', 30, '#0f0'), leaf('Leaf', 50, '#0f0')])],
      fields,
    ),
  ];

  it('goes down a level at a time, with paths that tell equal names apart', async () => {
    const pathsWith = async (...splitGroups) => pathsOf(await cut(tree(), { splitGroups }));
    expect(await pathsWith()).to.deep.equal(['Sky', 'Tree+']);
    expect(await pathsWith(['Tree'])).to.deep.equal(['Sky', 'Tree/Trunk', 'Tree/Crown+']);
    expect((await pathsWith(['Tree'], ['Tree', 'Crown'])).slice(2)).to.deep.equal([
      'Tree/Crown/Leaf',
      'Tree/Crown/Leaf-2',
    ]);
  });

  it('gives each child the mask of the group and what is clipped to it', async () => {
    const nodes = [...tree({ masks: [band(20, 40, '#000')] }), leaf('Tint', 5, '#ff0', { isClipped: true })];
    const split = await cut(nodes, { splitGroups: [['Tree'], ['Tree', 'Crown']] });
    const expected = ['255,255,255', '255,255,0', '255,0,0', '0,255,0', '255,255,255'];
    expect(await coloursAt(split, [15, 22, 27, 55, 65])).to.deep.equal(expected);
    expect(split.losses).to.deep.equal([]);
  });

  it('hands down opacity and the blend mode, and says that this may look different', async () => {
    const fields = { opacity: 0.5, mode: 'multiply', passesThrough: false };
    const { cutouts, losses } = await cut(tree(fields), { splitGroups: [['Tree']] });
    expect(cutouts[1]).to.include({ name: 'Trunk', opacity: 0.5, blend: 'multiply' });
    expect(losses.join()).to.match(/split group.*“Tree”/);
  });

  it('looks through a wrapper, unless an old link has it as one layer', async () => {
    const nodes = [group('Scene', tree())];
    expect(pathsOf(await cut(nodes, {}))).to.deep.equal(['Sky', 'Tree+']);
    expect((await cut(nodes, { wholeNames: ['Scene'] })).cutouts.map(({ name }) => name)).to.deep.equal(['Scene']);
  });
});

describe('reading a layered file', function () {
  this.timeout(30_000);

  async function oraFile() {
    const context = newContext(SIZE);
    context.fillRect(0, 0, 50, 50);
    const layer = (name) => `<layer name="${name}" src="a.png"/>`;
    const stack = `<stack name="Pair">${layer('Front')}${layer('Middle')}</stack>${layer('Back')}`;
    const xml = strToU8(`<image w="100" h="100"><stack>${stack}</stack></image>`);
    return new Blob([zipSync({ 'stack.xml': xml, 'a.png': await bytesOf(await toBlob(context.canvas, 'image/png')) })]);
  }

  it('reports its progress', async () => {
    const shares = [];
    const task = { signal: new AbortController().signal, report: ({ share }) => shares.push(share) };
    const artwork = await readArtwork(await oraFile(), 'ora', { splitGroups: [['Pair']] }, task);
    expect(pathsOf(artwork)).to.deep.equal(['Back', 'Pair/Middle', 'Pair/Front']);
    expect(shares).to.deep.equal([0, 1 / 3, 2 / 3]);
  });

  it('stops when it is cancelled', async () => {
    const controller = new AbortController();
    const task = { signal: controller.signal, report: () => controller.abort() };
    expect(await readArtwork(await oraFile(), 'ora', {}, task).catch(({ name }) => name)).to.equal('AbortError');
  });
});
