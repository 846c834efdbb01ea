import { expect, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { inShortTask } from '../../../src/formats/short-tasks.js';
import { screenshot } from '../../support/browser.js';
import { bytesOf, failureOf, filesOf, image, zipOf } from '../../support/bundles.js';
import { eventually, expectClose, warningsDuring } from '../../support/checks.js';
import { patch } from '../../support/patch.js';
import { inDisplayP3 } from '../../support/photos.mjs';
import { callsDuring, centreOf, expectCentre, material, pictureOf, plainPng, pngOf, turnTo } from './support.js';

const url = (blob) => URL.createObjectURL(blob);
const quietly = async (action) => {
  let result;
  await warningsDuring(async () => (result = await action()));
  return result;
};

/** A PNG whose header alone says that it is this large. */
async function claiming(side) {
  const bytes = await bytesOf(plainPng(0));
  for (const at of [16, 20]) new DataView(bytes.buffer).setUint32(at, side);
  return bytes;
}

describe('the files of a material', () => {
  afterEach(fixtureCleanup);

  it('prefers bmp, png, jpg, gif, webp, then jpeg', async () => {
    const element = await material('lighting="none"');
    const extensions = ['bmp', 'png', 'jpg', 'gif', 'webp', 'jpeg'];
    const entries = extensions.map((extension, index) => [`base.${extension}`, plainPng(40 * index + 10)]);
    for (const index of extensions.keys()) {
      await element.load(await zipOf(Object.fromEntries(entries.slice(index).reverse())));
      expect(centreOf(element)[0]).to.equal(40 * index + 10);
    }
  });

  it('reads a wrapper folder, any letter case, "reflection" and a UTF-16 config', async () => {
    const element = await material();
    const config = Uint16Array.from('\ufeff{\r\n"TargetVersion": "0,1",\r\n"Depth": 1 }', (text) => text.charCodeAt(0));
    const zip = await zipOf({
      '__MACOSX/Tôle/._base.png': 'junk',
      'Tôle\\Reflection.PNG': plainPng(0),
      'Tôle/Config.json': config,
    });
    const warnings = await quietly(() => element.load(zip));
    expect(warnings.map(({ message }) => message)).to.eql(['config.json, line 3: unknown key "Depth".']);
    await expectCentre(element, 214);
  });

  it('makes only the main layer grey for version 0.1', async () => {
    const element = await material('exposure="0.5"');
    await element.load(
      await filesOf({ 'normal1.png': plainPng(128, 128, 255), 'config.json': '{TargetVersion: 0.1}' }),
    );
    await expectCentre(element, Math.round(0.5 * (214 + (177 * 128) / 255)));
  });

  it('adds layers up to max-layers, across gaps, and follows a change', async () => {
    const element = await material('lighting="none"');
    const zip = await zipOf({ 'base.png': plainPng(10), 'base2.png': plainPng(20), 'base4.png': plainPng(40) });
    await element.load(zip);
    await expectCentre(element, 30);
    element.setAttribute('max-layers', '4');
    await expectCentre(element, 70);
    element.maxLayers = 0;
    await element.load(zip);
    await expectCentre(element, 10);
  });

  it('reads tall maps whole and upright, beside a load that is cut short', async () => {
    const rows = (channel) => pngOf({ width: 1, height: 700, at: (_, row) => [0, 0, 0].with(channel, row % 251) });
    const [element, other] = [await material('lighting="none"', [1, 700]), await material()];
    const [zip, blue] = await Promise.all([
      zipOf({ 'base.png': rows(0), 'base1.png': rows(1) }),
      zipOf({ 'base.png': rows(2) }),
    ]);
    const { prototype } = WebGL2RenderingContext;
    const { texSubImage2D } = prototype;
    const loading = new Promise((resolve) => {
      prototype.texSubImage2D = function (...args) {
        Object.assign(prototype, { texSubImage2D }).texSubImage2D.apply(this, args);
        other.remove();
        resolve(element.load(zip));
      };
    });
    expect((await failureOf(other.load(blue))).code).to.equal('aborted');
    await loading;
    const { at } = pictureOf(element);
    for (let row = 0; row < 700; row++) expectClose(at(0, row), [row % 251, row % 251, 0], 1);
  });

  it('leaves a layer above max-layers unread', async () => {
    const element = await material();
    expect(await element.load(await zipOf({ 'base.png': plainPng(128), 'base3.png': 'no image' }))).to.eql([]);
  });

  it('lists the names it expects when there is no map, and keeps the last picture', async () => {
    const element = await material();
    await element.load(await zipOf({ 'base.png': plainPng(128) }));
    for (const [contents, code, message] of [
      [{ 'albedo.png': plainPng(0) }, 'missing-file', /found no map.*base, reflections, normal.*height.*png/],
      [{ 'config.json': '{TargetVersion: 0.1}' }, 'missing-file', /found no map/],
      [{ 'base.png': plainPng(0), 'normal1.png': 'text' }, 'bad-image', /^normal1.png: /],
      [{ 'depth.png': claiming(8193) }, 'limit-image', /^depth.png: over the limit of 8192 px/],
    ]) {
      const error = await quietly(async () => failureOf(element.load(await zipOf(contents))));
      expect([error.code, error.message]).to.satisfy(([given, text]) => given === code && message.test(text));
      // Drawing afresh shows that the old textures are still there.
      element.exposure = 0;
      await expectCentre(element, 0);
      element.exposure = 1;
      await expectCentre(element, 214);
    }
  });

  it('refuses maps that together would take over 512 MB, before decoding the last', async () => {
    const element = await material();
    const zip = await zipOf({ 'base.png': claiming(8192), 'normal.png': claiming(8192), 'brush.png': claiming(8192) });
    let decodes = 0;
    const restorers = [
      patch(window, 'createImageBitmap', () => () => new Promise(() => decodes++)),
      // If the task's time ran out, the first two would wait for the next task, and the refusal would cancel them.
      patch(performance, 'now', () => () => 0),
    ];
    await inShortTask(() => {});
    const error = await quietly(() => failureOf(element.load(zip))).finally(() =>
      restorers.forEach((restore) => restore()),
    );
    expect(error.code).to.equal('limit-unpacked');
    expect(decodes).to.equal(2);
  });

  it('refuses too many layers before decoding any, and gives the max-layers that fits', async () => {
    const element = await material('max-layers="4"');
    // 128 MB a layer, and a little more in the first.
    const files = ['', 1, 2, 3, 4].flatMap((layer) => [`base${layer}.png`, `normal${layer}.png`]);
    const zip = await zipOf({
      ...Object.fromEntries(files.map((file) => [file, claiming(4096)])),
      'depth.png': plainPng(0),
    });
    let error;
    const decodes = await callsDuring(window, 'createImageBitmap', async () => {
      error = await quietly(() => failureOf(element.load(zip)));
    });
    expect([error.code, decodes.length]).to.eql(['limit-unpacked', 0]);
    expect(error.message).to.include('max-layers="2"');
  });

  it('loads a folder from a server', async () => {
    const element = await material('max-layers="0"');
    const original = window.fetch;
    window.fetch = async ({ pathname }) =>
      pathname === '/steel/base.webp' ? new Response(plainPng(128)) : new Response('', { status: 404 });
    element.src = '/steel/';
    await oneEvent(element, 'xl-load').finally(() => (window.fetch = original));
    await expectCentre(element, 214);
  });

  it('loads maps by attribute, follows a change, and lets src win', async () => {
    const [white, brush, faint] = [plainPng(255), plainPng(255, 128, 128), plainPng(16)].map(url);
    const element = await material(`reflections="${white}"`, [41, 41]);
    await expectCentre(element, 177);
    Object.assign(element, { brush }).setAttribute('brush-intensity', faint);
    await expectCentre(element, 165);
    element.src = url(await zipOf({ 'base.png': plainPng(128) }));
    await expectCentre(element, 214);
  });

  it('names the attribute whose image is missing', async () => {
    await quietly(async () => {
      const element = await material('normal="/no-such.png"');
      expect((await oneEvent(element, 'xl-error')).message).to.equal('normal: the server answered 404.');
    });
  });
});

describe('a 3D photo', () => {
  afterEach(fixtureCleanup);
  const ramp = { width: 256, height: 128, at: (column, row) => [column, 2 * row, 0] };

  it('covers the box in its own shape, unlit, with no bleeding from the far edge', async () => {
    const element = await material(`lighting="none" base="${url(pngOf(ramp))}"`, [128, 128]);
    await eventually(async () => {
      const { at } = await screenshot();
      expectClose([...at(0, 0), ...at(127, 127)], [64, 0, 0, 191, 254, 0], 1);
    });
    element.style.cssText = 'width: 512px; height: 256px';
    await eventually(() => expectClose(pictureOf(element).at(511, 0), [255, 0, 0], 1));
    element.lighting = 'default';
    await eventually(() => expectClose(pictureOf(element).at(256, 0), [214, 106, 0], 2));
  });

  it('moves far parts against the turn and near parts with it, unless parallax is off', async () => {
    const white = url(plainPng(255));
    const element = await material(`lighting="none" base="${url(pngOf(ramp))}" depth="${white}"`, [255, 127]);
    await expectCentre(element, 128, 127, 0);
    await turnTo(element, { x: 1 });
    const shift = 256 * 0.05 * Math.tan(Math.PI / 6);
    await expectCentre(element, 127.5 + shift, 127, 0);
    Object.assign(element, { depth: null, height: white });
    await expectCentre(element, 127.5 - shift, 127, 0);
    element.parallax = false;
    await expectCentre(element, 127.5, 127, 0);
  });

  it('has the colours of an <img> in Display P3', async () => {
    const base = url(new Blob([inDisplayP3(await bytesOf(image(8, 8, 'rgb(200 80 60)', 'image/jpeg')))]));
    const element = await material(`lighting="none" base="${base}"`);
    await oneEvent(element, 'xl-load');
    const drawn = (await screenshot()).at(20, 20);
    element.outerHTML = `<img src="${base}" width="40" height="40">`;
    await eventually(async () => expectClose((await screenshot()).at(20, 20), drawn, 2));
  });

  it('averages fine detail when it is shown small', async () => {
    const element = await material('lighting="none"', [37, 37]);
    const stripes = image(512, 512, (context) => {
      context.fillRect(0, 0, 512, 512);
      context.fillStyle = '#fff';
      for (let x = 0; x < 512; x += 2) context.fillRect(x, 0, 1, 512);
    });
    await element.load(await filesOf({ 'base.png': stripes }));
    const { at } = pictureOf(element);
    expectClose(
      Array.from({ length: 37 }, (_, column) => at(column, 9)[0]),
      Array(37).fill(127.5),
      2,
    );
  });
});
