import { expect, fixture } from '@open-wc/testing';
import { asleep, eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { describeBothWays, expectPose, expectShift, shiftOf, square } from '../../support/stack.js';

const gap = (px) => `<div style="height: ${px}px"></div>`;
const VIEW = 'position: relative; width: 400px; height: 400px; overflow: auto; scrollbar-width: none';

describeBothWays('scrolling', (_, way) => {
  afterEach(() => scrollTo(0, 0));

  const stackWith = (attributes, style = 'height: 200px', layer = 'y-offset="100"') =>
    `<xl-stack ${way} inputs="scroll" duration="0" ${attributes} style="${style}"><x-layer ${layer}>${square(20)}</x-layer></xl-stack>`;

  /** Each is [scroll position, signal]. The layer travels 100 px. */
  async function expectLevels(scroller, ...steps) {
    const stack = scroller.querySelector('xl-stack');
    for (const [top, scrollY] of steps) {
      scroller.scrollTop = top;
      await expectPose(stack, { scrollY });
      await expectShift(stack.firstElementChild, [0, 100 * scrollY]);
    }
  }
  const inView = (content, style = '') => fixture(`<div style="${VIEW}; ${style}">${content}</div>`);

  it('has a hero in place before any scrolling', async () => {
    await fixture(`<div>${gap(60)}${stackWith('scroll-rest="start"', 'height: 300px')}${gap(2000)}</div>`);
    await expectLevels(document.documentElement, [90, -0.25], [270, -0.75], [0, 0]);
  });

  it('has a footer in place at the end', async () => {
    const view = await inView(gap(1000) + stackWith('scroll-rest="end"') + gap(50));
    await expectLevels(view, [650, 0.8], [850, 0], [725, 0.5]);
  });

  it('runs over a range, is flat outside it, and follows a change of it', async () => {
    const view = await inView(gap(1000) + stackWith('scroll-range="entry 50% exit 0%"') + gap(1000));
    await expectLevels(view, [650, 1], [775, 0.5], [1100, -1], [850, 0]);
    view.querySelector('xl-stack').scrollRange = 'contain';
    await expectLevels(view, [850, 0.5]);
  });

  it('pins a sticky stack to the scrolling of its section, even one that gets its id late', async () => {
    const sticky = stackWith(
      'scroll-subject="#story" scroll-range="contain"',
      'position: sticky; top: 0; height: 400px',
    );
    let view;
    const warnings = await warningsDuring(async () => {
      view = await inView(`${gap(100)}<section style="height: 1400px">${sticky}</section>${gap(500)}`);
      await frames(3);
    });
    expect(warnings).to.deep.equal([
      '<xl-stack> scroll-subject="story": no element has that id. Using the stack itself.',
    ]);
    view.querySelector('section').id = 'story';
    await expectLevels(view, [350, 0.5], [600, 0], [1000, -0.8]);
    view.querySelector('xl-stack').scrollSubject = 'tale';
    view.querySelector('section').id = 'tale';
    await frames(3);
    expect(await warningsDuring(() => view.remove())).to.deep.equal([]);
  });

  it('stays still while it is stuck with no subject', async () => {
    const view = await inView(`${gap(300)}${stackWith('', 'position: sticky; top: 0; height: 200px')}${gap(2000)}`);
    await expectLevels(view, [50, 0.5], [500, -1 / 3], [900, -1 / 3]);
  });

  it('moves and fades by stops', async () => {
    const drive = `translate-y: stops(scroll-y, -1 80px, -0.2 0px, 0.2 0px, 1 40px) + x * 9;
      opacity: stops(scroll-y, -1 0, -0.43 1, 0.43 1, 1 0); scale: y * 0.5 + stops(scroll-y, 0 2, 1 1)`;
    const view = await inView(gap(1000) + stackWith('', undefined, `drive="${drive}"`) + gap(1000));
    const layer = view.querySelector('x-layer');
    for (const [level, y, opacity, width] of [
      [0.8, 30, 0.2 / 0.57, 33.6],
      [0.43, 11.5, 1, 38.15],
      [0, 0, 1, 40],
      [-0.6, 40, 0.4 / 0.57, 28],
    ]) {
      view.scrollTop = 900 - 300 * level;
      await eventually(() => {
        expectClose([shiftOf(layer)[1], layer.getBoundingClientRect().width], [y, width], 0.1);
        expect(Number(getComputedStyle(layer).opacity)).to.be.closeTo(opacity, 0.005);
      });
    }
  });

  it('waits out of view where the scroll has it, with no event', async () => {
    let moves = 0;
    const view = await inView(gap(1000) + stackWith('') + gap(1000));
    view.addEventListener('xl-move', () => moves++);
    await expectLevels(view, [0, 1]);
    expect(moves).to.equal(0);
    await expectLevels(view, [900, 0], [1700, -1]);
    await asleep();
  });

  for (const style of [
    'transform: scale(0.5)',
    'zoom: 1.5',
    'rotate: 90deg',
    'rotate: 30deg; margin: 100px; border: 20px solid',
  ]) {
    it(`is right in a scroller with ${style}`, async () => {
      const view = await inView(gap(1000) + stackWith('') + gap(1000), style);
      for (const [top, scrollY] of [
        [750, 0.5],
        [1080, -0.6],
      ]) {
        view.scrollTop = top;
        await expectPose(view.querySelector('xl-stack'), { scrollY }, 0.01);
      }
    });
  }

  for (const style of [
    'transform: scale(0.9)',
    'translate: 0 80px',
    'rotate: 3deg; position: relative; width: 300px',
  ]) {
    it(`measures a pinned scene as it is laid out, in a parent with ${style}`, async () => {
      const sticky = stackWith(
        'scroll-subject="tall" scroll-range="contain"',
        'position: sticky; top: 0; height: 100vh',
      );
      const section = `<section id="tall" style="height: 2700px">${sticky}</section>`;
      await fixture(`<div>${gap(500)}<div style="${style}">${section}</div>${gap(900)}</div>`);
      // The scene is pinned for 2,000 px of scrolling.
      for (const [top, scrollY] of [
        [1000, 0.5],
        [2300, -0.8],
      ]) {
        scrollTo(0, top);
        await expectPose(document.querySelector('xl-stack'), { scrollY });
      }
    });
  }

  it('follows an item that an endless list has moved to its other end', async () => {
    const view = await inView(`<div style="translate: 0 1000px">${stackWith('')}</div>${gap(2000)}`);
    await expectLevels(view, [750, 0.5], [900, 0]);
  });

  it('has a footer in place at the end while a phone’s toolbar is hidden', async () => {
    // A phone then keeps the smaller height in clientHeight, and scrolls less far than that implies.
    const root = document.documentElement;
    Object.defineProperty(root, 'clientHeight', { value: root.clientHeight - 56, configurable: true });
    try {
      await fixture(`<div>${gap(2000)}${stackWith('scroll-rest="end"')}</div>`);
      await expectLevels(root, [0, 1], [9999, 0]);
    } finally {
      delete root.clientHeight;
    }
  });

  it('moves a zoomed stack’s layer by its own px', async () => {
    const view = await inView(`<div style="zoom: 2">${gap(500) + stackWith('', 'height: 100px') + gap(500)}</div>`);
    const [layer, stack] = ['x-layer', 'xl-stack'].map((tag) => view.querySelector(tag));
    for (const level of [0.5, -0.4]) {
      view.scrollTop = 900 - 300 * level;
      await eventually(() =>
        expect(shiftOf(layer)[1] / stack.getBoundingClientRect().height).to.be.closeTo(level, 0.01),
      );
    }
  });

  it('takes the page for its scroller past a wrapper that hides sideways overflow', async () => {
    const poking = stackWith('', 'height: 200px', 'y-offset="100" offset="0 150"');
    await fixture(`<div>${gap(1000)}<section style="overflow-x: hidden">${poking}</section>${gap(1000)}</div>`);
    for (const level of [0.5, 0.8, -0.2]) {
      scrollTo(0, 750 - 450 * level);
      await expectPose(document.querySelector('xl-stack'), { scrollY: level });
    }
  });

  it('ends at its true place in content that is eased after each scroll', async () => {
    const page = await fixture(`<div style="height: 3000px"><main style="position: fixed; top: 0; width: 400px;
      transition: transform 0.3s 0.3s">${gap(610)}${stackWith('')}</main></div>`);
    const stack = page.querySelector('xl-stack');
    await expectPose(stack, { scrollY: 0.8 });
    scrollTo(0, 450);
    page.firstElementChild.style.transform = 'translateY(-450px)';
    await expectPose(stack, { scrollY: -0.2 });
    await expectShift(stack.firstElementChild, [0, -20]);
  });

  it('notices a move that resizes nothing', async () => {
    const view = await inView(gap(250) + stackWith('') + gap(1000));
    await expectLevels(view, [0, 0.5]);
    await asleep();
    for (const [px, level] of [
      [100, 0],
      [40, -0.2],
    ]) {
      view.firstElementChild.style.height = `${px}px`;
      await expectLevels(view, [0, level]);
    }
  });

  it('enters from the left in right-to-left text', async () => {
    const wide = '<div style="flex: 0 0 1000px"></div>';
    const stack = stackWith('scroll-range="entry"', 'flex: 0 0 200px');
    const view = await inView(wide + stack + wide, 'display: flex; direction: rtl');
    view.scrollLeft = -650;
    await expectPose(view.children[1], { scrollX: -0.5 });
  });
});
