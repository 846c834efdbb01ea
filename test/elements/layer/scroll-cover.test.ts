import { expect, fixture } from '@open-wc/testing';
import { mouse, screenshot } from '../../support/browser.js';
import { eventually, frames } from '../../support/checks.js';
import { BLUE } from '../../support/cover.js';
import { describeBothWays } from '../../support/stack.js';

const scaleOf = (layer) => layer.getBoundingClientRect().height / layer.offsetHeight;
const expectScale = (layer, scale) => eventually(() => expect(scaleOf(layer)).to.be.closeTo(scale, 0.002));
/** The scale at which a layer this tall hides a gap, with the 3 px margin. */
const scaleFor = (gapPx, heightPx) => (heightPx + 2 * gapPx + 3) / heightPx;

describeBothWays('cover in a stack that is locked to the scroll', (_, way) => {
  afterEach(() => scrollTo(0, 0));

  const stackMarkup = (attributes, layer, style) =>
    `<xl-stack ${way} ${attributes} inputs="scroll" duration="0" style="background: red; ${style}">
      <x-layer cover ${layer}><img src="${BLUE}" alt=""></x-layer></xl-stack>`;

  /** A 400×400 scroller, with 600 px of content on either side of the stack. */
  async function inScroller(attributes, layer, style = 'height: 200px', scrollerStyle = '') {
    await mouse.away();
    const room =
      '<div style="flex: none; width: 600px; height: 600px; max-width: var(--wide, 100%); max-height: var(--tall, none)"></div>';
    const scroller = await fixture(
      `<div style="width: 400px; height: 400px; overflow: auto; scrollbar-width: none; background: blue; ${scrollerStyle}">${room}${stackMarkup(attributes, layer, style)}${room}</div>`,
    );
    await frames(3);
    return { scroller, stack: scroller.children[1], layer: scroller.querySelector('x-layer') };
  }

  async function expectNoGap(size = 400) {
    await frames(3);
    await eventually(async () => {
      const shot = await screenshot();
      let red = 0;
      for (let along = 0; along < size; along++)
        for (const across of [1, 200, 398]) red += Math.max(shot.at(along, across)[0], shot.at(across, along)[0]) > 2;
      expect(red).to.equal(0);
    });
  }

  it('leaves a half-speed hero at its own size, and shows no edge', async () => {
    const page = await fixture(
      `<div style="height: 300vh; background: blue">${stackMarkup('scroll-rest="start"', 'y-offset="-50%"', 'height: 100vh')}</div>`,
    );
    const layer = page.querySelector('x-layer');
    await frames(3);
    expect(scaleOf(layer)).to.be.closeTo(1, 1e-4);
    for (const top of [2, 300, 600]) {
      scrollTo(0, top);
      await eventually(() => expect(layer.getBoundingClientRect().top).to.be.closeTo(-top / 2, 1));
      await expectNoGap();
      expect(scaleOf(layer)).to.be.closeTo(1, 1e-4);
    }
  });

  it('enlarges a band by the gap at the moment its edge leaves the view', async () => {
    const { scroller, layer } = await inScroller('', 'y-offset="-90"');
    // Its top edge is at the view's after 400 of 600 px, where the signal is −1/3.
    await expectScale(layer, scaleFor(30, 200));
    for (const top of [250, 400, 590, 600, 700]) {
      scroller.scrollTop = top;
      await expectNoGap();
    }
  });

  it('enlarges in full for a layer that runs ahead of the scroll, whose gap stays in view', async () => {
    const { layer } = await inScroller('', 'y-offset="40"');
    await expectScale(layer, scaleFor(40, 200));
  });

  it('counts a narrow stop, and the response', async () => {
    const spike = 'drive="translate-y: stops(y, 0.09 0, 0.1 50, 0.11 0)"';
    await expectScale((await inScroller('', spike)).layer, scaleFor(50, 200));
    await expectScale((await inScroller('response="decelerate"', spike)).layer, scaleFor(50, 200));
    // A third becomes 5/9.
    await expectScale((await inScroller('response="decelerate"', 'y-offset="-90"')).layer, scaleFor(50, 200));
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`works along a ${direction} row`, async () => {
      const row = `display: flex; direction: ${direction}; --wide: none; --tall: 100%`;
      const { scroller, layer } = await inScroller('', 'x-offset="-90" y-offset="80"', 'flex: none; width: 200px', row);
      await expectScale(layer, scaleFor(30, 200));
      for (const left of [400, 600]) {
        scroller.scrollLeft = direction === 'rtl' ? -left : left;
        await expectNoGap();
      }
    });
  }

  it('enlarges in full once anything else can move it, and shrinks back', async () => {
    const { stack, layer } = await inScroller('', 'y-offset="-90"');
    let removeInput;
    for (const [change, undo] of [
      [() => (stack.duration = 100), () => (stack.duration = 0)],
      [() => (stack.inputs = 'scroll pointer'), () => (stack.inputs = 'scroll')],
      [() => (stack.paused = true), () => (stack.paused = false)],
      [() => stack.setPose({ y: 1 }), () => stack.setPose(null)],
      [() => (removeInput = stack.addInput({ connect() {}, read: () => null })), () => removeInput()],
    ]) {
      change();
      await expectScale(layer, scaleFor(90, 200));
      undo();
      await expectScale(layer, scaleFor(30, 200));
    }
  });

  it('enlarges in full where the stack is sticky or transformed', async () => {
    for (const style of ['position: sticky; top: 0', 'translate: 0 50px'])
      await expectScale((await inScroller('', 'y-offset="-90"', `height: 200px; ${style}`)).layer, scaleFor(90, 200));
  });

  it('follows content that arrives above a hero', async () => {
    const { scroller, layer } = await inScroller('scroll-rest="start"', 'y-offset="-50%"', 'height: 400px');
    scroller.firstChild.style.height = 0;
    await frames(3);
    await expectScale(layer, 1);
    scroller.firstChild.style.height = '100px';
    // Its top edge leaves the view after 100 of 500 px.
    await expectScale(layer, scaleFor(40, 400));
  });
});
