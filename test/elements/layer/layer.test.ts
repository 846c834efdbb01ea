import { expect, fixture } from '@open-wc/testing';
import { mouse, screenshot } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import {
  cornersOf,
  describeBothWays,
  expectShift,
  markedSquare,
  poseAt,
  shiftOf,
  square,
  stackOf,
} from '../../support/stack.js';

describeBothWays('layer transform', (stackOf) => {
  const XL_MATRIX = [
    [1, 0, [95.8, -81.9, 263.9, -114.4, 295.0, 74.7, 132.0, 121.6]],
    [0, 1, [-105.0, 12.9, 105.0, 12.9, 95.4, 179.2, -95.4, 179.2]],
    [-0.5, 0.5, [-189.6, -61.1, 7.6, -32.8, -12.1, 158.9, -198.7, 125.9]],
  ];
  for (const tag of ['x-layer', 'p-layer', 'accelerax-layer', 'parallax-layer']) {
    it(`puts the corners of <${tag}> where XL's matrix does`, async () => {
      const attributes = 'x-offset="200" y-offset="100" x-rotation="0.5" y-rotation="0.4" z-rotation="0.2"';
      const stack = await stackOf('', `<${tag} ${attributes}>${markedSquare()}</${tag}>`);
      for (const [x, y, corners] of XL_MATRIX) {
        await poseAt(stack, { x, y });
        expectClose(cornersOf(stack), corners, 0.15);
      }
    });
  }

  it('drops the perspective with enable3d="false", and takes z-rotation-by-x for z-rotation', async () => {
    const stack = await stackOf('', `<x-layer y-rotation="60deg" enable3d="false">${markedSquare()}</x-layer>`);
    await poseAt(stack, { x: 1 });
    expectClose(cornersOf(stack), [-50, -100, 50, -100, 50, 100, -50, 100], 0.1);
    Object.assign(stack.firstElementChild, { yRotation: 0, zRotationByX: '0.25turn' });
    await eventually(() => expectClose(cornersOf(stack), [-100, 100, -100, -100, 100, -100, 100, 100], 0.1));
  });

  it('reads every length unit, a fixed offset and the stack’s scales', async () => {
    const stack = await stackOf(
      'scale-horizontal="2" scale-vertical="-1"',
      `<x-layer x-offset="10%" y-offset="2em" style="font-size: 10px">${square()}</x-layer>
       <x-layer x-offset="1vw" y-offset="1rem" offset="5 -7dp">${square()}</x-layer>`,
    );
    expectClose(shiftOf(stack.children[1]), [5, -7], 0.1);
    await poseAt(stack, { x: 1, y: 1 });
    expectClose(shiftOf(stack.children[0]), [40, -20], 0.1);
    expectClose(shiftOf(stack.children[1]), [innerWidth / 50 + 5, -23], 0.1);
  });

  it('applies a changed or removed attribute, and an added layer, at once', async () => {
    const stack = await stackOf('');
    const layer = stack.firstElementChild;
    await poseAt(stack, { x: 1, y: 0.5 });
    layer.setAttribute('x-offset', '-30');
    layer.removeAttribute('y-offset');
    stack.insertAdjacentHTML('beforeend', `<p-layer y-offset="40">${square()}</p-layer>`);
    await frames();
    expectClose(shiftOf(layer), [-30, 0], 0.1);
    expectClose(shiftOf(stack.lastElementChild), [0, 20], 0.1);
    stack.after(layer);
    await frames();
    expect(layer.getBoundingClientRect().left).to.equal(0);
  });

  it('warns once about a bad attribute, and keeps the content and the other attributes', async () => {
    let stack;
    const warnings = await warningsDuring(async () => {
      stack = await stackOf('', `<x-layer x-offset="1);color:red;(" y-offset="50">${square(200, '#00f')}</x-layer>`);
      stack.firstElementChild.setAttribute('x-offset', '1);color:red;(');
      await poseAt(stack, { x: 1, y: 1 });
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<x-layer> x-offset="1);color:red;(": expected a length');
    expectClose(shiftOf(stack.firstElementChild), [0, 50], 0.1);
    expect((await screenshot()).at(300, 340)).to.deep.equal([0, 0, 255]);
  });

  it('adds drive terms, as text or as an object', async () => {
    const stack = await stackOf(
      '',
      `<x-layer x-offset="10" drive="translate-x: y * 40px; scale: x * 0.5; opacity: x * -0.5">${square()}</x-layer>`,
    );
    const layer = stack.firstElementChild;
    await poseAt(stack, { x: 1, y: 1 });
    expectClose([...shiftOf(layer), layer.getBoundingClientRect().width], [50, 0, 300], 0.1);
    expect(getComputedStyle(layer).opacity).to.equal('0.5');
    layer.drive = { translateZ: { x: 500 }, translateY: { y: '-10px' } };
    await frames();
    // Half-way to an eye 1000 px away, everything looks twice as large.
    expectClose([...shiftOf(layer), layer.getBoundingClientRect().width], [20, -20, 400], 0.1);
    expect(getComputedStyle(layer).opacity).to.equal('1');
  });

  it('reports a bad drive term by position and keeps the good ones', async () => {
    let stack;
    const warnings = await warningsDuring(async () => {
      stack = await stackOf('', `<x-layer drive="translate-x: x * 40 + tlit-x * 9">${square()}</x-layer>`);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('at character 23, "tlit-x" is not a signal');
    await poseAt(stack, { x: 1 });
    expectClose(shiftOf(stack.firstElementChild), [40, 0], 0.1);
  });
});

describe('layer and the author’s CSS', () => {
  it('exposes --xl-x and --xl-y on the layer, and not to its descendants', async () => {
    const stack = await stackOf(
      '',
      `<x-layer style="translate: calc(var(--xl-x) * 10px) calc(var(--xl-y) * 10px)">${square()}</x-layer>`,
    );
    await poseAt(stack, { x: 0.5, y: -1 });
    expectClose(shiftOf(stack.firstElementChild), [5, -10], 0.1);
    expect(getComputedStyle(stack.querySelector('div')).getPropertyValue('--xl-x').trim()).to.equal('0');
  });

  it('publishes the pose to every descendant with broadcast', async () => {
    const stack = await stackOf(
      '',
      '<p><b style="display: block; translate: calc(var(--xl-pose-x) * 10px) calc(var(--xl-pose-y) * 10px)">b</b></p>',
    );
    await poseAt(stack, { x: 1, y: -0.5 });
    expectClose(shiftOf(stack.querySelector('b')), [0, 0], 0.1);
    stack.broadcast = true;
    await expectShift(stack.querySelector('b'), [10, -5], 0.1);
  });

  it('keeps the author’s position, translate and scale', async () => {
    const style = 'position: absolute; left: 10px; top: 20px; translate: 5px 0; scale: 1';
    const stack = await stackOf('', `<x-layer x-offset="100" style="${style}">${square()}</x-layer>`);
    await poseAt(stack, { x: 1 });
    const { left, top } = stack.firstElementChild.getBoundingClientRect();
    expectClose([left, top], [115, 20], 0.1);
  });

  it('holds its pose when a framework rewrites its style attribute', async () => {
    const stack = await stackOf('');
    await poseAt(stack, { x: 1 });
    stack.firstElementChild.style.cssText = 'color: red';
    await frames();
    expectClose(shiftOf(stack.firstElementChild), [100, 0], 0.1);
  });

  it('holds no GPU layer at rest, so text is as sharp as before', async () => {
    const stack = await stackOf('', '<x-layer x-rotation="0.4" y-rotation="0.4" x-offset="7">Sharp again</x-layer>');
    const layer = stack.firstElementChild;
    const row = (shot) => Array.from({ length: 120 }, (_, x) => shot.at(240 + x, 200));
    const before = row(await screenshot());
    const hints = new Set();
    stack.addEventListener('xl-move', () => hints.add(getComputedStyle(layer).willChange));
    await mouse.move(500, 50);
    await eventually(() => expect([...hints]).to.deep.equal(['transform']));
    await mouse.away();
    await expectShift(layer, [0, 0]);
    await asleep();
    expect(getComputedStyle(layer)).to.include({ willChange: 'auto', transform: 'matrix(1, 0, 0, 1, 0, 0)' });
    expect(row(await screenshot())).to.deep.equal(before);
  });

  it('shows its content with no stack above it', async () => {
    await fixture(`<x-layer x-offset="50" offset="10 0">${square(50, '#00f')}</x-layer>`);
    expect((await screenshot()).at(55, 25)).to.deep.equal([0, 0, 255]);
  });
});
