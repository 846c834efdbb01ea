import { expect, fixture } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, press, touch } from '../../support/browser.js';
import { eventually, expectClose, frames } from '../../support/checks.js';
import { expectPose } from '../../support/stack.js';

const STILL = 'duration="0" drag-duration="0"';
const SIZE = 'width: 400px; height: 200px; box-sizing: border-box';

/** Where the point 100 px right of and 50 px above the centre of a box at (300, 200) is drawn, by plain matrices. */
function drawnAt(transform, zoom = 1) {
  const { x, y, w } = new DOMMatrix(transform).transformPoint({ x: 100, y: -50 });
  return [Math.round(zoom * (300 + x / w)), Math.round(zoom * (200 + y / w))];
}

async function placed(outerCss, markup) {
  await mouse.away();
  const wrapper = await fixture(
    `<div style="position: absolute; left: 100px; top: 100px; ${SIZE}; ${outerCss}">${markup}</div>`,
  );
  await frames(3);
  return wrapper;
}

async function stackUnder(outerCss, ownCss = '', attributes = '', content = '') {
  const markup = `<xl-stack ${STILL} ${attributes} style="${SIZE}; ${ownCss}">${content}</xl-stack>`;
  return (await placed(outerCss, markup)).firstElementChild;
}

describe('the pointer’s place', () => {
  afterEach(() => scrollTo(0, 0));

  for (const transform of [
    'scale(0.5)',
    'rotate(30deg)',
    'rotate(180deg)',
    'scale(-1, 1)',
    'skewX(25deg)',
    'skewY(-15deg)',
    'perspective(500px) rotateX(40deg)',
    'perspective(500px) rotateY(40deg) rotateX(20deg)',
  ]) {
    it(`is along the stack’s own edges under ${transform}`, async () => {
      const stack = await stackUnder(`transform: ${transform}`, 'border: 12px solid');
      await mouse.move(...drawnAt(transform));
      await expectPose(stack, { x: 0.5, y: -0.5 }, 0.02);
    });
  }

  for (const transform of ['rotate(30deg)', 'scale(-1, 1)']) {
    it(`follows a change to ${transform} in the middle of a hover`, async () => {
      const stack = await stackUnder('');
      await mouse.move(...drawnAt('none'));
      await expectPose(stack, { x: 0.5, y: -0.5 });
      stack.style.transform = transform;
      const [x, y] = drawnAt(transform);
      let nudge = 0;
      await eventually(async () => {
        await mouse.move(x + (nudge++ % 2), y);
        await frames(2);
        expectClose([stack.pose.x, stack.pose.y], [0.5, -0.5], 0.02);
      });
    });
  }

  it('is right under a parent’s perspective and the stack’s own rotate', async () => {
    const stack = await stackUnder('perspective: 500px', 'rotate: y 40deg');
    await mouse.move(...drawnAt('perspective(500px) rotateY(40deg)'));
    await expectPose(stack, { x: 0.5, y: -0.5 }, 0.02);
  });

  for (const transform of ['none', 'rotate(30deg)']) {
    it(`is right under zoom and transform: ${transform}, on a scrolled page`, async () => {
      const stack = await stackUnder(`zoom: 1.5; transform: ${transform}`, 'border: 12px solid');
      await fixture('<div style="height: 2000px"></div>');
      scrollTo(0, 60);
      await frames(2);
      const [x, y] = drawnAt(transform, 1.5);
      await mouse.move(x, y - 60);
      await expectPose(stack, { x: 0.5, y: -0.5 }, 0.02);
    });
  }

  it('is a share of the window under a zoom of the whole page', async () => {
    const stack = await stackUnder('', '', 'pointer-area="window"');
    document.documentElement.style.zoom = '1.5';
    await mouse.move(0.75 * innerWidth, 0.25 * innerHeight);
    await expectPose(stack, { x: 0.5, y: -0.5 }).finally(() => (document.documentElement.style.zoom = ''));
  });

  it('is right in a turned pointer-area inside a shadow root', async () => {
    const wrapper = await placed('', '');
    wrapper.attachShadow({ mode: 'open' }).innerHTML =
      `<div id="pad" style="${SIZE}; rotate: 90deg"></div><xl-stack ${STILL} pointer-area="pad"></xl-stack>`;
    await frames(3);
    await mouse.move(...drawnAt('rotate(90deg)'));
    await expectPose(wrapper.shadowRoot.lastChild, { x: 0.5, y: -0.5 }, 0.02);
  });

  it('is right in a pointer-area that is a shape in a drawing', async () => {
    const drawing = '<svg width="400" height="200"><rect id="pad" x="200" width="200" height="200"/></svg>';
    const wrapper = await placed('', `${drawing}<xl-stack ${STILL} pointer-area="pad"></xl-stack>`);
    await mouse.move(450, 150);
    await expectPose(wrapper.lastChild, { x: 0.5, y: -0.5 });
  });

  it('leans the same way toward the focus in a turned, zoomed stack', async () => {
    const box =
      'position: absolute; left: 280px; top: 40px; width: 40px; height: 20px; margin: 0; box-sizing: border-box';
    const stack = await stackUnder('zoom: 1.5; rotate: 150deg', '', 'inputs="keyboard"', `<input style="${box}">`);
    stack.focus();
    await press('Tab');
    await expectPose(stack, { x: 0.5, y: -0.5 }, 0.02);
  });

  it('is measured in the frame that the stack has been moved to', async () => {
    const stack = await stackUnder('', 'rotate: 180deg');
    const frame = await fixture(
      '<iframe style="position: absolute; inset: 100px; width: 600px; height: 400px; border: 0">',
    );
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<body style="margin: 0">' }));
    frame.contentDocument.body.append(stack);
    await frames(3);
    await mouse.move(200, 250);
    await expectPose(stack, { x: 0.5, y: -0.5 }, 0.02);
    stack.pointerArea = 'window';
    await mouse.move(250, 400);
    await expectPose(stack, { x: -0.5, y: 0.5 });
  });

  describe('in the window of a phone', () => {
    let meta;
    afterEach(async () => {
      if (!meta) return;
      meta.remove();
      await devtools('Emulation.resetPageScaleFactor');
      await devtools('Emulation.setDeviceMetricsOverride', desktop);
    });
    const desktop = { width: innerWidth, height: innerHeight, deviceScaleFactor: 1, mobile: false };

    async function onWidePage() {
      const stack = await stackUnder('left: 0; width: 600px', '', 'pointer-area="window"');
      meta = Object.assign(document.createElement('meta'), {
        name: 'viewport',
        content: 'width=device-width, initial-scale=1',
      });
      document.head.append(meta);
      await devtools('Emulation.setDeviceMetricsOverride', {
        ...desktop,
        width: 390,
        height: 600,
        deviceScaleFactor: 3,
        mobile: true,
      });
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
      await eventually(() => expect([innerWidth, visualViewport.width]).to.deep.equal([600, 390]));
      return stack;
    }

    itWithDevtools('is a share of the screen on a page that is wider', async () => {
      const stack = await onWidePage();
      await touch.start(292.5, 150);
      await expectPose(stack, { x: 0.5, y: -0.5 }).finally(touch.end);
    });

    itWithDevtools('is along the edges of a turned stack when pinched', async () => {
      const stack = await onWidePage();
      stack.pointerArea = 'self';
      stack.style.rotate = '180deg';
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await eventually(() => expect(visualViewport.width).to.equal(195));
      await touch.start(100 - visualViewport.pageLeft, 250 - visualViewport.pageTop);
      await expectPose(stack, { x: 0.5, y: -0.5 }).finally(touch.end);
    });

    itWithDevtools('is a share of the screen when pinched and panned', async () => {
      const stack = await onWidePage();
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      stack.scrollIntoView({ inline: 'end', block: 'center' });
      await eventually(() => expect(visualViewport.offsetLeft).to.be.above(100));
      // The protocol counts CSS px from the corner of the screen.
      await touch.start(0.75 * visualViewport.width, 0.25 * visualViewport.height);
      await expectPose(stack, { x: 0.5, y: -0.5 }).finally(touch.end);
    });
  });
});
