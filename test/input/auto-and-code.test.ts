import { expect } from '@open-wc/testing';
import { mouse } from '../support/browser.js';
import { asleep, eventually, frames, framesRequestedDuring, warningsDuring } from '../support/checks.js';
import { eventsOf, expectPose, expectShift, poseAt, stackOf } from '../support/stack.js';

describe('auto input', () => {
  it('sweeps out to its amplitude on both sides, unblunted by smoothing', async () => {
    const stack = await stackOf('inputs="auto" auto-amplitude="0.5" duration="5s"');
    const moves = eventsOf(stack, 'xl-move');
    const xs = () => moves.map(({ pose }) => pose.x);
    await eventually(() => expect(Math.min(Math.max(...xs()), -Math.min(...xs()))).to.be.within(0.45, 0.5));
    expect(moves.every(({ pose }) => pose.y === 0)).to.equal(true);
  });

  it('gives way to the pointer by degrees, sleeps meanwhile, and takes over again', async () => {
    const stack = await stackOf('inputs="auto pointer" auto-path="circle" auto-period="20s"');
    await eventually(() => expect(Math.hypot(stack.pose.x, stack.pose.y)).to.be.above(0.99));
    const moves = eventsOf(stack, 'xl-move');
    await mouse.move(300, 200);
    await asleep();
    expect(stack.pose).to.include({ x: 0, y: 0 });
    expect(moves.filter(({ pose }) => Math.abs(Math.hypot(pose.x, pose.y) - 0.5) < 0.45).length).to.be.above(0);
    await mouse.away();
    await eventually(() => expect(Math.hypot(stack.pose.x, stack.pose.y)).to.be.above(0.9));
  });
});

describe('code input', () => {
  it('adds setPose to the pointer, clamps the sum, and releases on null', async () => {
    const stack = await stackOf('');
    stack.setPose({ x: 0.75, y: 0.25 });
    await mouse.move(450, 100);
    await expectShift(stack.firstElementChild, [100, -25]);
    stack.setPose(null);
    await expectShift(stack.firstElementChild, [50, -50]);
  });

  it('refuses a pose that is not numbers', async () => {
    const stack = await stackOf('');
    await poseAt(stack, { x: 0.5 });
    const warnings = await warningsDuring(async () => {
      for (const pose of [{ x: NaN }, { x: 'red' }, 3]) await poseAt(stack, pose);
    });
    expect(warnings).to.have.length(1);
    expect(stack.pose.x).to.equal(0.5);
  });

  it('connects an added source only while it is wanted, and reads it when woken', async () => {
    const stack = await stackOf('inputs="none"');
    const log = [];
    let wake;
    let reading = null;
    const remove = stack.addInput({
      connect(wakeStack) {
        wake = wakeStack;
        log.push('connect');
        return () => log.push('stop');
      },
      read: () => reading,
    });
    await asleep();
    reading = { x: -0.5, y: NaN, nonsense: 1 };
    wake();
    await expectShift(stack.firstElementChild, [-50, 0]);
    stack.hidden = true;
    await eventually(() => expect(log).to.deep.equal(['connect', 'stop']));
    expect(await framesRequestedDuring(wake)).to.equal(0);
    stack.hidden = false;
    await eventually(() => expect(log).to.have.length(3));
    remove();
    expect(log).to.deep.equal(['connect', 'stop', 'connect', 'stop']);
    await expectPose(stack, { x: 0 });
  });

  it('polls a source that has no connect', async () => {
    const stack = await stackOf('');
    const pad = { y: 0 };
    stack.addInput({ read: () => pad });
    await frames(10);
    pad.y = 1;
    await expectPose(stack, { y: 1 });
  });

  it('drops a source that throws, with one warning, and goes on', async () => {
    const stack = await stackOf('');
    const warnings = await warningsDuring(async () => {
      stack.addInput({ read: () => expect.fail('unplugged') });
      await poseAt(stack, { x: 1 });
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('unplugged');
    expect(stack.pose.x).to.equal(1);
  });
});
