import { expect, fixture } from '@open-wc/testing';
import { mouse, screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames } from '../../support/checks.js';
import { eventsOf, expectShift, poseAt, shiftOf, square, stackOf } from '../../support/stack.js';

function shadowElement(name, markup) {
  customElements.define(
    name,
    class extends HTMLElement {
      async connectedCallback() {
        // Late, as a framework renders.
        await frames();
        this.attachShadow({ mode: 'open' }).innerHTML = markup;
      }
    },
  );
}

describe('stack layout', () => {
  it('is a block as tall as its largest layer, with each layer centred at its content’s size', async () => {
    const stack = await fixture(
      `<parallax-stack><x-layer>${square(50)}</x-layer><p-layer><canvas width="80" height="120"></canvas></p-layer></parallax-stack>`,
    );
    expect([stack.offsetWidth, stack.offsetHeight]).to.deep.equal([document.body.clientWidth, 120]);
    expect([...stack.children].map((layer) => layer.offsetWidth)).to.deep.equal([50, 80]);
    for (const layer of stack.children) expectClose(shiftOf(layer), [0, 0], 0.1);
  });

  it('centres a layer again when its image arrives', async () => {
    const stack = await fixture(
      '<xl-stack style="height: 400px"><x-layer x-offset="9"><img alt=""></x-layer></xl-stack>',
    );
    await frames(3);
    const image = stack.querySelector('img');
    image.src = Object.assign(document.createElement('canvas'), { width: 200, height: 160 }).toDataURL();
    await eventually(() => expectClose([image.offsetHeight, ...shiftOf(image)], [160, 0, 0], 0.1));
  });

  it('centres a layer that is larger than it', async () => {
    const stack = await stackOf('', `<x-layer>${square(800)}</x-layer><x-layer>${square(10)}</x-layer>`);
    for (const layer of stack.children) expectClose(shiftOf(layer), [0, 0], 0.1);
  });

  it('paints in document order, plain children included, and leaves them still', async () => {
    const stack = await stackOf(
      '',
      `<x-layer x-offset="20" y-rotation="0.5">${square(300, '#f00')}</x-layer>${square(100, '#00f')}`,
    );
    await poseAt(stack, { x: 1 });
    const shot = await screenshot();
    expect([shot.at(255, 200), shot.at(345, 200), shot.at(355, 200)]).to.deep.equal([
      [0, 0, 255],
      [0, 0, 255],
      [255, 0, 0],
    ]);
    expect(getComputedStyle(stack).transform).to.equal('none');
  });

  it('hides what leaves its box with clip', async () => {
    const stack = await stackOf('', `<x-layer x-offset="300">${square(200, '#00f')}</x-layer>`);
    await poseAt(stack, { x: 1 });
    expect((await screenshot()).at(650, 200)).to.deep.equal([0, 0, 255]);
    stack.clip = true;
    await frames();
    expect((await screenshot()).at(650, 200)).to.deep.equal([255, 255, 255]);
  });

  it('never cuts through a sticky header', async () => {
    const page = await fixture(
      `<div><header style="position: sticky; top: 0; z-index: 1; height: 150px; margin-bottom: -150px; background: #0f0; will-change: transform"></header>
       <xl-stack duration="0" style="width: 600px"><x-layer x-rotation="0.6" y-rotation="0.6">${square(400, '#f00')}</x-layer></xl-stack></div>`,
    );
    for (const pose of [
      { x: 1, y: 1 },
      { x: -1, y: 1 },
    ]) {
      await poseAt(page.lastElementChild, pose);
      const shot = await screenshot();
      for (let x = 0; x < 600; x += 20) expect(shot.at(x, 140)).to.deep.equal([0, 255, 0]);
      expect(shot.at(300, 200)).to.deep.equal([255, 0, 0]);
    }
  });

  for (const [name, pose] of [
    ['at rest', null],
    ['tilted', { x: 0.8, y: -0.8 }],
  ]) {
    it(`lets a link in a lower layer be clicked ${name}`, async () => {
      const stack = await stackOf(
        'inputs="none"',
        `<x-layer x-rotation="0.4" y-rotation="0.4" x-offset="30"><a href="#" onclick="return false">Shop here</a></x-layer>
         <x-layer y-rotation="-0.4" style="width: 100%; height: 100%"><button>Up here</button></x-layer>
         <x-layer x-offset="9"><svg aria-hidden="true" width="500" height="300"></svg></x-layer>`,
      );
      const clicks = eventsOf(stack, 'click');
      await poseAt(stack, pose);
      await mouse.click(stack.querySelector('a'));
      await mouse.click(stack.querySelector('button'));
      await eventually(() => expect(clicks.map(({ target }) => target.localName)).to.deep.equal(['a', 'button']));
    });
  }

  it('leaves its clicks to a layer that paints a box, and takes none if the author says so', async () => {
    const stack = await stackOf('', `<a href="#">Under</a><x-layer style="padding: 80px; background: #ddd"></x-layer>`);
    expect(document.elementFromPoint(300, 200)).to.equal(stack.lastElementChild);
    stack.insertAdjacentHTML('beforeend', `<x-layer style="pointer-events: none">${square()}</x-layer>`);
    await frames();
    expect(document.elementFromPoint(300, 200)).to.equal(stack.children[1]);
  });
});

describe('stack membership', () => {
  it('reaches layers through wrappers, and adds up nested ones', async () => {
    const stack = await stackOf(
      '',
      `<div><x-layer x-offset="30"><p-layer x-offset="12">${square()}</p-layer></x-layer></div>`,
    );
    await poseAt(stack, { x: 1 });
    expectClose(shiftOf(stack.querySelector('p-layer')), [42, 0], 0.1);
  });

  it('gives a layer to the nearest stack', async () => {
    const outer = await stackOf('', `<xl-stack duration="0"><x-layer x-offset="30">${square()}</x-layer></xl-stack>`);
    await poseAt(outer, { x: 1 });
    await poseAt(outer.firstElementChild, { x: -0.5 });
    expectClose(shiftOf(outer.querySelector('x-layer')), [-15, 0], 0.1);
  });

  it('reaches a layer inside a shadow root', async () => {
    shadowElement('wrapped-layer', `<x-layer x-offset="30">${square()}</x-layer>`);
    const stack = await stackOf('', '<wrapped-layer></wrapped-layer>');
    await poseAt(stack, { x: 1 });
    expectClose(shiftOf(stack.firstElementChild.shadowRoot.firstElementChild, stack), [30, 0], 0.1);
  });

  it('takes layers that are slotted into it, even if it is rendered after them', async () => {
    shadowElement('wrapped-stack', '<xl-stack duration="0"><slot></slot></xl-stack>');
    const wrapper = await fixture(`<wrapped-stack><x-layer x-offset="30">${square()}</x-layer></wrapped-stack>`);
    const stack = await eventually(() => wrapper.shadowRoot.firstElementChild);
    stack.setPose({ x: 1 });
    await eventually(() => expectClose(shiftOf(wrapper.firstElementChild, stack), [30, 0], 0.1));
  });

  it('follows a layer from one stack to another', async () => {
    const [first, second] = [await stackOf(''), await stackOf('', '')];
    const layer = first.firstElementChild;
    await poseAt(first, { x: 1 });
    await poseAt(second, { y: -1 });
    second.append(layer);
    await expectShift(layer, [0, -100]);
  });
});
