import { expect } from '@open-wc/testing';
import { press } from '../support/browser.js';
import { asleep, frames } from '../support/checks.js';
import { expectPose, expectShift, square, stackOf } from '../support/stack.js';

describe('keyboard input', () => {
  it('steps with the arrow keys, as a pointer, without scrolling the page', async () => {
    const stack = await stackOf('inputs="keyboard"', `<p-layer x-offset="100" y-offset="100">${square()}</p-layer>`);
    stack.style.marginBottom = '2000px';
    stack.focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await press(key);
    await expectShift(stack.firstElementChild, [50, 25]);
    expect(scrollY).to.equal(0);
    await press('Escape');
    await expectPose(stack, { x: 0, y: 0 });
    await press('ArrowLeft');
    await expectPose(stack, { pointerX: -0.25 });
    stack.blur();
    await expectPose(stack, { x: 0 });
  });

  it('leans toward a focused descendant, and leaves it its arrow keys', async () => {
    const box =
      'position: absolute; left: 400px; top: 90px; width: 100px; height: 20px; box-sizing: border-box; margin: 0';
    const stack = await stackOf('inputs="keyboard"', `<input value="abc" style="${box}">`);
    stack.focus();
    await press('Tab');
    await expectPose(stack, { x: 0.5, y: -0.5 });
    await press('ArrowLeft');
    await press('ArrowRight');
    await asleep();
    expect([stack.pose.x, stack.firstElementChild.selectionStart]).to.deep.equal([0.5, 1]);
  });

  it('is a tab stop only while it is on', async () => {
    const stack = await stackOf('inputs="keyboard"');
    expect(stack.tabIndex).to.equal(0);
    stack.inputs = 'pointer';
    await frames();
    expect(stack.hasAttribute('tabindex')).to.equal(false);
  });
});
