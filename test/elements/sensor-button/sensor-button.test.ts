import { expect, fixture } from '@open-wc/testing';
import '../../../src/sensor-button.js';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { emulateReducedMotion, itWithDevtools, mouse, press } from '../../support/browser.js';
import { eventually, expectAccessible, frames } from '../../support/checks.js';
import { orient, useStandInPhone } from '../../support/sensors.js';
import { expectPose, expectShift, poseAt, stackOf } from '../../support/stack.js';

const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const settled = (element) =>
  eventually(() => {
    expect(partOf(element, 'button').getAnimations()).to.have.length(0);
    return partOf(element, 'button');
  });

function forgetChoice() {
  localStorage.clear();
  motionPreference().choose(undefined);
}

describe('<xl-sensor-button> where sensors need a gesture', () => {
  let answer;
  useStandInPhone({
    async requestPermission() {
      if (window.event?.type !== 'click' && !navigator.userActivation?.isActive)
        throw new DOMException('', 'NotAllowedError');
      return answer;
    },
  });
  beforeEach(() => (answer = 'prompt'));
  afterEach(forgetChoice);

  it('animates in, asks when clicked, and animates out', async () => {
    const element = await fixture('<xl-sensor-button>Tilt to look round</xl-sensor-button>');
    expect(element.offsetHeight).to.equal(0);
    const faded = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (keyframes, options) {
      faded.push(keyframes.findIndex(({ opacity }) => opacity === 0));
      return animate.call(this, keyframes, options);
    };
    const stack = await stackOf('autocompensates="false"');
    await eventually(() => expect(faded).to.deep.equal([0]));
    const button = await settled(element);
    expect(button.offsetHeight).to.be.at.least(44);
    await expectAccessible(element);

    answer = 'granted';
    await mouse.click(button);
    await eventually(() => expect([faded, element.offsetHeight, button.isConnected]).to.deep.equal([[0, 1], 0, false]));
    Element.prototype.animate = animate;
    orient(0, 45, 0);
    orient(0, 60, 0);
    await expectPose(stack, { y: 0.5 });
  });

  it('says why when refused, in the author’s words if there are any', async () => {
    const element = await fixture('<xl-sensor-button></xl-sensor-button>');
    await stackOf('');
    (await settled(element)).focus();
    answer = 'denied';
    await press('Enter');
    await eventually(() =>
      expect(element.shadowRoot.querySelector('[role=status]').textContent).to.include('was refused'),
    );
    await eventually(() => expect(partOf(element, 'button')).to.equal(null));
    await expectAccessible(element);
    element.innerHTML = '<i slot="denied">Abgelehnt</i>';
    expect(element.firstElementChild.offsetWidth).to.be.above(0);
  });

  it('appears where only motion can be had', async () => {
    window.DeviceOrientationEvent = { requestPermission: async () => 'denied' };
    const element = await fixture('<xl-sensor-button></xl-sensor-button>');
    const stack = await stackOf('');
    const button = await settled(element);
    answer = 'granted';
    await mouse.click(button);
    await eventually(() => expect([stack.sensorState, element.offsetHeight]).to.deep.equal(['waiting', 0]));
  });

  const askButtonOf = (element) => element.shadowRoot.querySelector('[part~=ask]');

  it('as a toggle, turns motion off at the first click, before tilt is allowed', async () => {
    const element = await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    const stack = await stackOf('');
    await poseAt(stack, { x: 1 });
    await eventually(() => expect(stack.sensorState).to.equal('needs-gesture'));
    answer = 'granted';
    await mouse.click(await settled(element));
    await expectShift(stack.firstElementChild, [0, 0]);
    await eventually(() => expect(askButtonOf(element)).to.equal(null));
    expect([localStorage.getItem('xl-stack.motion'), stack.sensorState]).to.deep.equal(['off', 'needs-gesture']);
  });

  it('as a toggle, asks with a second button, and is a switch throughout', async () => {
    const element = await fixture('<xl-sensor-button toggle>Bewegung<b slot="ask">Neigen</b></xl-sensor-button>');
    await stackOf('');
    await eventually(() => expect(askButtonOf(element).getAnimations()).to.have.length(0));
    expect(element.lastChild.offsetWidth).to.be.above(0);
    await expectAccessible(element);
    answer = 'granted';
    await mouse.click(askButtonOf(element));
    await eventually(() => expect(askButtonOf(element)).to.equal(null));
    expect(partOf(element, 'button').getAttribute('aria-checked')).to.equal('true');
  });
});

describe('<xl-sensor-button toggle>', () => {
  useStandInPhone();
  afterEach(forgetChoice);

  it('stops and starts every stack, even one that ignores reduced motion, and remembers', async () => {
    const element = await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    const stack = await stackOf('reduced-motion="ignore"');
    await poseAt(stack, { x: 1 });
    const button = await settled(element);
    await expectAccessible(element);
    await mouse.click(button);
    await expectShift(stack.firstElementChild, [0, 0]);
    expect(button.getAttribute('aria-checked')).to.equal('false');

    // As on the next page load.
    motionPreference().choose(undefined);
    await expectShift(stack.firstElementChild, [100, 0]);
    await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    await expectShift(stack.firstElementChild, [0, 0]);

    await mouse.click(button);
    await expectShift(stack.firstElementChild, [100, 0]);
  });

  it('keeps its button and its looks when moved, to another document and back, and when cloned', async () => {
    const element = await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    const home = element.parentNode;
    const frame = await fixture('<iframe></iframe>');
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<!doctype html>' }));
    async function expectWorking(each) {
      await frames(3);
      const button = await settled(each);
      expect(button.offsetHeight).to.equal(44);
      const wasOn = button.getAttribute('aria-checked') === 'true';
      each.focus();
      await press('Enter');
      await eventually(() => expect(button.getAttribute('aria-checked')).to.equal(`${!wasOn}`));
    }
    await settled(element);
    for (const parent of [home, frame.contentDocument.body, home, home]) {
      parent.append(element);
      await expectWorking(element);
    }
    await expectWorking(home.appendChild(element.cloneNode(true)));
  });

  it('has its own label unless the author gives one, whatever an editor leaves between the tags', async () => {
    const element = await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    const width = (await settled(element)).offsetWidth;
    element.innerHTML = '<br>\n<i slot="denied">Abgelehnt</i><br>\n';
    await frames(2);
    expect([element.offsetWidth, element.offsetHeight]).to.deep.equal([width, 44]);
    element.innerHTML = 'Bewegung ein oder aus';
    await eventually(() => expect(element.offsetWidth).to.be.above(width + 50));
    expect(partOf(element, 'button').textContent).not.to.include('Motion');
  });

  it('is shown and hidden as a popover', async () => {
    const element = await fixture('<xl-sensor-button toggle popover></xl-sensor-button>');
    expect(element.offsetHeight).to.equal(0);
    element.showPopover();
    expect(element.offsetHeight).to.be.at.least(44);
  });

  itWithDevtools('starts off under reduced motion, and can be switched on', async () => {
    await emulateReducedMotion(true);
    const element = await fixture('<xl-sensor-button toggle></xl-sensor-button>');
    const stack = await stackOf('');
    stack.setPose({ x: 1 });
    await frames(3);
    expect([stack.pose.x, partOf(element, 'button').getAttribute('aria-checked')]).to.deep.equal([0, 'false']);
    await mouse.click(element);
    await expectPose(stack, { x: 1 });
    await emulateReducedMotion(false);
  });
});
