import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { devtools, emulateReducedMotion, itWithDevtools, mouse, screenshot } from '../../support/browser.js';
import { failureOf, zipOf } from '../../support/bundles.js';
import { asleep, eventually, expectAccessible, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { shade } from './reference.js';
import {
  callsDuring,
  canvasOf,
  centreOf,
  drawsDuring,
  expectCentre,
  material,
  plainPng,
  turnTo,
  uniform,
} from './support.js';

const grey = (byte = 128) => zipOf({ 'base.png': plainPng(byte) });
const greyAt = (pose) => shade({ layers: [{ base: uniform(128) }], aspect: 1, pose }, 0, 0)[0];
const POSTER = '<div style="height: 40px; background: rgb(0 128 0)"></div>';
const expectOnScreen = (colour) => eventually(async () => expectClose((await screenshot()).at(20, 20), colour, 1));

async function loaded(element) {
  await (await element).load(await grey());
  await asleep();
  return element;
}

async function contextOf(element) {
  const zip = await grey();
  return (await drawsDuring(() => element.load(zip)))[0].target;
}

async function withoutWebGl(action) {
  // A context that the page already has must go first.
  (await contextOf(await material())).getExtension('WEBGL_lose_context').loseContext();
  fixtureCleanup();
  const { prototype } = HTMLCanvasElement;
  const { getContext } = prototype;
  prototype.getContext = function (type, options) {
    return type === '2d' ? getContext.call(this, type, options) : null;
  };
  await warningsDuring(action).finally(() => Object.assign(prototype, { getContext }));
}

describe('<xl-material>', () => {
  afterEach(fixtureCleanup);

  it('draws 30 materials of different sizes with one context', async () => {
    const zips = await Promise.all(Array.from({ length: 30 }, (_, index) => grey(5 * index + 5)));
    const tag = (index) => `<xl-material style="float: left; width: ${10 + ((index * 7) % 40)}px"></xl-material>`;
    const page = await fixture(`<div>${zips.map((_, index) => tag(index)).join('')}</div>`);
    const elements = [...page.children];
    const draws = await drawsDuring(() => Promise.all(elements.map((element, index) => element.load(zips[index]))));
    expect(new Set(draws.map(({ target }) => target)).size).to.equal(1);
    await eventually(async () => {
      const { at } = await screenshot();
      for (const [index, element] of elements.entries()) {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        expectClose([at(left, top)[0], at(right - 1, bottom - 1)[0]], Array(2).fill(1.673 * (5 * index + 5)), 1);
      }
    });
  });

  it('draws nothing at rest or for a change that shows nothing, and once for one that does', async () => {
    const element = await loaded(material());
    const draws = async (change) => (await drawsDuring(() => (Object.assign(element, change), frames(10)))).length;
    expect(await draws({})).to.equal(0);
    expect(await draws({ tilt: '10deg' })).to.equal(0);
    expect(await draws({ orientation: '0 90deg 0', exposure: 2 })).to.equal(1);
    await expectCentre(element, 137);
  });

  it('draws nothing off screen, and catches up on return', async () => {
    const element = await loaded(material());
    element.style.translate = '0 -500px';
    await eventually(async () => {
      const x = element.parentElement.pose.x === 1 ? -1 : 1;
      expect(await drawsDuring(() => turnTo(element, { x }))).to.have.length(0);
    });
    element.style.translate = '';
    await expectCentre(element, greyAt({ x: 1, y: 0 }));
  });

  it('follows the pointer by itself outside a stack, and returns to rest', async () => {
    const element = await loaded(fixture('<xl-material style="width: 200px"></xl-material>'));
    expect(element.offsetHeight).to.equal(200);
    await mouse.over(element, 0.9, 0.8);
    await expectCentre(element, greyAt({ x: 0.8, y: 0.6 }));
    await mouse.away();
    await expectCentre(element, 214);
    await asleep();
  });

  itWithDevtools('rests under reduced motion', async () => {
    const element = await loaded(fixture('<xl-material style="width: 200px"></xl-material>'));
    await mouse.over(element, 0.9, 0.8);
    await expectCentre(element, greyAt({ x: 0.8, y: 0.6 }));
    await emulateReducedMotion(true);
    await expectCentre(element, 214).finally(() => emulateReducedMotion(false));
    await mouse.away();
  });

  it('follows its size, and the box that preload.css gives is its own', async () => {
    const element = await loaded(fixture('<xl-material style="max-width: 120px"></xl-material>'));
    const sheet = await (await fetch('/src/elements/material/preload.css')).text();
    const frame = await fixture('<iframe></iframe>');
    frame.srcdoc = `<!doctype html><style>${sheet}</style>${element.outerHTML}`;
    await oneEvent(frame, 'load');
    const early = frame.contentDocument.querySelector('xl-material');
    expect([early.offsetWidth, early.offsetHeight]).to.eql([element.offsetWidth, element.offsetHeight]);
    element.style.height = '50px';
    await eventually(() => expect([canvasOf(element).width, canvasOf(element).height]).to.eql([120, 50]));
    await expectCentre(element, 214);
  });

  itWithDevtools('draws at the density of the screen', async () => {
    const metrics = { width: innerWidth, height: innerHeight, mobile: false };
    await devtools('Emulation.setDeviceMetricsOverride', { ...metrics, deviceScaleFactor: 3 });
    try {
      await eventually(() => expect(devicePixelRatio).to.equal(3));
      expect(canvasOf(await loaded(material())).width).to.equal(120);
    } finally {
      await devtools('Emulation.setDeviceMetricsOverride', { ...metrics, deviceScaleFactor: 1 });
    }
  });

  it('lowers the resolution while drawing is slow, and finishes sharp', async () => {
    const element = await loaded(material('', [200, 200]));
    const stack = element.parentElement;
    const gl = await contextOf(element);
    gl.drawArrays = (...args) => {
      for (const until = performance.now() + 100; performance.now() < until;);
      WebGL2RenderingContext.prototype.drawArrays.apply(gl, args);
    };
    stack.duration = 60000;
    stack.setPose({ x: 1 });
    await eventually(() => expect(canvasOf(element).width).to.equal(100)).finally(() => delete gl.drawArrays);
    stack.duration = 0;
    await expectCentre(element, greyAt({ x: 1, y: 0 }));
    await eventually(() => expect(canvasOf(element).width).to.equal(200));
    await asleep();
  });

  it('keeps its picture when the context is lost, and draws again, time after time', async () => {
    const element = await material();
    let gl = await contextOf(element);
    for (const x of [1, 0]) {
      gl.getExtension('WEBGL_lose_context').loseContext();
      await oneEvent(gl.canvas, 'webglcontextlost');
      await expectOnScreen(uniform(greyAt({ x: 1 - x, y: 0 })).at());
      const draws = await drawsDuring(async () => {
        await turnTo(element, { x });
        await expectCentre(element, greyAt({ x, y: 0 }));
      });
      gl = draws[0].target;
    }
  });

  it('recovers when the context is lost in the middle of a load', async () => {
    const element = await material();
    const gl = await contextOf(element);
    gl.texImage2D = () => gl.getExtension('WEBGL_lose_context')?.loseContext();
    await element.load(await grey(64));
    await expectCentre(element, 107);
  });

  it('shows the base image without WebGL2, and says why', () =>
    withoutWebGl(async () => {
      const element = await material('', [40, 40], POSTER);
      const reported = oneEvent(element, 'xl-error');
      await element.load(await zipOf({ 'base.png': plainPng(200, 100, 50), 'normal.png': plainPng(0) }));
      expect(await reported).to.include({ code: 'unsupported' });
      expect((await reported).message).to.include('WebGL2');
      await turnTo(element, { x: 1 });
      await expectOnScreen([200, 100, 50]);
    }));

  it('keeps the poster without WebGL2 if there is no base image', () =>
    withoutWebGl(async () => {
      const element = await material('', [40, 40], POSTER);
      const error = await failureOf(element.load(await zipOf({ 'normal.png': plainPng(0) })));
      expect(error.code).to.equal('unsupported');
      await expectOnScreen([0, 128, 0]);
    }));

  it('frees the textures of a material that is replaced, overtaken, broken or removed', async () => {
    const element = await material();
    const [first, broken] = await Promise.all([grey(), zipOf({ 'base.png': plainPng(1), 'base2.png': 'text' })]);
    const layered = await zipOf({ 'base.png': plainPng(1), 'base1.png': plainPng(1), 'base2.png': plainPng(1) });
    const gl = await contextOf(element);
    const made = await callsDuring(WebGL2RenderingContext.prototype, 'createTexture', async () => {
      await element.load(first);
      await warningsDuring(() => failureOf(element.load(broken)));
      const overtaking = new Promise((resolve) => {
        gl.texImage2D = () => {
          delete gl.texImage2D;
          queueMicrotask(() => resolve(element.load(first)));
        };
      });
      expect((await failureOf(element.load(layered))).code).to.equal('aborted');
      await overtaking;
    });
    const alive = () => made.filter(({ result }) => gl.isTexture(result)).length;
    expect(made.length).to.be.above(24);
    expect(alive()).to.equal(8);
    element.remove();
    await eventually(() => expect(alive()).to.equal(0));
  });

  it('leaves nothing behind, alone or in a moving stack, and comes back when it is put back', async () => {
    const [page, zip] = [await fixture('<div style="width: 100px"></div>'), await grey()];
    const [stack, element] = ['xl-stack', 'xl-material'].map((tag) => document.createElement(tag));
    const left = await leftBehindBy(async () => {
      await page.appendChild(element).load(zip);
      page.appendChild(stack).append(element);
      stack.setPose({ x: 1 });
      await eventually(() => expect(centreOf(element)[0]).to.be.below(210));
      stack.remove();
      await frames(3);
    });
    expect(left).to.eql([]);
    page.append(element);
    await expectOnScreen([214, 214, 214]);
  });

  it('loads, resizes and turns in another document, and on return', async () => {
    const element = await loaded(material());
    const [stack, home] = [element.parentElement, element.parentElement.parentElement];
    const frame = await fixture('<iframe style="position: fixed; left: 0; top: 0; border: 0"></iframe>');
    frame.srcdoc = '<!doctype html><body style="margin: 0">';
    await oneEvent(frame, 'load');
    frame.contentDocument.body.append(stack);
    element.style.width = '60px';
    element.src = URL.createObjectURL(await grey(64));
    await expectOnScreen([107, 107, 107]);
    expect(canvasOf(element).width).to.equal(60);
    home.append(stack);
    frame.remove();
    element.src = URL.createObjectURL(await grey());
    await turnTo(element, { x: 1 });
    await expectOnScreen(uniform(greyAt({ x: 1, y: 0 })).at());
  });

  it('is accessible as a labelled image', async () => {
    await expectAccessible(await loaded(material('role="img" aria-label="Grey card"')));
  });
});
