import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { sharedGpu } from '../../src/gpu/context.js';
import { centreOf, expectCentre, material, plainPng, turnTo } from '../elements/material/support.js';
import { expectShift, mapUrl, MOVES_12, photo } from '../elements/photo/support.js';
import { screenshot } from '../support/browser.js';
import { failureOf, zipOf } from '../support/bundles.js';
import { patch } from '../support/patch.js';
import { expectClose, warningsDuring } from '../support/checks.js';

const GL = WebGL2RenderingContext.prototype;
const lose = (gl) => gl.getExtension('WEBGL_lose_context')?.loseContext();
const MOVING = `depth="${mapUrl}" ${MOVES_12}`;

const FAULTS = {
  'a context that is lost at creation': () =>
    patch(
      HTMLCanvasElement.prototype,
      'getContext',
      (original) =>
        function (type, options) {
          const context = original.call(this, type, options);
          if (type === 'webgl2') lose(context);
          return context;
        },
    ),
  'a shader that does not link': () =>
    patch(
      GL,
      'shaderSource',
      (original) =>
        function (shader) {
          original.call(this, shader, 'no shader');
        },
    ),
  'textures that cannot be stored': () =>
    patch(
      GL,
      'texImage2D',
      (original) =>
        function (target, level, storage, _width, ...rest) {
          original.call(this, target, level, storage, -1, ...rest);
        },
    ),
};

function eventsOf(target) {
  const events = [];
  for (const type of ['xl-load', 'xl-error'])
    target.addEventListener(type, (event) => events.push(event.code ?? 'load'));
  return events;
}

/** Runs `action` on a fresh context with the fault in place. */
async function withFault(start, action) {
  lose(sharedGpu().gl);
  const stop = start();
  return warningsDuring(action).finally(stop);
}

describe('when the GPU fails', () => {
  afterEach(fixtureCleanup);

  for (const [fault, start] of Object.entries(FAULTS)) {
    it(`a material shows its base and an error for ${fault}, and recovers`, async () => {
      const [element, zip] = [await material(), await zipOf({ 'base.png': plainPng(128) })];
      const events = eventsOf(element);
      await withFault(start, async () => {
        expect((await failureOf(element.load(zip))).code).to.equal('unsupported');
        expectClose((await screenshot()).at(20, 20), [128, 128, 128], 1);
        expect(events).to.eql(['unsupported']);
      });
      await oneEvent(element, 'xl-load');
      await expectCentre(element, 214);
    });

    it(`a photo shows its image and an error for ${fault}, and recovers`, async () => {
      let shown;
      const logged = await withFault(start, async () => {
        shown = await photo(MOVING);
        expect(shown.outcome.code).to.equal('unsupported');
        shown.stack.setPose({ x: 1 });
        await expectShift(0);
      });
      expect(logged).to.have.length(1);
      await oneEvent(shown.element, 'xl-load');
      await expectShift(12);
    });
  }

  it('a context lost at the first draw is no load, and the poster stays until it recovers', async () => {
    const element = await material('', [40, 40], '<div style="height: 40px; background: rgb(0 128 0)"></div>');
    const [events, zip] = [eventsOf(element), await zipOf({ 'base.png': plainPng(128) })];
    const loseOnDraw = () =>
      patch(
        GL,
        'drawArrays',
        () =>
          function () {
            lose(this);
          },
      );
    await withFault(loseOnDraw, async () => {
      await failureOf(element.load(zip));
      expect([(await screenshot()).at(20, 20), events]).to.eql([[0, 128, 0], ['unsupported']]);
    });
    await oneEvent(element, 'xl-load');
    await expectCentre(element, 214);
  });

  for (const [trouble, start] of Object.entries({
    'the download fails': () =>
      patch(
        window,
        'fetch',
        (original) => (url) =>
          String(url).startsWith('blob:') ? Promise.resolve(new Response('', { status: 503 })) : original(url),
      ),
    'no new context can be had': () =>
      patch(
        HTMLCanvasElement.prototype,
        'getContext',
        (original) =>
          function (type, options) {
            return type === 'webgl2' ? null : original.call(this, type, options);
          },
      ),
  })) {
    it(`both keep trying after a lost context, though at first ${trouble}`, async () => {
      const { stack, element } = await photo(MOVING);
      const lit = await fixture(
        `<xl-material base="${URL.createObjectURL(plainPng(128))}" style="width: 40px; margin-left: 200px"></xl-material>`,
      );
      await oneEvent(lit, 'xl-load');
      await withFault(start, async () => {
        const errors = Promise.all([oneEvent(element, 'xl-error'), oneEvent(lit, 'xl-error')]);
        lit.exposure = 0.5;
        await turnTo(element, { x: 1 });
        await errors;
        expect(centreOf(lit)[0]).to.be.closeTo(214, 1);
        await expectShift(0);
      });
      await expectCentre(lit, 107);
      await expectShift(12);
      expect(stack.pose.x).to.equal(1);
    });
  }

  it('a photo stays a plain image without WebGL2', async () => {
    const withoutWebGl = () => patch(HTMLCanvasElement.prototype, 'getContext', () => () => null);
    const logged = await withFault(withoutWebGl, async () =>
      expect((await photo(MOVING)).outcome.code).to.equal('unsupported'),
    );
    expect(logged.join()).to.include('WebGL2 is unavailable');
    await expectShift(0);
  });
});
