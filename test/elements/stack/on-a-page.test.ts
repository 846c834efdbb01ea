import { expect, fixture } from '@open-wc/testing';
import { engine, itIf, mouse, screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames } from '../../support/checks.js';
import { describeBothWays, eventsOf, expectShift, poseAt, shiftOf, square, stackOf } from '../../support/stack.js';

const MOVING = `<x-layer x-offset="300" y-offset="250">${square(200, '#00f')}</x-layer>`;

describeBothWays('what can be scrolled', (stackOf) => {
  for (const [name, attributes, content] of [
    ['a layer', '', MOVING],
    ['a wrapped layer', '', `<div>${MOVING}</div>`],
    ['a plain child', 'preset="layered" offset-base="280"', square(200, '#00f')],
  ]) {
    it(`is the same wherever ${name} goes, which still paints and takes clicks`, async () => {
      const scroller = await fixture('<div style="width: 620px; height: 500px; overflow: auto"></div>');
      const stack = scroller.appendChild(await stackOf(`inputs="none" ${attributes}`, content));
      const clicks = eventsOf(stack, 'click');
      const extents = new Set();
      stack.addEventListener('xl-move', () => extents.add(`${scroller.scrollWidth} ${scroller.scrollHeight}`));
      for (const level of [0.9, 1]) await poseAt(stack, { x: level, y: level });
      expect([...extents, `${scroller.scrollWidth} ${scroller.scrollHeight}`]).to.deep.equal(['620 500', '620 500']);
      expect((await screenshot()).at(610, 450)).to.deep.equal([0, 0, 255]);
      await mouse.move(610, 450);
      await mouse.down();
      await mouse.up();
      await eventually(() => expect(clicks).to.have.length(1));
    });
  }
});

describe('keeping motion from the scroll', () => {
  it('leaves what is fixed on the viewport, also when it comes later', async () => {
    const stack = await stackOf(
      '',
      `${MOVING}<div><style>.fixed { position: fixed; right: 0; top: 0 }</style><b>Menu</b></div>`,
    );
    const menu = stack.querySelector('b');
    menu.className = 'fixed';
    await eventually(() =>
      expect(menu.getBoundingClientRect().right).to.be.closeTo(document.documentElement.clientWidth, 0.01),
    );
  });

  it('leaves a stack in a line of text on its baseline', async () => {
    const line = await fixture(`<h1 style="font-size: 60px"><span>Go</span>
      <xl-stack style="display: inline-grid"><x-layer x-offset="9"><span>up</span></x-layer></xl-stack></h1>`);
    await frames(2);
    const [word, layered] = [...line.querySelectorAll('span')].map((span) => span.getBoundingClientRect().bottom);
    expect(layered).to.be.closeTo(word, 0.5);
  });

  for (const [style, expected] of [
    ['place-items: end start; padding: 10px', [10, 360, 10, 360]],
    ['display: flex; align-items: start', [0, 0, 50, 0]],
  ]) {
    it(`leaves the author’s ${style}`, async () => {
      const layer = `<x-layer x-offset="9">${square(50)}</x-layer>`;
      const stack = await fixture(
        `<xl-stack inputs="none" style="height: 400px; ${style}">${layer}${layer}</xl-stack>`,
      );
      await frames(3);
      const corners = [...stack.children].map((child) => child.getBoundingClientRect()).flatMap(({ x, y }) => [x, y]);
      expectClose(corners, expected, 0.1);
    });
  }
});

describeBothWays('a clone of a stack that was in mid-pose', (stackOf) => {
  it('is at rest, with the author’s styles, and moves by itself', async () => {
    const stack = await stackOf(
      'preset="layered" broadcast',
      `<x-layer x-offset="45" shadow drive="translate-y: tilt-z * 30; opacity: x * -0.5">${square()}</x-layer>
       <div style="width: 9px; height: 9px; opacity: 0.7"></div>`,
    );
    await poseAt(stack, { x: 1, tiltZ: 1 });
    const page = await fixture('<div></div>');
    page.innerHTML = stack.outerHTML;
    page.append(stack.cloneNode(true));
    stack.remove();
    for (const clone of [...page.children]) {
      page.prepend(clone);
      await frames(2);
      expectClose(
        [...clone.children].flatMap((child) => shiftOf(child)),
        [0, 0, 0, 0],
        0.1,
      );
      expect([...clone.children].map((child) => getComputedStyle(child).opacity)).to.deep.equal(['1', '0.7']);
      expect(clone.outerHTML).to.not.include('xl-pose').and.not.include('--xl-x');
      await poseAt(clone, { x: -1 });
      await expectShift(clone.firstElementChild, [-45, 0]);
    }
  });
});

describe('a stack and the author’s markup', () => {
  it('adds no attribute to a plain child at rest', async () => {
    const stack = await stackOf('preset="deep" fit="cover"', '<b>Plain</b>');
    expect(stack.innerHTML).to.equal('<b>Plain</b>');
  });

  it('leaves a tabindex that the author sets later', async () => {
    const stack = await stackOf('inputs="keyboard"');
    stack.tabIndex = -1;
    stack.inputs = 'pointer';
    await stack.updateComplete;
    expect(stack.getAttribute('tabindex')).to.equal('-1');
  });

  itIf(engine !== 'firefox', 'screenshots that show a backdrop filter')(
    'keeps a backdrop’s blur under a shadow that the manual’s way draws',
    async () => {
      const shadow = 'box-shadow: calc(var(--xl-x) * -20px) calc(var(--xl-y) * -20px) 14px #0006';
      const glass = '<div style="width: 200px; height: 200px; backdrop-filter: invert(1)"></div>';
      const stack = await stackOf('', `<x-layer x-offset="10" style="${shadow}">${glass}</x-layer>`);
      stack.style.background = '#ff0';
      await poseAt(stack, { x: 1 });
      await eventually(async () => {
        const shot = await screenshot();
        expect(shot.at(300, 200)).to.deep.equal([0, 0, 255]);
        expect(shot.at(200, 200)[0]).to.be.below(200);
      });
    },
  );
});
