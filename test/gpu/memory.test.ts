import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { sharedGpu } from '../../src/gpu/context.js';
import { callsDuring, canvasOf, expectCentre, material, pictureOf, pngOf } from '../elements/material/support.js';
import { boxes, expectShift, jpeg, mapUrl, MOVES_12, outcomeOf, photo, urlOf } from '../elements/photo/support.js';
import { screenshot } from '../support/browser.js';
import { filesOf, image } from '../support/bundles.js';
import { eventually, expectClose } from '../support/checks.js';
import { patch } from '../support/patch.js';
import { inDisplayP3 } from '../support/photos.mjs';

const GL = WebGL2RenderingContext.prototype;
const scaled = (scale, ...colours) =>
  image(120 * scale, 80 * scale, (context) => {
    context.scale(scale, scale);
    boxes(colours[0], [colours[1], 40, 24, 40, 32])(context);
  });
const largeUrl = await urlOf(scaled(10, '#00f', '#f00'));
const LARGE_IMAGE = `<img src="${largeUrl}" alt="">`;

describe('the memory of photos and materials', () => {
  let sizes;
  let restore;
  const alive = () => [...sizes].filter(([texture, { gl }]) => gl.isTexture(texture)).map(([, size]) => size);
  const widest = () => Math.max(0, ...alive().map(({ width }) => width));

  beforeEach(() => {
    sizes = new Map();
    const record = (original) =>
      function (...args) {
        const [, , storage, width, height] = args;
        const bytes = width * height * ({ [this.R8]: 1, [this.RG8]: 2 }[storage] ?? (4 * 4) / 3);
        sizes.set(this.getParameter(this.TEXTURE_BINDING_2D), { gl: this, width, bytes });
        original.apply(this, args);
      };
    restore = [patch(GL, 'texImage2D', record)];
  });

  afterEach(() => {
    for (const undo of restore) undo();
    fixtureCleanup();
  });

  it('is under 1 MB for a thumbnail of a large picture, and two load at a time', async () => {
    const square = await urlOf(jpeg(2048, 2048, boxes('#00f', ['#f00', 600, 600, 800, 800])));
    const map = await urlOf(image(64, 64, boxes('#000', ['#fff', 19, 19, 25, 25])));
    const large = [];
    let mostAtOnce = 0;
    const count = (original) =>
      async function (...args) {
        const bitmap = await original.apply(window, args);
        if (bitmap.width === 2048) large.push(bitmap);
        mostAtOnce = Math.max(mostAtOnce, large.filter(({ width }) => width > 0).length);
        return bitmap;
      };
    restore.push(patch(window, 'createImageBitmap', count));
    const tag = `<xl-photo depth="${map}" style="width: 180px; float: left"><img src="${square}" alt=""></xl-photo>`;
    const lit = `<xl-material base="${square}" style="width: 180px; float: left"></xl-material>`;
    const gallery = await fixture('<div></div>');
    gallery.innerHTML = tag.repeat(4) + lit;
    const outcomes = await Promise.all([...gallery.children].map(outcomeOf));
    expect(outcomes.map(({ type }) => type)).to.eql(Array(5).fill('xl-load'));
    expect(alive().reduce((sum, { bytes }) => sum + bytes, 0) / 5).to.be.within(1e5, 1e6);
    expect(mostAtOnce).to.be.within(1, 2);
  });

  it('is freed far from the view, and comes back with no download and no event', async () => {
    const map = await urlOf(scaled(1, '#000', '#fff'));
    const { stack, element } = await photo(`depth="${map}" ${MOVES_12}`);
    const lit = await material();
    lit.parentElement.style.marginLeft = '200px';
    await lit.load(await filesOf({ 'base.png': image(8, 8, '#808080') }));
    URL.revokeObjectURL(map);
    const events = [];
    for (const type of ['xl-load', 'xl-error', 'xl-progress']) {
      for (const each of [element, lit]) each.addEventListener(type, () => events.push(type));
    }

    for (const each of [stack, lit.parentElement]) each.style.translate = '0 -200vh';
    await eventually(() => expect([alive().length, canvasOf(element).width]).to.eql([0, 0]));
    stack.setPose({ x: 1 });
    lit.exposure = 0.5;
    for (const each of [stack, lit.parentElement]) each.style.translate = '';
    await expectShift(12);
    await expectCentre(lit, 107);
    expect(events).to.eql([]);
  });

  it('grows and shrinks with the element', async () => {
    const { element } = await photo(`depth="${mapUrl}" style="width: 120px"`, LARGE_IMAGE);
    const lit = await fixture(`<xl-material lighting="none" base="${largeUrl}" style="width: 40px"></xl-material>`);
    await oneEvent(lit, 'xl-load');
    expect(widest()).to.equal(180);
    for (const [each, cssPx, texels] of [
      [element, 400, 600],
      [element, 120, 180],
      [lit, 300, 450],
    ]) {
      each.style.width = `${cssPx}px`;
      await eventually(() => expect(widest()).to.be.closeTo(texels, 2));
    }
  });

  it("stays within the device's largest texture", async () => {
    const limited = (original) =>
      function (name) {
        return name === this.MAX_TEXTURE_SIZE ? 150 : original.call(this, name);
      };
    restore.push(patch(GL, 'getParameter', limited));
    const { stack } = await photo(`depth="${mapUrl}" ${MOVES_12} style="width: 120px"`, LARGE_IMAGE);
    const lit = await material('lighting="none"', [300, 300]);
    lit.parentElement.style.marginLeft = '200px';
    await lit.load(await filesOf({ 'base.png': scaled(10, '#00f', '#f00') }));
    expect(widest()).to.equal(150);
    stack.setPose({ x: 1 });
    await expectShift(12);
    await expectCentre(lit, 255, 0, 0);
  });

  it("keeps a shrunken map's contrast, as glitter needs", async () => {
    const at = (column, row) => [(((column >> 1) * 7 + (row >> 1) * 13) % 5) % 2 ? 120 : 0, 0, 0];
    const lit = await material('', [128, 128]);
    await lit.load(await filesOf({ 'base.png': pngOf({ width: 384, height: 384, at }) }));
    expect(widest()).to.equal(128);
    const picture = pictureOf(lit);
    const columns = [...Array(128).keys()];
    expectClose(
      columns.map((column) => picture.at(column, 9)[0]),
      columns.map((column) => 1.673 * at(3 * column + 1, 28)[0]),
      3,
    );
  });
});

describe('Display P3 where WebGL converts no colours, as in Safari', () => {
  afterEach(fixtureCleanup);

  it('has the colours of an <img>, and hands WebGL only converted pixels', async () => {
    const src = await urlOf(inDisplayP3(await jpeg(120, 80, 'rgb(200 80 60)')));
    const descriptor = Object.getOwnPropertyDescriptor(GL, 'unpackColorSpace');
    delete GL.unpackColorSpace;
    const page = await fixture('<div style="display: flex; position: fixed; left: 0; top: 0"></div>');
    const uploads = await callsDuring(GL, 'texSubImage2D', () => {
      page.innerHTML = `<xl-photo depth="${mapUrl}"><img src="${src}" alt=""></xl-photo>
        <xl-material lighting="none" base="${src}" style="width: 120px"></xl-material><img src="${src}" alt="">`;
      return Promise.all([...page.children].slice(0, 2).map(outcomeOf));
    }).finally(() => {
      delete sharedGpu().gl.unpackColorSpace;
      if (descriptor) Object.defineProperty(GL, 'unpackColorSpace', descriptor);
    });
    expect(uploads.filter(({ args }) => !(args.at(-1) instanceof ImageData))).to.eql([]);
    await eventually(async () => {
      const { at } = await screenshot();
      expectClose([...at(60, 40), ...at(180, 40)], [...at(300, 40), ...at(300, 40)], 2);
    });
  });
});
