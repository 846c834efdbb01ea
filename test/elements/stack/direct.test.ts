import { expect, fixture } from '@open-wc/testing';
import '../../../src/extrude.js';
import { itIf, mouse } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, framesRequestedDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { eventsOf, expectPose, expectShift, poseAt, shiftOf, square, stackOf } from '../../support/stack.js';

const itWithTimelines = itIf(window.ScrollTimeline, 'scroll timelines');
const isInLoop = () => eventually(async () => expect(await framesRequestedDuring()).to.be.above(5));

/** Waits until the layer has been seen in two places with no frame asked for, and `pose` has agreed with both. */
async function expectPlayedByBrowser(stack, layer = stack.firstElementChild) {
  await eventually(async () => {
    const seen = [];
    const requested = await framesRequestedDuring(async () => {
      for (let look = 0; look < 2; look++) await frames(3).then(() => seen.push([shiftOf(layer), stack.pose]));
    });
    expect(requested).to.equal(0);
    expect(seen[0][0]).to.not.deep.equal(seen[1][0]);
    for (const [shift, { x, y }] of seen) expectClose(shift, [100 * x, 100 * y], 1);
  });
}

describe('direct', () => {
  it('writes no custom property, and gives back the author’s inline style at rest', async () => {
    const stack = await stackOf(
      'direct',
      `<x-layer drive="opacity: x * -0.5" style="opacity: 0.9">${square()}</x-layer>`,
    );
    const layer = stack.firstElementChild;
    await poseAt(stack, { x: 1 });
    expect([layer.style.getPropertyValue('--xl-x'), getComputedStyle(layer).opacity]).to.deep.equal(['', '0.5']);
    await poseAt(stack, null);
    expect(layer.style.cssText).to.equal('opacity: 0.9;');
  });

  it('can be switched in mid-pose, and outlasts a rewritten style', async () => {
    const stack = await stackOf('');
    const layer = stack.firstElementChild;
    await poseAt(stack, { x: 0.5 });
    for (const change of [
      () => (stack.direct = true),
      () => (layer.style.cssText = ''),
      () => (stack.direct = false),
    ]) {
      change();
      await frames();
      expectClose(shiftOf(layer), [50, 0], 0.1);
    }
    await poseAt(stack, { x: -1 });
    expectClose(shiftOf(layer), [-100, 0], 0.1);
  });

  for (const path of ['sweep', 'circle', 'drift']) {
    it(`lets the browser play a ${path}, with no xl-move`, async () => {
      const stack = await stackOf(`direct inputs="auto pointer" auto-path="${path}" response="decelerate"`);
      await expectPlayedByBrowser(stack);
      const moves = eventsOf(stack, 'xl-move');
      await frames(5);
      expect(moves).to.deep.equal([]);
    });
  }

  it('goes on drifting from one stretch to the next', async () => {
    const stack = await stackOf('direct inputs="auto" auto-path="drift" auto-period="40"');
    const played = new Set();
    await eventually(() => {
      for (const animation of stack.firstElementChild.getAnimations()) played.add(animation);
      expect(played.size).to.be.above(2);
    });
  });

  it('plays a preset’s plain children', async () => {
    const stack = await stackOf('direct inputs="auto" preset="layered" offset-base="100"', square());
    await expectPlayedByBrowser(stack);
  });

  it('gives way to the pointer without a jump, and takes over again', async () => {
    const stack = await stackOf(
      'direct inputs="auto pointer" auto-path="circle" auto-period="600s" drag-duration="500"',
    );
    const layer = stack.firstElementChild;
    await expectPlayedByBrowser(stack);
    const shifts = [];
    stack.addEventListener('xl-enter', () => shifts.push(shiftOf(layer), [100 * stack.pose.x, 100 * stack.pose.y]));
    const before = shiftOf(layer);
    await mouse.move(450, 300);
    await expectShift(layer, [50, 50]);
    for (const shift of shifts) expectClose(shift, before, 8);
    expect(shifts).to.have.length(2);
    await mouse.away();
    await expectPlayedByBrowser(stack);
  });

  it('freezes where the animation had it when paused, and leaves nothing behind', async () => {
    const stack = await stackOf('direct inputs="none" auto-path="drift"');
    const left = await leftBehindBy(async () => {
      stack.inputs = 'auto';
      const layer = stack.firstElementChild;
      await expectPlayedByBrowser(stack);
      const shift = shiftOf(layer);
      stack.paused = true;
      await frames(5);
      expectClose(shiftOf(layer), shift, 1);
      stack.paused = false;
      await expectPlayedByBrowser(stack);
      stack.remove();
      await frames(2);
      expect(layer.getAnimations()).to.deep.equal([]);
    });
    expect(left).to.deep.equal([]);
  });

  it('keeps the loop for what needs every frame', async () => {
    const stack = await stackOf('direct inputs="auto"');
    for (const need of [
      () => stack.addInput({ read: () => null }),
      () => (stack.toggleAttribute('broadcast'), () => stack.toggleAttribute('broadcast')),
      () => (
        stack.insertAdjacentHTML('beforeend', '<xl-extrude tilt="9deg">Solid</xl-extrude>'),
        () => stack.lastChild.remove()
      ),
    ]) {
      await expectPlayedByBrowser(stack);
      const undo = need();
      await isInLoop();
      undo();
    }
  });

  it('keeps the loop under a theme that forbids transforms', async () => {
    await fixture('<style>x-layer { transform: none !important }</style>');
    const stack = await stackOf('direct inputs="auto"');
    await isInLoop();
    await eventually(() => expect(Math.abs(shiftOf(stack.firstElementChild)[0])).to.be.above(30));
  });

  itWithTimelines('follows the scroll with no frame callback, and adds the pointer to it', async () => {
    await mouse.away();
    const view = await fixture(`<div style="width: 400px; height: 400px; overflow: auto; scrollbar-width: none">
      <xl-stack direct inputs="scroll pointer" duration="0" drag-duration="0" style="height: 200px; margin: 250px 0 1000px">
      <x-layer x-offset="100" y-offset="100">${square(20)}</x-layer></xl-stack></div>`);
    const stack = view.firstElementChild;
    await expectShift(stack.firstElementChild, [0, 50]);
    await asleep();
    const requested = await framesRequestedDuring(async () => {
      for (const level of [0.3, -0.2, 0]) {
        view.scrollTop = 150 - 300 * level;
        await expectShift(stack.firstElementChild, [0, 100 * level]);
        await expectPose(stack, { y: level, scrollY: level });
      }
    });
    expect(requested).to.equal(0);
    // It is in place at the very moment of handing over, too.
    view.scrollTop = 120;
    await poseAt(stack, { x: 1 });
    const shiftsAtSettle = [];
    stack.addEventListener('xl-settle', () => shiftsAtSettle.push(shiftOf(stack.firstElementChild)), { once: true });
    await poseAt(stack, null);
    expectClose(shiftsAtSettle.flat(), [0, 10], 0.1);
    view.scrollTop = 150;
    await mouse.move(300, 250);
    await expectShift(stack.firstElementChild, [50, 50]);
    await mouse.away();
    await expectShift(stack.firstElementChild, [0, 0]);
  });
});
