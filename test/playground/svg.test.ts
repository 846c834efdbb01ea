// An SVG, taken apart into layers. The browser's own picture of the whole file is what they have to add up to.
import { expect } from '@open-wc/testing';
import { gzipSync } from 'fflate';
import { bytesOf } from '../../demo/playground/images/bytes.js';
import { newContext, pixelsOf } from '../../demo/playground/images/canvas.js';
import { decode } from '../../demo/playground/images/decode.js';
import { toBlob } from '../../demo/playground/images/encode.js';
import { dataUrl } from '../../demo/site/data-url.js';
import { bareSvg } from '../../demo/playground/images/svg.js';
import { mayFetch } from '../../demo/playground/svg/css.js';
import { readSvg } from '../../demo/playground/svg/read-svg.js';
import { fc, forAll } from '../support/property.js';
import { activeSvg, FIGMA, ILLUSTRATOR, INKSCAPE, svg } from './drawings.mjs';

const SIZE = { width: 400, height: 240 };
const SECRET = 'Taken at home';
const fileOf = (contents) => new Blob([contents], { type: 'image/svg+xml' });
const read = (contents, splitGroups) => readSvg(fileOf(contents), { splitGroups });
const namesOf = ({ artwork }) => artwork.cutouts.map(({ name }) => name);
const problemOf = (contents) => read(contents).then(JSON.stringify, ({ message }) => message);
const square = (x, fill, more = '') => `<rect x="${x}" y="80" width="80" height="80" fill="${fill}" ${more}/>`;

async function stacked(cutouts, [shiftX, shiftY] = [0, 0]) {
  const context = newContext(SIZE);
  for (const { blob, blend, placement } of cutouts) {
    const image = await decode(blob);
    const [x, y, width] = [4 * placement.left, 2.4 * placement.top, 4 * placement.width].map(Math.round);
    context.globalCompositeOperation = blend === 'normal' ? 'source-over' : blend;
    context.drawImage(image, x + shiftX, y + shiftY, width, (width * image.height) / image.width);
  }
  return pixelsOf(context).data;
}

async function expectToLookLike(contents, { artwork }) {
  const context = newContext(SIZE);
  // From a blob, an SVG with a foreignObject would lock the canvas.
  const image = Object.assign(new Image(), { src: await dataUrl(fileOf(contents)) });
  await image.decode();
  context.drawImage(image, 0, 0, SIZE.width, SIZE.height);
  const [expected, actual] = [pixelsOf(context).data, await stacked(artwork.cutouts)];
  const weighted = (data, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255);
  const wrong = expected.filter((_, at) => Math.abs(weighted(expected, at) - weighted(actual, at)) > 12);
  // Curves are smoothed a little differently in a picture of another size.
  expect(wrong.length, 'values that differ').to.be.below(expected.length / 1000);
}

async function expectLayers(contents, names, splitGroups) {
  const result = await read(contents, splitGroups);
  expect(namesOf(result)).to.deep.equal(names);
  expect(result.artwork.losses).to.deep.equal([]);
  await expectToLookLike(contents, result);
  for (const blob of [result.original, ...result.artwork.cutouts.map((cutout) => cutout.blob)]) {
    expect(await blob.text())
      .not.to.contain(SECRET)
      .and.not.to.contain('data:image');
  }
  return result;
}

describe('an SVG as layers', function () {
  this.timeout(30_000);
  const FIGMA_BACK = ['Background', 'Night sky', 'Moon', 'Горы', 'Shapes'];

  it('looks through the frame of a Figma export, and keeps a blending shadow with its group', async () => {
    const { artwork } = await expectLayers(FIGMA, [...FIGMA_BACK, 'Tree, Shadow', 'Tree']);
    const [shadow, tree] = artwork.cutouts.slice(-2);
    expect([shadow.blend, shadow.plane, tree.canSplit]).to.deep.equal(['multiply', tree.plane, true]);
    expect(await tree.blob.text(), 'what only other layers need').not.to.contain('linearGradient');
  });

  it('reads an Illustrator export', () => expectLayers(ILLUSTRATOR, ['Deep sea', '2 fish', 'Light & haze']));

  it('reads an Inkscape file', async () => {
    const { artwork } = await expectLayers(INKSCAPE, ['Désert', 'Plants', 'Birds']);
    expect([artwork.size, artwork.emptyNames]).to.deep.equal([SIZE, ['Notes']]);
  });

  it('splits any group, down to its shapes, from the copy that a project keeps', async () => {
    const original = await (await read(FIGMA)).original.text();
    await expectLayers(original, [...FIGMA_BACK, 'Shadow', 'Trunk', 'Crown'], [['Tree']]);
    const names = [...FIGMA_BACK.slice(0, -1), 'Vector_2', 'Ellipse 3', 'Shadow', 'Trunk', 'Shape', 'Shape'];
    const result = await expectLayers(original, names, [['Tree'], ['Tree', 'Crown'], ['Shapes'], ['Gone']]);
    await expectToLookLike(FIGMA, result);
    expect(result.artwork.cutouts.at(-1)).to.deep.include({ path: ['Tree', 'Crown', 'Shape-2'], canSplit: false });
  });

  it('keeps rules that depend on where an element stands, with their specificity, and a CSS background', async () => {
    const drawing = svg(`<style>:root { --sun: gold; background: navy } svg > g:nth-of-type(3) rect { fill: var(--sun) }
      rect { fill: teal } #a + g, .none { display: none } g g { opacity: .5 } .b { fill: red }</style>
      <g id="a">${square(0, 'red')}</g><g>${SECRET}</g><g id="c">${square(150, 'red', 'class="b"')}</g>`);
    const { original } = await expectLayers(drawing, ['Background', 'a', 'c']);
    await expectToLookLike(drawing, await read(await original.text()));
  });

  it('keeps a copy of something invisible, and the text of a link', async () => {
    const drawing = svg(`<g visibility="hidden"><g id="part">${square(0, 'red')}</g></g>
      <g id="Copy"><use href="#part"/></g><g id="Title"><text x="200" y="99"><a href="/home">Home</a></text></g>`);
    const result = await read(drawing);
    expect([namesOf(result), result.artwork.losses]).to.deep.equal([['Copy', 'Title'], []]);
    expect(await result.artwork.cutouts[1].blob.text()).to.contain('<a>Home</a>');
  });

  it('keeps a wrapper whole where its effect needs all of its layers, and says what a split costs', async () => {
    const drawing = svg(
      `<g id="Ghost" opacity=".5"><g id="a">${square(40, 'red')}</g><g id="b">${square(80, 'blue')}</g></g>`,
    );
    const [{ path, canSplit }] = (await expectLayers(drawing, ['Ghost'])).artwork.cutouts;
    expect(canSplit).to.equal(true);
    const split = await read(drawing, [path]);
    expect(split.artwork.cutouts[0].path).to.deep.equal([...path, 'a']);
    expect(namesOf(split)).to.deep.equal(['a', 'b']);
    expect(split.artwork.losses.join()).to.contain('split group');
    await expectLayers(drawing.replace('x="80"', 'x="200"'), ['a', 'b']);
  });

  it('merges the farthest of too many groups', async () => {
    const drawing = svg(
      Array.from({ length: 40 }, (_, index) => `<g>${square(8 * index, `hsl(${9 * index} 80% 50%)`)}</g>`).join(''),
    );
    const result = await read(drawing);
    expect([namesOf(result).length, namesOf(result)[0]]).to.deep.equal([32, '9 farthest layers']);
    await expectToLookLike(drawing, result);

    const nested = drawing
      .replace('<g>', `<g id="Back">${square(0, 'red')}</g><g id="Many"><g>`)
      .replace('</svg>', '</g>$&');
    const split = await read(nested, [['Many']]);
    expect(split.artwork.cutouts.slice(0, 2).map(({ path }) => path)).to.deep.equal([
      ['Back'],
      ['Many', 'Farthest layers'],
    ]);
    await expectToLookLike(nested, split);
  });

  it('shows no gap where a layer that the edge cuts off has moved', async () => {
    const drawing = svg(
      `<g><rect width="400" height="240" fill="#00f"/></g><g><rect y="236" width="400" height="4" fill="#0f0"/></g>`,
    );
    const [sky, ground] = (await expectLayers(drawing, ['Group', 'Group'])).artwork.cutouts;
    for (const shift of [
      [15, 9],
      [-15, -9],
    ]) {
      expect((await stacked([sky], shift)).every((value, at) => at % 4 !== 3 || value === 255)).to.equal(true);
    }
    const lastRows = (await stacked([ground], [15, -9])).slice(-4 * 400 * 12);
    expect(lastRows.every((value, at) => at % 4 !== 3 || value === 255)).to.equal(true);
  });

  it('gives no twin to a curve that only touches the edge, and lets it move past that', async () => {
    const { artwork } = await read(
      svg('<g><circle cx="60" cy="60" r="60"/></g><g><circle cx="340" cy="180" r="60"/></g>'),
    );
    for (const { blob } of artwork.cutouts) expect(await blob.text()).not.to.contain('<use');
    expect([artwork.isFreeStanding, (await read(FIGMA)).artwork.isFreeStanding]).to.deep.equal([true, false]);
  });

  it('stays one picture without two layers, at the size of its viewBox', async () => {
    for (const body of [square(0, 'red') + square(90, 'blue'), `<g>${square(0, 'red')}${square(90, 'blue')}</g>`]) {
      expect((await read(svg(body, 'viewBox="0 0 800 480"'))).size).to.deep.equal({ width: 800, height: 480 });
    }
  });

  it('reads the forms in which a file gets saved or copied', async () => {
    const drawing = svg(`<g id="Été">${square(0, 'red')}</g><g id="b">${square(90, 'blue')}</g>`);
    const codes = (text) => [...text].map((character) => character.charCodeAt(0));
    for (const contents of [
      gzipSync(new TextEncoder().encode(drawing)),
      drawing.replace(/xmlns\S+/g, ''),
      `\ufeff\r\n<?xml version="1.0" encoding="UTF-16"?>${drawing}\x1a`,
      Uint16Array.from(codes(`\ufeff${drawing}`)),
      Uint8Array.from(codes(drawing)),
    ]) {
      expect(namesOf(await read(contents))).to.deep.equal(['Été', 'b']);
    }
  });

  it('is refused, with the cause, if it is damaged or over a limit', async () => {
    const copies = Array.from(
      { length: 9 },
      (_, level) => `<g id="n${level + 1}">${`<use href="#n${level}"/>`.repeat(9)}</g>`,
    );
    const hugePng = await bytesOf(await toBlob(newContext(SIZE).canvas, 'image/png'));
    new DataView(hugePng.buffer).setUint32(16, 20_000);
    expect(await problemOf(svg('\n\n<g></rect>'))).to.equal('a damaged SVG: its XML has an error on line 3');
    expect(await problemOf(svg('<g/>'.repeat(100_000)))).to.equal('it has more than 100,000 elements');
    expect(await problemOf(svg(`<rect id="n0"/>${copies.join('')}`))).to.contain('more than 250,000 elements');
    expect(await problemOf(gzipSync(new Uint8Array(26e6), { level: 1 }))).to.equal('larger than 25 MB');
    const picture = svg(`<image href="${await dataUrl(new Blob([hugePng]))}"/>`);
    expect(await problemOf(picture)).to.contain('a picture in it is 20000 × 240 px');
  });
});

describe('a cleaned SVG', () => {
  it('holds no address, and is not changed by cleaning it again', async () => {
    const photo = await dataUrl(await toBlob(newContext(SIZE).canvas, 'image/png'));
    const active = activeSvg(location.origin).replace('<g id="Back">', `<image href="${photo}"/>$&`);
    const clean = await bareSvg(new TextEncoder().encode(active));
    const text = await clean.text();
    expect(text + atob(/svg\+xml;base64,([^"]*)/.exec(text)[1])).not.to.contain('leak');
    expect(await (await bareSvg(await bytesOf(clean))).text()).to.equal(text);
  });

  it('finds a fetch in CSS however it is spelled, and lets references within the file be', () => {
    const spellings = (letter) => [
      letter,
      letter.toUpperCase(),
      `\\${letter.charCodeAt(0).toString(16)} `,
      `\\0000${letter.charCodeAt(0).toString(16)}`,
    ];
    const url = fc.tuple(...[...'url'].map((letter) => fc.constantFrom(...spellings(letter))));
    forAll(
      url,
      fc.constantFrom('', ' ', '"', " '"),
      fc.constantFrom('a.png', '//a', '\\"#a', '\u00a0#a', 'data:image/png,'),
      (name, opening, address) => {
        expect(mayFetch(`fill: ${name.join('')}(${opening}${address})`)).to.equal(true);
        expect(mayFetch(`fill: ${name.join('')}(${opening}#a)`)).to.equal(false);
      },
    );
  });
});
