import { expect } from '@open-wc/testing';
import { devtools, engine, itWithDevtools, mouse, press, screenshot, touch } from '../../support/browser.js';
import { asleep, eventually, expectAccessible, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { boxOf, carousel, DIRECTIONS, dragFrom, forwardOf, holdFurther, page, scrollerOf, slides } from './fixtures.js';

const COLOURS = [
  [200, 0, 0],
  [0, 200, 0],
  [0, 0, 200],
  [200, 200, 0],
];
const coloured = slides(
  4,
  (index) => `<div style="background: rgb(${COLOURS[index]})"></div><a slot="caption" href="#">Trip ${index}</a>`,
);
const fading = (attributes = '') => carousel(`effect="fade" ${attributes}`, coloured);
const opacitiesIn = (element) => [...element.children].map((slide) => Number(getComputedStyle(slide).opacity));
const shows = (colour) => eventually(async () => expectClose((await screenshot()).at(300, 200), colour, 4));

/** The colour a quarter of the way through a fade. WebKitGTK has no additive blending, so there the white page shows a little. */
function quarterWay(from, to) {
  const [lower, upper] = [
    [from, 0.75],
    [to, 0.25],
  ].sort(([a], [b]) => a - b);
  const hiddenByUpper = engine === 'webkit' ? upper[1] * lower[1] : 0;
  return [0, 1, 2].map(
    (channel) =>
      upper[1] * COLOURS[upper[0]][channel] +
      (lower[1] - hiddenByUpper) * COLOURS[lower[0]][channel] +
      hiddenByUpper * 255,
  );
}

async function restsOn(element, index) {
  await eventually(() => expect(opacitiesIn(element)).to.deep.equal(COLOURS.map((_, each) => +(each === index))));
  expect(element.index).to.equal(index);
  await shows(COLOURS[index]);
}

describe('a fading carousel', () => {
  for (const direction of DIRECTIONS) {
    for (const loop of ['', 'loop index="3" align="center"']) {
      it(`cross-fades in place under the mouse, with a drift (${`${direction} ${loop}`.trim() || 'by default'})`, async () => {
        const element = await fading(`${direction} ${loop}`);
        const [from, to] = loop ? [3, 0] : [0, 1];
        const [x, y] = forwardOf(element);
        const view = y ? 400 : 600;
        const pictureAt = () => boxOf(element.children[from].firstChild).slice(0, 2);
        await restsOn(element, from);
        const atRest = pictureAt();
        await dragFrom([300, 200], [(-x * view) / 4, (-y * view) / 4]);
        try {
          await shows(quarterWay(from, to));
          for (const slide of element.children) expectClose(boxOf(slide), [0, 0, 600, 400], 1);
          expectClose(pictureAt(), [atRest[0] - (x * view) / 100, atRest[1] - (y * view) / 100], 0.5);
        } finally {
          await mouse.up();
        }
        await restsOn(element, to);
      });
    }
  }

  it('fades straight to a far slide, gradually, and then sleeps', async () => {
    const element = await fading();
    const seen = [];
    element.goTo(3);
    await eventually(() => {
      seen.push(opacitiesIn(element));
      expect(seen.at(-1)[3]).to.equal(1);
    });
    expect(seen.filter(([first]) => first > 0 && first < 1).length).to.be.above(2);
    for (const [first, second, third, last] of seen) expectClose([first + last, second, third], [1, 0, 0], 0.01);
    await asleep();
  });

  it('gives clicks and focus to the current slide alone, even in mid-fade', async () => {
    const element = await fading();
    const links = [...element.querySelectorAll('a')];
    const hit = () => document.elementFromPoint(300, 200).closest('xl-slide');
    const focusable = () => links.filter((link) => (link.focus(), document.activeElement === link));
    expect([hit(), ...focusable()]).to.deep.equal([element.children[0], links[0]]);
    holdFurther(element, 250);
    await frames(3);
    expect([hit(), ...focusable()]).to.deep.equal([element.children[0], links[0]]);
    holdFurther(element, 100);
    await eventually(() => expect(element.shadowRoot.activeElement).to.equal(scrollerOf(element)));
    expect([hit(), ...focusable()]).to.deep.equal([element.children[1], links[1]]);
    await press('End');
    await restsOn(element, 3);
  });

  itWithDevtools('follows a finger and a wheel', async () => {
    const element = await fading();
    await touch.start(550, 200);
    for (let x = 535; x >= 175; x -= 15) await touch.move(x, 200);
    await eventually(() => expect(opacitiesIn(element)[1]).to.be.within(0.55, 0.7)).finally(touch.end);
    await restsOn(element, 1);
    await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 300, y: 200, deltaX: 500, deltaY: 0 });
    await restsOn(element, 2);
  });

  it('keeps its slide when the effect comes and goes, and lets go of a slide that leaves', async () => {
    const element = await carousel('index="2"', coloured);
    element.effect = 'fade';
    await restsOn(element, 2);
    const leaver = element.lastChild;
    element.after(leaver);
    await eventually(() => expect(leaver.getAnimations()).to.have.length(0));
    element.effect = 'slide';
    await eventually(() =>
      expectClose(
        [...element.children].map((slide) => boxOf(slide)[0]),
        [-1200, -600, 0],
        1,
      ),
    );
    await eventually(() => expect(opacitiesIn(element)).to.deep.equal([1, 1, 1]));
  });

  it('is led by thumbnails, fades other children too, and never touches its light DOM', async () => {
    const [first, second] = COLOURS.map((colour) => `style="background: rgb(${colour})"`);
    const markup = `<xl-carousel id="main" effect="fade" style="width: 600px"><div ${first}></div><p><span ${second}></span></p></xl-carousel><xl-carousel controls="main" slides-per-view="2" style="height: 99px">${slides(2)}</xl-carousel>`;
    const root = await page(markup);
    await shows(COLOURS[0]);
    await mouse.click(root.lastChild.lastChild);
    await shows(COLOURS[1]);
    expect(root.innerHTML).to.equal(markup);
  });

  for (const [attributes, message] of [
    ['slides-per-view="2"', 'effect="fade" shows one slide at a time. Ignoring slides-per-view.'],
    [
      'controls="main"',
      'effect="fade": thumbnails have to be seen side by side. Put it on the carousel that they control.',
    ],
  ]) {
    it(`warns once with ${attributes}`, async () => {
      expect(await warningsDuring(() => fading(attributes))).to.deep.equal([`<xl-carousel> ${message}`]);
      await shows(COLOURS[0]);
    });
  }

  it('passes an axe audit', async () => {
    await expectAccessible(await fading('loop navigation pagination autoplay="60s"'));
  });
});
