import { expect } from '@open-wc/testing';
import { mouse } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, framesRequestedDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { move, orient, rotateScreen, useStandInPhone } from '../../support/sensors.js';
import { cornersOf, eventsOf, expectPose, expectShift, markedSquare, square, stackOf } from '../../support/stack.js';

const G = 9.80665;
const gravityAt = (degrees, sign = 1) =>
  [0, Math.sin, Math.cos].map((f) => f && sign * G * f((degrees * Math.PI) / 180));
const HELD = 'autocompensates="false"';

describe('tilt', () => {
  useStandInPhone();

  for (const [neutral, now, angle, tiltX, tiltY] of [
    [[0, 45, 0], [0, 45, 10], 0, 0.333, 0],
    [[0, 45, 0], [0, 60, 0], 0, 0, 0.5],
    [[0, 45, 0], [0, 60, 0], 90, 0.5, 0],
    [[0, 45, 0], [0, 60, 0], 180, 0, -0.5],
    [[0, 45, 0], [0, 60, 0], -90, -0.5, 0],
    [[0, 89, 0], [63.4, 87.8, -63.4], 0, 0, 0],
    [[0, 0, -88], [180, -180, 88], 0, -0.133, 0],
    [[0, 178, 0], [0, -178, 0], 0, 0, 0.133],
  ]) {
    it(`slides layers downhill from ${neutral} to ${now}, at screen angle ${angle}`, async () => {
      // The stack is wider than it is tall, as a frame on a portrait phone may be.
      const stack = await stackOf(HELD);
      rotateScreen(angle);
      orient(...neutral);
      orient(...now);
      await frames(2);
      await expectShift(stack.firstElementChild, [100 * tiltX, 100 * tiltY], 0.3);
    });
  }

  for (const [attributes, xLayer, pLayer] of [
    ['', [50, 50], [50, 0]],
    ['shares-pointer="false"', [0, 50], [50, 0]],
    ['shares-sensors', [50, 50], [50, 50]],
    ['shares-pointer="false" shares-sensors', [0, 50], [50, 50]],
  ]) {
    it(`shares the pointer and tilt out with ${attributes || 'the defaults'}`, async () => {
      const layers = ['x-layer', 'p-layer'].map((tag) => `<${tag} x-offset="100" y-offset="100">${square()}</${tag}>`);
      const stack = await stackOf(`${HELD} ${attributes}`, layers.join(''));
      orient(0, 45, 0);
      orient(0, 60, 0);
      await mouse.move(450, 200);
      await expectPose(stack, { pointerX: 0.5, tiltY: 0.5 });
      await expectShift(stack.children[0], xLayer);
      await expectShift(stack.children[1], pLayer);
    });
  }

  it('follows tilt-range and scalar, and clamps', async () => {
    const stack = await stackOf(`${HELD} tilt-range="20deg" scalar="-1 4 1"`);
    orient(0, 0, 0);
    orient(0, 0, 10);
    await expectPose(stack, { tiltX: -0.5 });
    orient(350, 10, 0);
    await expectPose(stack, { tiltY: 1, y: 1, tiltZ: 0.5 });
  });

  for (const [compensation, tiltX, tiltY] of [
    ['flat', 0, 0.5],
    ['upright', 0, -1],
    ['30deg 0', 0, -0.5],
  ]) {
    it(`takes compensation="${compensation}" for neutral, whichever way the visitor faces`, async () => {
      const stack = await stackOf(`${HELD} compensation="${compensation}"`);
      orient(200, 15, 0);
      await expectPose(stack, { tiltX, tiltY });
    });
  }

  it('takes upright to mean the screen, in landscape too', async () => {
    const stack = await stackOf(`${HELD} compensation="upright"`);
    rotateScreen(90);
    orient(90, 0, -75);
    await expectPose(stack, { tiltX: 0, tiltY: 0.5 });
  });

  it('starts afresh when the screen rotates, and on recenter()', async () => {
    const stack = await stackOf(HELD);
    const events = eventsOf(stack, 'xl-compensate');
    orient(0, 45, 0);
    orient(0, 60, 0);
    await expectPose(stack, { y: 0.5 });
    stack.recenter();
    await expectPose(stack, { y: 0 });
    expect(events).to.have.length(1);
    orient(90, 0, -60);
    await expectPose(stack, { tiltZ: -1 });
    rotateScreen(90);
    await expectPose(stack, { x: 0, y: 0, tiltZ: 0 });
  });

  it('re-centres a pose held steady, through a hand’s tremor, taking normalization-duration', async () => {
    const stack = await stackOf('normalization-delay="200" normalization-duration="1000"');
    const events = eventsOf(stack, 'xl-compensate', 'xl-move');
    orient(0, 45, 0);
    let tremor = 1;
    await eventually(() => {
      orient(0, 60 + (tremor *= -1), 0);
      expect(events.map(({ type }) => type)).to.include('xl-compensate');
    });
    await expectPose(stack, { y: 0 }, 0);
    // A step is 100 ms at most, so a fade of 1000 ms passes through several poses on any machine.
    const fade = events.slice(events.findIndex(({ type }) => type === 'xl-compensate')).map(({ pose }) => pose.y);
    expect(fade.filter((y) => y > 0.05 && y < 0.4).length).to.be.above(3);
  });

  it('does not re-centre a phone that keeps turning, or with autocompensates off', async () => {
    const stacks = [
      await stackOf('normalization-delay="0" sensitivity="1" autocompensates="off"'),
      await stackOf('normalization-delay="60s"'),
    ];
    const events = eventsOf(document, 'xl-compensate');
    for (let beta = 45; beta <= 60; beta += 5) {
      orient(0, beta, 0);
      await frames(3);
    }
    for (const stack of stacks) await expectPose(stack, { y: 0.5 });
    expect(events).to.have.length(0);
  });

  it('lets neither noise nor nulls move a hovered layer or ask for a frame', async () => {
    const stack = await stackOf('');
    orient(10, 45, 0);
    await mouse.move(450, 200);
    await expectPose(stack, { x: 0.5 });
    await asleep();
    const requested = await framesRequestedDuring(async () => {
      for (let step = 0; step < 30; step++) {
        orient(10 + 0.3 * Math.sin(step), 45 + 0.3 * Math.cos(3 * step), 0.3 * Math.sin(7 * step));
        orient(null, null, null);
        orient(NaN, NaN, Infinity);
        await frames();
      }
    });
    expect(requested).to.equal(0);
    expect(stack.pose).to.include({ x: 0.5, y: 0 });
  });

  for (const [platform, sign] of [
    ['Android', 1],
    ['iOS', -1],
  ]) {
    it(`falls back on gravity, signed as on ${platform}`, async () => {
      const stacks = [await stackOf(HELD), await stackOf(`${HELD} compensation="upright"`)];
      orient(null, null, null);
      move({ total: gravityAt(30, sign) });
      move({ total: gravityAt(45, sign) });
      await expectPose(stacks[0], { x: 0, y: 0.5 });
      await expectPose(stacks[1], { x: 0, y: -0.5 });
    });

    it(`reads shaking, signed as on ${platform}`, async () => {
      const stack = await stackOf(
        HELD,
        `<p-layer drive="translate-x: shake-x * 100; translate-y: shake-y * 100">${square()}</p-layer>`,
      );
      orient(0, 0, 0);
      move({ push: [0.5, 0.25, 0.1].map((g) => sign * g * G), total: [0.5, 0.25, 1.1].map((g) => sign * g * G) });
      await expectShift(stack.firstElementChild, [50, -25]);
      await expectPose(stack, { shakeZ: 0.1, tiltX: 0 });
    });
  }

  for (const [grip, beta, neutral, turned] of [
    ['upright', 90, [0, 90, 0], [20, 90, 0]],
    // Gravity alone takes this grip for its opposite.
    ['overhead, with no heading', 180, [null, 180, 0], [null, 180, 20]],
  ]) {
    for (const first of ['devicemotion', 'deviceorientation']) {
      it(`reads a turn of 20° from ${grip} on iOS, when ${first} comes first`, async () => {
        const stack = await stackOf(HELD, `<x-layer z-rotation-by-gyro="1">${square()}</x-layer>`);
        if (first === 'deviceorientation') orient(...neutral);
        move({ total: gravityAt(beta, -1) });
        orient(...neutral);
        orient(...turned);
        move({ total: gravityAt(beta, -1) });
        await expectPose(stack, { tiltX: 0.667, tiltY: 0 }, 0.01);
      });
    }
  }

  it('falls back on gravity when orientation is silent', async () => {
    const stack = await stackOf(`${HELD} compensation="flat"`);
    await eventually(() => {
      move({ total: gravityAt(15) });
      expect(stack.pose.y).to.be.closeTo(0.5, 0.005);
    });
  });

  it('reads all three gyroscope axes, in screen directions', async () => {
    const stack = await stackOf(HELD, `<x-layer z-rotation-by-gyro="180deg">${markedSquare()}</x-layer>`);
    move({ rate: [9, 18, -45] });
    await expectPose(stack, { gyroX: 0.2, gyroY: 0.1, gyroZ: 0.5 });
    expectClose(cornersOf(stack), [100, -100, 100, 100, -100, 100, -100, -100], 0.1);
    rotateScreen(90);
    move({ rate: [9, 18, 0] });
    await expectPose(stack, { gyroX: 0.1, gyroY: -0.2, gyroZ: 0 });
    move({ rate: [0.4, -0.3, 0.2] });
    await asleep();
    expect(await framesRequestedDuring(() => move({ rate: [-0.2, 0.5, 0.1] }))).to.equal(0);
  });

  it('has one listener for the whole page, and hears motion only while a layer needs it', async () => {
    const sensorListeners = async (action) =>
      (await leftBehindBy(action)).filter((key) => key.startsWith('device')).map((key) => key.split(' ')[0]);
    let layer;
    expect(await sensorListeners(() => stackOf('inputs="pointer"'))).to.deep.equal([]);
    expect(
      await sensorListeners(async () => {
        await stackOf('', '<xl-stack></xl-stack>'.repeat(5));
        orient(0, 0, 0);
        layer = (await stackOf('style="position: fixed; inset: 0"')).firstElementChild;
        layer.drive = 'scale: gyro-x * 1';
        await frames();
        layer.drive = '';
        await frames();
      }),
    ).to.deep.equal(['deviceorientation']);
    expect(await sensorListeners(() => ((layer.zRotationByGyro = 1), frames()))).to.deep.equal(['devicemotion']);
  });
});
