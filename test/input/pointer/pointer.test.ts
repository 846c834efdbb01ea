import { expect, fixture } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, touch } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { eventsOf, expectPose, expectShift, shiftOf, square, stackOf } from '../../support/stack.js';

describe('pointer', () => {
  afterEach(() => scrollTo(0, 0));

  it('draws layers toward the mouse, and lets go when it leaves', async () => {
    const stack = await stackOf('duration="250" drag-duration="100"');
    const events = eventsOf(stack, 'xl-enter', 'xl-exit', 'xl-settle');
    await mouse.move(450, 100);
    await expectShift(stack.firstElementChild, [50, -50]);
    await asleep();
    await mouse.away();
    await expectShift(stack.firstElementChild, [0, 0], 0);
    await asleep();
    expect(events.map(({ type }) => type)).to.deep.equal(['xl-enter', 'xl-settle', 'xl-exit', 'xl-settle']);
    expect(events[1].pose).to.include({ x: 0.5, y: -0.5, pointerX: 0.5, tiltX: 0 });
  });

  it('shows input in the very next frame', async () => {
    const stack = await stackOf('drag-duration="100"');
    const seen = new Promise((resolve) =>
      stack.addEventListener('pointermove', () =>
        requestAnimationFrame(() => resolve(shiftOf(stack.firstElementChild)[0])),
      ),
    );
    await mouse.move(599, 200);
    expect(await seen).to.be.above(20);
  });

  it('measures from reference-position', async () => {
    const stack = await stackOf('reference-position="0.25 1"');
    await mouse.move(375, 100);
    await expectPose(stack, { x: 0.5, y: -0.75 });
  });

  it('stays where it was left with resets="false"', async () => {
    const stack = await stackOf('resets="false"');
    const exits = eventsOf(stack, 'xl-exit');
    await mouse.move(450, 100);
    await expectPose(stack, { x: 0.5 });
    await mouse.away();
    await eventually(() => expect(exits).to.have.length(1));
    await asleep();
    expectClose(shiftOf(stack.firstElementChild), [50, -50], 0.1);
  });

  it('follows the window, or another element', async () => {
    const stack = await stackOf('pointer-area="window"');
    await mouse.move(0.9 * innerWidth, 0.75 * innerHeight);
    await expectPose(stack, { x: 0.8, y: 0.5 });
    await fixture('<div id="Pad" style="width: 200px; height: 100px"></div>');
    stack.pointerArea = 'Pad';
    await mouse.move(50, 475);
    await expectPose(stack, { x: -0.5, y: 0.5 });
    await mouse.move(100, 100);
    await expectPose(stack, { x: 0, y: 0 });
  });

  it('warns about a pointer-area that is not there, and uses itself', async () => {
    const warnings = await warningsDuring(async () => {
      const stack = await stackOf('pointer-area="nowhere"');
      await mouse.move(450, 200);
      await expectPose(stack, { x: 0.5 });
    });
    expect(warnings).to.deep.equal([
      '<xl-stack> pointer-area="nowhere": no element has that id. Using the stack itself.',
    ]);
  });

  it('is right after the stack has moved or the page has scrolled, with no refresh call', async () => {
    const stack = await stackOf('');
    await mouse.move(450, 200);
    await expectPose(stack, { x: 0.5 });
    stack.style.margin = '0 0 2000px 300px';
    await mouse.move(450, 201);
    await expectPose(stack, { x: -0.5 });
    await asleep();
    scrollTo(0, 99);
    await expectPose(stack, { y: 0.5 });
  });

  it('does not flicker on a tilting card’s edge', async () => {
    const stack = await stackOf(
      '',
      '<x-layer y-rotation="0.6" x-rotation="0.6" style="width: 100%; height: 100%; background: teal"></x-layer>',
    );
    const events = eventsOf(stack, 'xl-enter', 'xl-exit');
    for (const y of [5, 6, 5, 6, 5, 6]) {
      await mouse.move(597, y);
      await frames(2);
    }
    await asleep();
    expect(events.map(({ type }) => type)).to.deep.equal(['xl-enter']);
  });

  it('does not count a layer that sticks out as inside', async () => {
    const stack = await stackOf('', `<x-layer x-offset="300">${square()}</x-layer>`);
    await mouse.move(595, 200);
    await expectPose(stack, { x: 0.983 });
    await mouse.move(650, 200);
    await expectPose(stack, { x: 0 });
  });

  itWithDevtools('follows a pen', async () => {
    const stack = await stackOf('');
    await devtools('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 150, y: 300, pointerType: 'pen' });
    await expectShift(stack.firstElementChild, [-50, 50]);
    await devtools('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 900, y: 600, pointerType: 'pen' });
  });

  itWithDevtools('follows a finger until it lifts', async () => {
    const stack = await stackOf('');
    await touch.start(300, 200);
    // In a gesture that might scroll, Chromium delivers each move only when the next one comes.
    for (const x of [260, 200, 151, 150]) await touch.move(x, 200);
    await expectShift(stack.firstElementChild, [-50, 0]);
    await touch.end();
    await expectShift(stack.firstElementChild, [0, 0]);
  });

  itWithDevtools('lets a swipe scroll the page, unless the author sets touch-action', async () => {
    const stack = await stackOf('');
    stack.style.marginBottom = '2000px';
    const swipe = async () => {
      await touch.start(450, 300);
      for (let y = 280; y >= 100; y -= 20) await touch.move(450, y);
    };
    stack.style.touchAction = 'none';
    await frames(3);
    await swipe();
    await expectPose(stack, { x: 0.5, y: -0.5 });
    await touch.end();
    expect(scrollY).to.equal(0);
    stack.style.touchAction = '';
    await frames(3);
    await swipe();
    await eventually(() => expect(scrollY).to.be.above(100));
    await expectPose(stack, { x: 0.5 });
    await touch.end();
    await expectPose(stack, { x: 0 });
  });
});
