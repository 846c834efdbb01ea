import { expect } from '@open-wc/testing';
import { mouse, screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { BLUE, CORNER_POSES, gapsIn } from '../../support/cover.js';
import { describeBothWays, poseAt, square, stackOf } from '../../support/stack.js';

describeBothWays('cover', (stackOf) => {
  it('shows no edge at any corner pose, with offsets, rotations and perspective together, and after a resize', async () => {
    const moves = 'x-offset="40" y-offset="10%" x-rotation="12deg" y-rotation="15deg" z-rotation="5deg" offset="1em 0"';
    const stack = await stackOf(
      '',
      `<x-layer cover ${moves} dimensional-offset="0.0015"><img src="${BLUE}" alt=""></x-layer>`,
    );
    for (const size of ['width: 600px; height: 400px', 'width: 220px; height: 560px']) {
      stack.style.cssText = size;
      for (const pose of CORNER_POSES) {
        await poseAt(stack, pose);
        expect(await gapsIn(stack), JSON.stringify(pose)).to.equal(0);
      }
    }
    // A little smaller, and edges do show: the enlargement is no more than is needed.
    stack.firstElementChild.style.scale = '0.95';
    let gaps = 0;
    for (const pose of CORNER_POSES) gaps += await poseAt(stack, pose).then(() => gapsIn(stack));
    expect(gaps).to.be.above(0);
  });

  it('grows by its travel, follows a change of it, and does not spill over the page', async () => {
    const stack = await stackOf(
      '',
      `<p-layer cover x-offset="30"><picture><img src="${BLUE}" alt=""></picture></p-layer>`,
    );
    const width = () => stack.querySelector('img').getBoundingClientRect().width;
    expect(width()).to.be.within(660, 666);
    stack.firstElementChild.xOffset = 60;
    await eventually(() => expect(width()).to.be.within(720, 726));
    expect(await gapsIn(stack)).to.equal(0);
    expect((await screenshot()).at(610, 200)).to.deep.equal([255, 255, 255]);
  });

  it('warns when no enlargement can hide the edges', async () => {
    const warnings = await warningsDuring(() => stackOf('', `<x-layer cover y-rotation="90deg">${square()}</x-layer>`));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('cover: it moves or turns too far');
  });
});

describeBothWays('glare', (stackOf) => {
  it('lights a wide card on the side of the pose, keeps inside its round corners and takes no click', async () => {
    const stack = await stackOf(
      '',
      '<x-layer glare="0.8" style="width: 500px; height: 120px; border-radius: 60px; background: #000; display: grid; place-items: center"><a href="#">Go</a></x-layer>',
    );
    stack.style.background = '#000';
    expect((await screenshot()).at(500, 200)).to.deep.equal([0, 0, 0]);
    await poseAt(stack, { x: 1 });
    const shot = await screenshot();
    const light = (x, y) => shot.at(x, y)[0];
    expect(light(547, 200)).to.be.closeTo(0.8 * 255, 6);
    expect(light(300, 200)).to.be.closeTo(0.4 * 255, 6);
    expect(light(100, 200)).to.be.within(5, 40);
    expect([light(545, 145), light(555, 200), light(400, 135)]).to.deep.equal([0, 0, 0]);
    expect(document.elementFromPoint(300, 200).localName).to.equal('a');
  });
});

describeBothWays('shadow', (stackOf) => {
  it('falls away from the pose', async () => {
    const stack = await stackOf('', `<x-layer shadow>${square()}</x-layer>`);
    for (const x of [1, -1]) {
      await poseAt(stack, { x });
      const shot = await screenshot();
      expect(shot.at(300 - 110 * x, 200)[0]).to.be.below(200);
      expect(shot.at(300 + 110 * x, 200)[0]).to.be.above(245);
    }
    await poseAt(stack, null);
    const shot = await screenshot();
    expect(shot.at(189, 200)[0]).to.be.closeTo(shot.at(410, 200)[0], 3);
  });
});

describeBothWays('lift', (stackOf) => {
  it('scales while the pointer or focus is in the stack, without multiplying travel', async () => {
    const stack = await stackOf(
      '',
      '<x-layer lift="1.5" x-offset="100"><button style="width: 100px"></button></x-layer>',
    );
    const span = () => ['left', 'width'].map((key) => stack.firstElementChild.getBoundingClientRect()[key]);
    await mouse.move(450, 50);
    await eventually(() => expectClose(span(), [275, 150], 0.1));
    await mouse.away();
    await eventually(() => expectClose(span(), [250, 100], 0.1));
    stack.querySelector('button').focus();
    await eventually(() => expectClose(span(), [225, 150], 0.1));
  });
});

describe('a layer with none of these', () => {
  it('has no extra node, filter, observer, listener or property', async () => {
    let layer;
    const started = await leftBehindBy(async () => {
      const stack = await stackOf('');
      layer = stack.firstElementChild;
      await poseAt(stack, { x: 1 });
      await frames();
    });
    expect(started.filter((key) => /^(Resize|resize|focus)/.test(key))).to.deep.equal([]);
    expect([layer.shadowRoot.childElementCount, getComputedStyle(layer).filter]).to.deep.equal([1, 'none']);
    expect([...layer.style]).to.have.members(['--xl-x', '--xl-y']);
  });
});
