import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { emulateReducedMotion, itWithDevtools, mouse } from '../../support/browser.js';
import { asleep, eventually, frames, framesRequestedDuring } from '../../support/checks.js';
import { expectColors, expectSpan, GREEN, layersOf, mount, RED, square } from './support.js';

const TILTING = 'tilt="30deg" depth="80" direction="forwards" perspective="0"';
const inStack = (attributes, stackAttributes = '') =>
  mount(`<xl-stack inputs="none" style="width: 100px" ${stackAttributes}>
    <x-layer><xl-extrude ${attributes} style="display: block">${square('red')}</xl-extrude></x-layer></xl-stack>`);

describe('<xl-extrude> and the pose', () => {
  afterEach(() => mouse.away());

  it('turns with the stack above it, and the other way in reverse', async () => {
    const extrude = await inStack(TILTING);
    extrude.closest('xl-stack').setPose({ x: 1, y: 0 });
    await expectSpan(206.7, 333.3);
    extrude.reverse = true;
    await expectSpan(166.7, 293.3);
    extrude.closest('xl-stack').setPose({ x: 0, y: 1 });
    // Reversed, the front layer rises by 40 px.
    await expectColors({ 250: RED }, 170);
  });

  it('follows the pointer by itself, then rests and sleeps', async () => {
    await mount(`<xl-extrude ${TILTING}>${square('red')}</xl-extrude>`);
    await mouse.move(290, 250);
    // A pose of 0.8 is a turn of 24°.
    await expectSpan(250 - 45.7, 250 + 45.7 + 32.5);
    await mouse.away();
    await expectSpan(200, 300);
    await asleep();
  });

  it('starts to follow when a tilt is set later', async () => {
    const extrude = await inStack('depth="80" direction="forwards" perspective="0"');
    extrude.closest('xl-stack').setPose({ x: 1, y: 0 });
    await asleep();
    extrude.tilt = '30deg';
    await expectSpan(206.7, 333.3);
  });

  it('without a tilt, asks for no frames as the pointer moves over it', async () => {
    await mount(`<xl-extrude>${square('red')}</xl-extrude>`);
    await mouse.move(240, 250);
    await asleep();
    expect(await framesRequestedDuring(() => mouse.move(280, 260).then(() => frames(3)))).to.equal(0);
  });

  it('writes once a frame and reads no style, however many layers it has', async () => {
    const extrude = await inStack('tilt="30deg" layers="41"', 'duration="600000"');
    await asleep();
    extrude.closest('xl-stack').setPose({ x: 1, y: 1 });
    const before = layersOf(extrude)[0].style.transform;
    await eventually(() => expect(layersOf(extrude)[0].style.transform).not.to.equal(before));

    const writes = [];
    const observer = new MutationObserver((records) => writes.push(records.length));
    observer.observe(extrude.shadowRoot, { subtree: true, attributes: true, childList: true });
    const original = window.getComputedStyle;
    let reads = 0;
    window.getComputedStyle = (...args) => ++reads && original(...args);
    await eventually(() => expect(writes.length).to.be.above(8)).finally(() => (window.getComputedStyle = original));
    observer.disconnect();
    expect([Math.max(...writes), reads]).to.deep.equal([1, 0]);
  });

  it('never cuts through its neighbours', async () => {
    const cover = (css) =>
      `<div style="position: absolute; left: -100px; width: 300px; height: 30px; background: lime; ${css}"></div>`;
    await mount(`${cover('top: 10px; z-index: 1')}${cover('top: 40px; height: 20px; transform: translateZ(0)')}
      <xl-extrude rotation-y="40deg" depth="60" style="--xl-shade: 0">${square('red')}</xl-extrude>
      ${cover('top: 60px; transform: translateZ(0)')}`);
    await expectColors({ 210: RED, 295: RED }, 250);
    await expectColors({ 210: GREEN, 295: GREEN }, 225);
    await expectColors({ 210: GREEN, 295: GREEN }, 275);
  });

  it('uses only 2D transforms at rest, where they give the same picture', async () => {
    const extrude = await inStack('tilt="30deg"');
    const is2D = () =>
      [...extrude.shadowRoot.querySelectorAll('*')].every((element) => {
        const { transform, willChange, transformStyle } = getComputedStyle(element);
        return !transform.includes('3d') && willChange === 'auto' && transformStyle === 'flat';
      });
    expect(is2D()).to.equal(true);
    extrude.closest('xl-stack').setPose({ x: 1, y: 0 });
    await eventually(() => expect(is2D()).to.equal(false));
    extrude.closest('xl-stack').setPose(null);
    await eventually(() => expect(is2D()).to.equal(true));
  });

  itWithDevtools('keeps its resting turn under reduced motion', async () => {
    await mount(`<xl-extrude ${TILTING} rotation-y="30deg">${square('red')}</xl-extrude>`);
    await mouse.move(290, 250);
    await expectSpan(250 - 29.4, 250 + 29.4 + 64.7);
    await emulateReducedMotion(true);
    await expectSpan(206.7, 333.3).finally(() => emulateReducedMotion(false));
  });
});
