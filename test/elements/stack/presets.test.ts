import { expect, fixture } from '@open-wc/testing';
import { eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import {
  cornersOf,
  expectShift,
  markedSquare,
  poseAt,
  projectedCorners,
  shiftOf,
  square,
  stackOf,
} from '../../support/stack.js';

const row = (offset, rotation, zRotation, perspective) => ({ offset, rotation, zRotation, perspective });
const shiftsX = (elements) => [...elements].map((element) => shiftOf(element)[0]);

describe('presets', () => {
  const TABLE = {
    auto: [row(10, 0.05, 0.03, 0.0015), row(30, 0.07, 0.06, 0.0025), row(50, 0.09, 0.09, 0.0035)],
    pane: [row(0, 1, 0, 0.003), row(10, 1.25, 0, 0.004), row(10, 1.25, 0, 0.004)],
    wiggler: [row(15, 0.25, 0.1, 0.0015), row(40, 0.35, 0.2, 0.0025), row(65, 0.45, 0.3, 0.0035)],
    deep: [row(40, 0.3, 0.15, 0.0015), row(70, 0.5, 0.175, 0.0025), row(100, 0.7, 0.2, 0.0035)],
  };
  for (const [preset, rows] of Object.entries(TABLE)) {
    it(`${preset} moves plain children and bare layers by their position`, async () => {
      const stack = await stackOf(
        `preset="${preset}"`,
        `${markedSquare()}<p-layer>${markedSquare()}</p-layer>${markedSquare()}`,
      );
      await poseAt(stack, { x: 0.6, y: -0.4 });
      rows.forEach((values, i) => expectClose(cornersOf(stack.children[i]), projectedCorners(values, 0.6, -0.4), 0.15));
    });
  }

  it('follows depth-factor and depth', async () => {
    const stack = await stackOf('preset="auto" depth-factor="30" depth="2"', markedSquare().repeat(3));
    await poseAt(stack, { x: 1, y: 1 });
    expectClose(cornersOf(stack.children[2]), projectedCorners(row(50, 0.105, 0.09, 0.0025), 1, 1), 0.15);
  });

  it('layered counts from the last child, decelerates, and obeys data attributes live', async () => {
    const stack = await stackOf('preset="layered"', square().repeat(4));
    const [first, second, third] = stack.children;
    await poseAt(stack, { x: 0.5 });
    expectClose(shiftsX(stack.children), [18.75, 15, 11.25, 7.5], 0.1);
    await poseAt(stack, { x: 1 });
    first.dataset.xlStatic = '';
    second.dataset.xlIndex = '10';
    third.dataset.xlMultiplier = '-2';
    await eventually(() => expectClose(shiftsX(stack.children), [0, 60, -15, 10], 0.1));
    Object.assign(stack, { offsetBase: '10%', offsetIncrement: 1 });
    await eventually(() => expectClose(shiftsX(stack.children), [0, 30, -39, 20], 0.1));
  });

  it('only changes defaults', async () => {
    const stack = await fixture(
      '<xl-stack preset="pane" drag-duration="7"><x-layer></x-layer><x-layer x-offset="0"></x-layer></xl-stack>',
    );
    expect([stack.duration, stack.dragDuration, stack.inputs, stack.sensorState]).to.deep.equal([
      100,
      7,
      'pointer',
      'off',
    ]);
    expect([stack.lastElementChild.xOffset, stack.lastElementChild.yOffset]).to.deep.equal([0, 10]);
    stack.preset = 'deep';
    await frames();
    expect([stack.duration, stack.inputs, stack.lastElementChild.yOffset]).to.deep.equal([200, 'pointer sensors', 70]);
  });

  it('renumbers when children come and go, and lets go when it is removed', async () => {
    const stack = await stackOf('preset="layered"', square().repeat(2));
    const [first, second] = stack.children;
    await poseAt(stack, { x: 1 });
    stack.append(first);
    await frames();
    expectClose(shiftsX([first, second]), [10, 15], 0.1);
    stack.removeAttribute('preset');
    await expectShift(second, [0, 0]);
  });

  it('does not count the paragraphs and breaks that an editor adds', async () => {
    const layer = `<x-layer><br>\n<canvas width="100" height="100"></canvas><br>\n</x-layer>`;
    const stack = await fixture(
      `<xl-stack preset="layered" duration="0"><br>${square(50)}<p>${layer}<br>${layer}</p><p></p></xl-stack>`,
    );
    await poseAt(stack, { x: 1 });
    expect(stack.offsetHeight).to.equal(100);
    expectClose(
      [...stack.querySelectorAll('div, canvas')].flatMap((each) => shiftOf(each)),
      [20, 0, 15, 0, 10, 0],
      0.1,
    );
  });

  it('warns about an unknown preset and leaves the children in place', async () => {
    let stack;
    const warnings = await warningsDuring(async () => (stack = await stackOf('preset="wobbler"', square())));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('preset="wobbler": expected one of none, auto, pane');
    await poseAt(stack, { x: 1 });
    expectClose(shiftOf(stack.firstElementChild), [0, 0], 0);
  });
});
