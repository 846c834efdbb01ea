import { expect, fixture } from '@open-wc/testing';
import { intensity } from '../../../src/shared/intensity.js';
import { eventually, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { fc, forAll } from '../../support/property.js';
import { expectPose, expectShift, poseAt, square, stackOf } from '../../support/stack.js';

describe('intensity', () => {
  it('multiplies every signal, and the enlargement of a cover', async () => {
    const stack = await stackOf('intensity="0,5"', `<x-layer cover x-offset="100">${square()}</x-layer>`);
    await poseAt(stack, { x: 1, pointerY: -1, gyroZ: 0.5 });
    await expectPose(stack, { x: 0.5, y: -0.5, pointerY: -0.5, gyroZ: 0.25 }, 0);
    await expectShift(stack.firstElementChild, [50, 0]);
    expect(stack.firstElementChild.getBoundingClientRect().width).to.be.within(700, 706);
  });

  it('follows a list as the window is resized', async () => {
    const stack = await stackOf('intensity="(max-width: 600px) 0, (max-width: 800px) 0.5,1"');
    const frame = await fixture('<iframe style="position: fixed; top: 0; height: 450px; border: 0"></iframe>');
    frame.srcdoc = '<!doctype html>';
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentDocument.body.append(stack);
    stack.setPose({ x: 1 });
    for (const [widthPx, shiftPx] of [
      [900, 100],
      [500, 0],
      [700, 50],
    ]) {
      frame.style.width = `${widthPx}px`;
      await expectShift(stack.firstElementChild, [shiftPx, 0]);
    }
  });

  it('rests with no listener at 0', async () => {
    let stack;
    const left = await leftBehindBy(async () => {
      stack = await stackOf('inputs="pointer sensors scroll keyboard auto" ask-on-tap');
      await eventually(() => expect(stack.pose.x).to.not.equal(0));
      stack.intensity = 0;
      await frames(3);
    });
    await expectShift(stack.firstElementChild, [0, 0], 0);
    expect(left.filter((key) => /^(pointer|touch|device|key|focus|scroll|click|request)/.test(key))).to.deep.equal([]);
  });

  it('names a condition that is none, and keeps the rest of the list', async () => {
    let stack;
    const warnings = await warningsDuring(async () => (stack = await stackOf('intensity="(max-widht: 9in) 0, 0.25"')));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"(max-widht: 9in)" is no media condition');
    await poseAt(stack, { x: 1 });
    await expectShift(stack.firstElementChild, [25, 0]);
  });

  it('gives a share, a list or a complaint for any text', () => {
    const anyText = fc.string({ unit: fc.constantFrom(...'01259.,() -', '(min-width: 1px)', 'and', 'not') });
    forAll(anyText, (text) => {
      const problems = [];
      const value = intensity(text, (problem) => problems.push(problem));
      if (typeof value === 'number') expect(value).to.be.within(0, 1);
      else if (value === undefined) expect(problems).to.have.length(1);
      else expect(value).to.match(/\d\.?$|\d,$/);
    });
  });
});
