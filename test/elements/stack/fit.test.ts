import { expect, fixture } from '@open-wc/testing';
import { eventually, expectClose, frames } from '../../support/checks.js';
import { BLUE, gapsIn } from '../../support/cover.js';
import { poseAt, stackOf } from '../../support/stack.js';

const IMG = `<img src="${BLUE}" alt="" width="1600" height="900">`;
const WRAPPED = {
  figure: `<figure>${IMG}<figcaption>A caption</figcaption></figure>`,
  'figure with its caption first': `<figure><figcaption>A caption</figcaption>${IMG}</figure>`,
  'link and picture': `<a href="#"><picture><source>${IMG}</picture></a>`,
  'sized boxes': `<div style="width: 90px; padding: 9px"><p><span style="display: inline-block">${IMG}</span></p></div>`,
};
const sizeOf = (element) => ['width', 'height'].map((key) => element.getBoundingClientRect()[key]);

async function expectCovered(stack) {
  for (const level of [1, -1]) {
    await poseAt(stack, { x: level, y: level });
    await eventually(async () => expect(await gapsIn(stack)).to.equal(0));
  }
}

describe('cover, as a CMS writes it', () => {
  beforeEach(() => fixture('<style>figure img { height: auto !important; max-width: 100% }</style>'));

  for (const [name, markup] of Object.entries(WRAPPED)) {
    it(`works through a ${name}, in a layer and with fit`, async () => {
      const layered = await stackOf('', `<x-layer cover x-offset="30" y-offset="30">${markup}</x-layer>`);
      await expectCovered(layered);
      layered.remove();
      await expectCovered(await stackOf('fit="cover" preset="layered"', markup));
    });
  }

  it('follows a picture that is replaced, and lets go of one that is no longer covering', async () => {
    const stack = await stackOf('', '<x-layer cover x-offset="30"><figure><a></a></figure></x-layer>');
    stack.querySelector('a').innerHTML = `<img src="${BLUE}" alt="">`;
    await expectCovered(stack);
    stack.firstElementChild.cover = false;
    await eventually(() => expectClose(sizeOf(stack.querySelector('img')), [30, 90], 0.1));
  });

  it('leaves an icon, a logo over the picture, and a hidden picture as they are', async () => {
    const icon = `<img src="${BLUE}" alt="">`;
    const stack = await stackOf(
      '',
      `<x-layer cover><a>${icon} Shop</a></x-layer><x-layer cover><canvas></canvas><a>${icon}</a><video hidden></video></x-layer>`,
    );
    await eventually(() =>
      expectClose([...stack.querySelectorAll('img, video')].flatMap(sizeOf), [30, 90, 30, 90, 0, 0], 0.1),
    );
  });

  it('shows no edge under uneven padding and zoom', async () => {
    const stack = await stackOf('', `<x-layer cover x-offset="2em">${IMG}</x-layer>`);
    stack.style.cssText += 'padding: 0 80px 40px 0; zoom: 0.5; width: 1200px';
    const frame = await fixture('<div style="position: absolute; top: 0; width: 640px; height: 220px"></div>');
    await poseAt(stack, { x: -1 });
    expect(await gapsIn(frame)).to.equal(0);
  });

  it('takes vh from CSS, not from innerHeight, and follows a new font size', async () => {
    const original = Object.getOwnPropertyDescriptor(window, 'innerHeight');
    Object.defineProperty(window, 'innerHeight', { value: 500, configurable: true });
    const stack = await stackOf('', `<x-layer cover y-offset="20vh" x-offset="2em">${IMG}</x-layer>`);
    await expectCovered(stack).finally(() => Object.defineProperty(window, 'innerHeight', original));
    await poseAt(stack, null);
    stack.style.fontSize = '150px';
    await expectCovered(stack);
  });
});

describe('fit', () => {
  const PHONE = '<div style="width: 390px; overflow: auto"></div>';

  it('shrinks pictures to the stack and keeps their shape, at any depth, but enlarges none', async () => {
    const phone = await fixture(PHONE);
    const src = Object.assign(document.createElement('canvas'), { width: 1600, height: 800 }).toDataURL();
    const large = `<img src="${src}" alt="" width="1600" height="800">`;
    phone.innerHTML = `<xl-stack preset="layered">${large}<x-layer><figure style="width: 1600px"><a>${large}</a></figure></x-layer>
      <picture>${large.replace('>', ' style="width: 1600px; height: 800px">')}</picture><img src="${BLUE}" alt=""></xl-stack>`;
    const stack = Object.assign(phone.firstElementChild, { inputs: 'none', fit: 'contain' });
    const sizes = () => [...stack.querySelectorAll('img')].flatMap(sizeOf);
    await eventually(() => expectClose(sizes(), [390, 195, 390, 195, 390, 195, 30, 90], 0.5));
    await poseAt(stack, { x: 1 });
    expect(phone.scrollWidth).to.equal(390);
    stack.fit = undefined;
    await eventually(() => expectClose(sizes().slice(0, 2), [1600, 800], 0.5));
  });

  it('covers with a bare picture, enlarged just enough, and clips', async () => {
    const stack = await stackOf('fit="cover" preset="layered" offset-base="20"', IMG);
    expect(sizeOf(stack.firstElementChild)[1]).to.be.within(440, 444);
    await expectCovered(stack);
    expect(stack.clip).to.equal(true);
    stack.removeAttribute('preset');
    await frames(3);
    expectClose(sizeOf(stack.firstElementChild), [600, 400], 0.1);
  });
});
