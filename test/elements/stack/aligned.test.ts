import { expect } from '@open-wc/testing';
import { eventually, expectClose } from '../../support/checks.js';
import { BLUE, CORNER_POSES, gapsIn } from '../../support/cover.js';
import { describeBothWays, poseAt } from '../../support/stack.js';

const layer = (attributes) => `<x-layer cover ${attributes}><img src="${BLUE}" alt=""></x-layer>`;
const THREE = layer('') + layer('x-offset="30"') + layer('x-offset="60"');
/** A 600 px layer that travels this far each way, with the 3 px margin on the stack's 400 px side. */
const widthFor = (travelPx) => 600 + 2 * travelPx + 4.5;

const expectWidths = (elements, widths) =>
  eventually(() =>
    expectClose(
      [...elements].map((each) => each.getBoundingClientRect().width),
      widths,
      0.1,
    ),
  );

describeBothWays('aligned', (stackOf) => {
  it('gives every cover layer the largest enlargement, and each its own without it', async () => {
    const stack = await stackOf('', THREE);
    await expectWidths(stack.children, [600, widthFor(30), widthFor(60)]);
    stack.aligned = true;
    await expectWidths(stack.children, Array(3).fill(widthFor(60)));
    stack.setAttribute('aligned', 'false');
    await expectWidths(stack.children, [600, widthFor(30), widthFor(60)]);
  });

  it('follows layers that change, hide, leave and arrive, and a resize', async () => {
    const stack = await stackOf('aligned', THREE);
    const [still, slow, fast] = stack.children;
    fast.xOffset = 90;
    await expectWidths([still, slow], [widthFor(90), widthFor(90)]);
    fast.hidden = true;
    await expectWidths([still], [widthFor(30)]);
    slow.remove();
    await expectWidths([still], [600]);
    stack.insertAdjacentHTML('beforeend', layer('x-offset="50"'));
    await expectWidths([still], [widthFor(50)]);
    stack.style.width = '400px';
    await expectWidths([still], [400 + 100 + 3]);
  });

  it('takes in the plain children of fit="cover", and leaves other layers alone', async () => {
    const picture = `<img src="${BLUE}" alt="">`;
    const title = '<x-layer x-offset="200" style="width: 50px" data-xl-static></x-layer>';
    const stack = await stackOf(
      'aligned fit="cover" preset="layered" offset-base="0" offset-increment="20"',
      picture + picture + title,
    );
    // The first travels 40 px, which is a tenth of the height each way.
    await expectWidths(stack.children, [724.5, 724.5, 50]);
  });

  it('shows no edge in any pose', async () => {
    const stack = await stackOf(
      'aligned',
      layer('x-offset="10" style="opacity: 0"') + layer('x-offset="60" y-offset="30"'),
    );
    for (const pose of CORNER_POSES) {
      await poseAt(stack, pose);
      expect(await gapsIn(stack)).to.equal(0);
    }
  });
});
