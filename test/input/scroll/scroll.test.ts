import { expect, fixture } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse } from '../../support/browser.js';
import { asleep, frames } from '../../support/checks.js';
import { eventsOf, expectPose, expectShift, square } from '../../support/stack.js';

const STACK = `<xl-stack inputs="scroll" style="flex: none; width: 200px; height: 100px">
  <p-layer x-offset="40" y-offset="40">${square(10)}</p-layer></xl-stack>`;
const SCROLLER = 'width: 400px; height: 300px; overflow: auto; scrollbar-width: none; border: 9px solid; margin: 30px';

describe('scroll input', () => {
  afterEach(() => scrollTo(0, 0));

  async function inPage() {
    const page = await fixture(`<div style="padding: 2000px 0"><div style="overflow: auto">${STACK}</div></div>`);
    const view = document.documentElement.clientHeight;
    return { stack: page.querySelector('xl-stack'), centred: 2050 - view / 2, reach: (view + 100) / 2 };
  }

  it('gives 0 in the middle of the page’s view and ±1 at its ends, past a wrapper that does not scroll', async () => {
    const { stack, centred, reach } = await inPage();
    for (const level of [0.5, 0, -0.99]) {
      scrollTo(0, centred - level * reach);
      await expectShift(stack.firstElementChild, [0, 40 * level], 0.2);
    }
    await asleep();
  });

  it('is in place in the first frame that shows it', async () => {
    const { stack, centred, reach } = await inPage();
    const moves = eventsOf(stack, 'xl-move');
    await frames(3);
    scrollTo(0, centred - 0.5 * reach);
    await expectPose(stack, { scrollY: 0.5 });
    expect(moves[0].pose.y).to.be.closeTo(0.5, 0.005);
  });

  it('notices content that pushes it down', async () => {
    const { stack, centred, reach } = await inPage();
    document.documentElement.style.overflowAnchor = 'none';
    scrollTo(0, centred);
    await frames(3);
    await asleep();
    stack.parentElement.style.marginTop = `${reach / 2}px`;
    await expectPose(stack, { scrollY: 0.5 });
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`follows a sideways scroller, ${dir}`, async () => {
      const gap = '<div style="flex: 0 0 500px"></div>';
      const scroller = await fixture(`<div dir="${dir}" style="display: flex; ${SCROLLER}">${gap}${STACK}${gap}</div>`);
      scroller.scrollLeft = sign * 250;
      await expectShift(scroller.querySelector('p-layer'), [sign * 20, 0], 0.2);
    });
  }

  it('follows a scroller that it is slotted into', async () => {
    const host = await fixture(`<div>${STACK}</div>`);
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<div style="${SCROLLER}"><div style="padding: 500px 0"><slot></slot></div></div>`;
    await frames(3);
    for (const [top, scrollY] of [
      [300, 0.5],
      [450, -0.25],
    ]) {
      host.shadowRoot.firstElementChild.scrollTop = top;
      await expectPose(host.firstElementChild, { scrollX: 0, scrollY });
    }
  });

  it('finds a scroller that is rendered round it while it stays in view', async () => {
    const host = await fixture(`<div>${STACK}</div>`);
    await frames(3);
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<div style="${SCROLLER}"><div style="padding: 200px 0"><slot></slot></div></div>`;
    await expectPose(host.firstElementChild, { scrollY: 0.5 });
    host.shadowRoot.firstElementChild.scrollTop = 150;
    await expectPose(host.firstElementChild, { scrollY: -0.25 });
  });

  itWithDevtools('follows a real wheel', async () => {
    const { stack, centred, reach } = await inPage();
    scrollTo(0, centred);
    await mouse.move(500, 300);
    await frames(3);
    await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 500, y: 300, deltaX: 0, deltaY: 100 });
    await expectPose(stack, { y: -100 / reach });
  });
});
