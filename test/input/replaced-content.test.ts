import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, press, touch } from '../support/browser.js';
import { asleep, eventually, frames } from '../support/checks.js';
import { leftBehindBy } from '../support/leaks.js';
import { eventsOf, expectPose, square, stackOf } from '../support/stack.js';

const FILLING = '<div style="width: 600px; height: 400px"></div>';

describe('content replaced under a pointer', () => {
  afterEach(() => scrollTo(0, 0));

  it('lets go when the mouse next moves outside', async () => {
    const stack = await stackOf('', FILLING);
    const exits = eventsOf(stack, 'xl-exit');
    await mouse.move(450, 200);
    await expectPose(stack, { x: 0.5 });
    // Replaced as the mouse is on its way out, before the browser can find what is under it now.
    stack.firstChild.addEventListener('pointerout', () => (stack.innerHTML = FILLING));
    await mouse.away();
    await expectPose(stack, { x: 0 });
    expect(exits).to.have.length(1);
  });

  it('lets go when the element under the mouse is gone by the time it moves', async () => {
    const stack = await stackOf('', FILLING);
    await mouse.move(450, 200);
    await expectPose(stack, { x: 0.5 });
    stack.replaceChildren();
    await mouse.away();
    await expectPose(stack, { x: 0 });
  });

  itWithDevtools('follows the finger on, while the page scrolls, and rests when it lifts', async () => {
    const stack = await stackOf('', FILLING);
    stack.style.marginBottom = '2000px';
    await frames(3);
    const left = await leftBehindBy(async () => {
      await touch.start(555, 300);
      await expectPose(stack, { x: 0.85 });
      stack.innerHTML = FILLING;
      for (let y = 280; y >= 200; y -= 20) await touch.move(555, y);
      await eventually(() => expect(scrollY).to.be.above(20));
      for (const x of [500, 451, 450]) await touch.move(x, 200);
      await expectPose(stack, { x: 0.5 }).finally(touch.end);
      await expectPose(stack, { x: 0, y: 0 });
      await asleep();
    });
    expect(left.filter((key) => key.includes('listener'))).to.deep.equal([]);
  });

  itWithDevtools('stays with the first of two fingers, and then goes to the second', async () => {
    const stack = await stackOf('', `<div style="display: flex">${square(300)}${square(300)}</div>`);
    stack.style.touchAction = 'none';
    await frames(3);
    const first = { id: 0, x: 150, y: 200 };
    const second = { id: 1, x: 450, y: 200 };
    const send = (type, ...touchPoints) => devtools('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', first);
    await send('touchStart', first, second);
    await asleep();
    await expectPose(stack, { x: -0.5 });
    await send('touchEnd', first);
    await expectPose(stack, { x: 0.5 }).finally(touch.end);
    await expectPose(stack, { x: 0 });
  });
});

describe('focus taken away with no event', () => {
  const link = '<a href="#" tabindex="0">Go</a>';
  for (const [title, content, takeAway] of [
    ['removed', link, (element) => element.remove()],
    ['moved', link, (element) => element.parentNode.append(element)],
    ['hidden by a style', link, (element) => (element.style.display = 'none')],
    ['made inert', link, (element) => (element.parentNode.inert = true)],
    ['disabled', '<button>Go</button>', (element) => (element.disabled = true)],
  ]) {
    it(`lowers a lifted layer and ends the lean when its holder is ${title}`, async () => {
      const corner = `<p style="position: absolute; right: 0; top: 0; margin: 0">${content}</p>`;
      const stack = await stackOf('inputs="keyboard"', `<x-layer lift="1.5">${square()}</x-layer>${corner}`);
      const widthOfLayer = () => stack.firstChild.getBoundingClientRect().width;
      stack.focus();
      await press('Tab');
      await expectPose(stack, { x: 0.95 }, 0.05);
      await eventually(() => expect(widthOfLayer()).to.be.closeTo(300, 0.5));
      await asleep();
      takeAway(stack.lastChild.firstChild);
      await expectPose(stack, { x: 0, y: 0 });
      await eventually(() => expect(widthOfLayer()).to.be.closeTo(200, 0.5));
    });
  }
});
