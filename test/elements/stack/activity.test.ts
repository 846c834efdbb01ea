import { expect, fixture } from '@open-wc/testing';
import { emulateReducedMotion, itWithDevtools, mouse } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, framesRequestedDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { eventsOf, expectPose, expectShift, poseAt, shiftOf, square, stackOf } from '../../support/stack.js';

const isMoving = () => eventually(async () => expect(await framesRequestedDuring()).to.be.above(5));

describe('stack at work and at rest', () => {
  it('asks for no frames when left alone, or under a still pointer', async () => {
    const stack = await stackOf('drag-duration="100"');
    await asleep();
    expect(await framesRequestedDuring()).to.equal(0);
    await mouse.move(450, 100);
    await expectPose(stack, { x: 0.5 }, 0);
    await asleep();
  });

  it('shares one animation frame among all stacks', async () => {
    await stackOf('inputs="auto"', '<xl-stack inputs="auto"></xl-stack>'.repeat(5));
    expect(await framesRequestedDuring(() => frames(10))).to.be.within(9, 11);
  });

  it('asks for none off screen, in a hidden tab or while paused', async () => {
    const stack = await stackOf('inputs="auto"');
    const hideTab = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    for (const stop of [(on) => (stack.style.marginTop = on ? '5000px' : ''), hideTab, (on) => (stack.paused = on)]) {
      await isMoving();
      stop(true);
      await asleep();
      stop(false);
    }
    await isMoving();
  });

  it('freezes where it is when paused', async () => {
    const stack = await stackOf('');
    await poseAt(stack, { x: 1 });
    stack.paused = true;
    await frames();
    await poseAt(stack, { x: -1 });
    expectClose(shiftOf(stack.firstElementChild), [100, 0], 0.1);
    stack.paused = false;
    await expectShift(stack.firstElementChild, [-100, 0]);
  });

  it('keeps to max-fps', async () => {
    const stack = await stackOf('max-fps="4"');
    const steps = [];
    stack.addInput({ read: (elapsedMs) => void steps.push(elapsedMs) });
    await eventually(() => expect(steps.length).to.be.above(4));
    // Steps are sums of frame times, none above 100 ms, so this holds at any speed.
    for (const step of steps.slice(1)) expect(step).to.be.within(140, 350);
  });

  it('overshoots with a spring or such an easing, and not when smooth', async () => {
    for (const [curve, overshoots] of [
      ['smooth', false],
      ['spring', true],
      ['ease-out', false],
      ['cubic-bezier(.3, 2, .6, 1)', true],
    ]) {
      const stack = await stackOf(`duration="600" curve="${curve}"`);
      const moves = eventsOf(stack, 'xl-move');
      await poseAt(stack, { x: 0.5 });
      expect(moves.length, curve).to.be.above(3);
      expect([moves.some(({ pose }) => pose.x > 0.52), stack.pose.x], curve).to.deep.equal([overshoots, 0.5]);
      stack.remove();
    }
  });

  it('renders nothing through Lit while it moves', async () => {
    const stack = await stackOf('inputs="auto"');
    let updates = 0;
    for (const element of [stack, stack.firstElementChild]) element.addController({ hostUpdate: () => updates++ });
    await isMoving();
    expect(updates).to.equal(0);
  });

  itWithDevtools('follows reduced motion both ways, unless told to ignore it', async () => {
    const [stack, stubborn] = [await stackOf(''), await stackOf('reduced-motion="ignore"')];
    await poseAt(stack, { x: 1 });
    await emulateReducedMotion(true);
    await expectShift(stack.firstElementChild, [0, 0], 0);
    await poseAt(stubborn, { x: 1 });
    expect(stubborn.pose.x).to.equal(1);
    await emulateReducedMotion(false);
    await expectShift(stack.firstElementChild, [100, 0]);
  });

  it('has no listener for an input that is off', async () => {
    const left = await leftBehindBy(() => stackOf('inputs="none"'));
    expect(left.filter((key) => /^(pointer|touch|device|key|focus|scroll|click)/.test(key))).to.deep.equal([]);
  });

  it('leaves nothing behind after 1,000 attach and detach cycles, some in mid-animation, and still works', async () => {
    const home = await fixture('<div></div>');
    await mouse.move(100, 100);
    home.innerHTML = `<xl-stack inputs="pointer sensors scroll keyboard auto" preset="deep" ask-on-tap broadcast>
      <x-layer cover glare lift="1.1" z-rotation-by-gyro="1" x-rotation="0" y-rotation="0">${square()}</x-layer>
      <div><p-layer>${square()}</p-layer></div>${square()}</xl-stack>`;
    const stack = home.firstElementChild;
    stack.remove();
    await frames(2);
    const left = await leftBehindBy(async () => {
      for (let cycle = 0; cycle < 1000; cycle++) {
        home.append(stack);
        await (cycle % 100 ? stack.updateComplete : frames(4));
        stack.remove();
      }
      await frames(2);
    });
    expect(left).to.deep.equal([]);
    home.append(stack);
    await eventually(() => expect(Math.abs(shiftOf(stack.querySelector('p-layer'))[0])).to.be.above(20));
  });
});
