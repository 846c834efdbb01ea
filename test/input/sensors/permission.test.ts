import { expect, fixture } from '@open-wc/testing';
import { mouse } from '../../support/browser.js';
import { eventually } from '../../support/checks.js';
import { move, orient, useStandInPhone } from '../../support/sensors.js';
import { eventsOf, expectPose, stackOf } from '../../support/stack.js';

const expectState = (stack, state) => eventually(() => expect(stack.sensorState).to.equal(state));

describe('sensor state', () => {
  useStandInPhone();

  it('is active only after a finite reading, and zero is one', async () => {
    const stack = await stackOf('');
    const events = eventsOf(stack, 'xl-sensor-state');
    expect(stack.sensorState).to.equal('waiting');
    orient(null, null, null);
    move({ rate: [null, null, null], total: [null, null, null] });
    orient(0, 0, 0);
    stack.inputs = 'pointer';
    await eventually(() => expect(events.map(({ state }) => state)).to.deep.equal(['unavailable', 'active', 'off']));
    expect(await stack.requestSensors()).to.equal('off');
  });

  it('is unavailable where there is no such API, and the pointer works', async () => {
    window.DeviceOrientationEvent = window.DeviceMotionEvent = undefined;
    const stack = await stackOf('');
    expect(await stack.requestSensors()).to.equal('unavailable');
    await mouse.move(450, 200);
    await expectPose(stack, { x: 0.5 });
  });
});

describe('sensor permission, as iOS asks for it', () => {
  let answer;
  let prompts;
  useStandInPhone({
    async requestPermission() {
      if (window.event?.type !== 'click') throw new DOMException('Needs a gesture', 'NotAllowedError');
      prompts++;
      return answer;
    },
  });
  beforeEach(() => ([answer, prompts] = ['granted', 0]));

  async function requestInClick(stack) {
    const button = await fixture('<button style="position: fixed; left: 700px; top: 0">Ask</button>');
    const asked = new Promise((resolve) => (button.onclick = () => resolve({ state: stack.requestSensors() })));
    await mouse.click(button);
    return asked;
  }

  it('needs a gesture; the pointer works meanwhile; one click starts every stack', async () => {
    const stacks = [await stackOf('autocompensates="no"'), await stackOf('autocompensates="no"')];
    await expectState(stacks[1], 'needs-gesture');
    await mouse.move(450, 200);
    await expectPose(stacks[0], { x: 0.5 });
    expect(prompts).to.equal(0);

    const { state } = await requestInClick(stacks[0]);
    await expectState(stacks[1], 'waiting');
    orient(0, 45, 0);
    expect(await state).to.equal('active');
    orient(0, 60, 0);
    for (const stack of stacks) await expectPose(stack, { y: 0.5 });
  });

  it('says denied when refused', async () => {
    answer = 'denied';
    const stack = await stackOf('');
    expect(await (await requestInClick(stack)).state).to.equal('denied');
  });

  it('does not reject when asked outside a gesture', async () => {
    expect(await (await stackOf('')).requestSensors()).to.equal('needs-gesture');
  });

  it('asks on a tap only with ask-on-tap', async () => {
    const stack = await stackOf('');
    await expectState(stack, 'needs-gesture');
    await mouse.click(stack);
    expect(prompts).to.equal(0);
    stack.askOnTap = true;
    await mouse.click(stack);
    await expectState(stack, 'waiting');
  });
});

describe('sensor permission for one sensor alone', () => {
  useStandInPhone();

  /** A refusal is known without asking. A grant needs a click. */
  const askingFor = (answer) => ({
    async requestPermission() {
      if (answer === 'granted' && window.event?.type !== 'click') throw new DOMException('', 'NotAllowedError');
      return answer;
    },
  });

  async function tappedStack(orientation, motion) {
    window.DeviceOrientationEvent = orientation && askingFor(orientation);
    window.DeviceMotionEvent = motion && askingFor(motion);
    const stack = await stackOf('ask-on-tap inputs="sensors" autocompensates="no"');
    await expectState(stack, 'needs-gesture');
    await mouse.click(stack);
    await expectState(stack, 'waiting');
    return stack;
  }

  for (const orientation of ['denied', undefined]) {
    it(`asks for motion, and tilts by gravity, when orientation is ${orientation ?? 'missing'}`, async () => {
      const stack = await tappedStack(orientation, 'granted');
      await eventually(() => {
        move({ total: [0, 0, -9.8] });
        expect(stack.sensorState).to.equal('active');
      });
      move({ total: [0, -9.8 * Math.sin(Math.PI / 12), -9.8 * Math.cos(Math.PI / 12)] });
      await expectPose(stack, { tiltY: 0.5 });
    });
  }

  it('asks for orientation, and tilts, when motion is denied', async () => {
    const stack = await tappedStack('granted', 'denied');
    orient(0, 45, 0);
    orient(0, 60, 0);
    await expectPose(stack, { tiltY: 0.5 });
  });
});

describe('sensor permission, when a stack starts just after a click', () => {
  useStandInPhone();

  async function startDuringActivation(answer) {
    const activation = { isActive: true };
    Object.defineProperty(navigator, 'userActivation', { value: activation, configurable: true });
    const checks = [];
    window.DeviceOrientationEvent = { requestPermission: async () => checks.push(activation.isActive) && answer };
    const stack = await stackOf('');
    const events = eventsOf(stack, 'xl-sensor-state');
    // Motion is listened for only once orientation has been silent for too long.
    await eventually(() => {
      let isHeard = false;
      const event = new Event('devicemotion');
      dispatchEvent(Object.defineProperty(event, 'rotationRate', { get: () => void (isHeard = true) }));
      expect(isHeard).to.equal(true);
    });
    expect(stack.sensorState).to.equal('waiting');
    activation.isActive = false;
    await eventually(() => expect(checks).to.deep.equal([false]));
    return { stack, events };
  }

  it('does not take silence for the need of a gesture', async () => {
    const { stack, events } = await startDuringActivation('granted');
    expect([stack.sensorState, events]).to.deep.equal(['waiting', []]);
  });

  it('finds that a gesture is needed once the click no longer counts', async () => {
    await expectState((await startDuringActivation('prompt')).stack, 'needs-gesture');
  });
});

describe('sensor permission that is slow to be checked', () => {
  useStandInPhone();

  it('is not taken for one that needs a gesture', async () => {
    // With a click still counting, there would be no silent check.
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: false }, configurable: true });
    window.DeviceOrientationEvent = { requestPermission: () => new Promise(() => {}) };
    const stack = await stackOf('').finally(() => delete navigator.userActivation);
    const events = eventsOf(stack, 'xl-sensor-state');
    // Motion is heard only once orientation has been silent for too long.
    await eventually(() => {
      move({ total: [0, 0, 9.8] });
      expect(events.map(({ state }) => state)).to.deep.equal(['active']);
    });
  });
});
