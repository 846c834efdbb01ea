import { expect, fixture } from '@open-wc/testing';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { emulateReducedMotion, itWithDevtools } from '../../support/browser.js';
import { eventually } from '../../support/checks.js';
import { stackOf } from '../../support/stack.js';

const expectStill = (stack, isStill) => eventually(() => expect(stack.matches(':state(still)')).to.equal(isStill));

describe(':state(still)', () => {
  afterEach(() => motionPreference().choose(undefined));

  it('follows the visitor’s switch and the intensity, but not pausing', async () => {
    const stack = await stackOf('paused');
    await expectStill(stack, false);
    motionPreference().choose(false);
    await expectStill(stack, true);
    motionPreference().choose(true);
    await expectStill(stack, false);
    stack.intensity = '(min-width: 1px) 0, 1';
    await expectStill(stack, true);
  });

  it('is set on a stack that has never been in view', async () => {
    motionPreference().choose(false);
    await expectStill(await fixture('<xl-stack style="margin-top: 5000px"></xl-stack>'), true);
  });

  itWithDevtools('follows reduced motion, unless the stack ignores it', async () => {
    const [stack, ignoring] = [await stackOf(''), await stackOf('reduced-motion="ignore"')];
    await emulateReducedMotion(true);
    await expectStill(stack, true).finally(async () => {
      await expectStill(ignoring, false).finally(() => emulateReducedMotion(false));
    });
    await expectStill(stack, false);
  });
});
