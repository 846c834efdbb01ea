import { expect, fixture } from '@open-wc/testing';
import { motionPreference } from '../../src/engine/motion-preference.js';
import { devtools, itWithDevtools, press } from '../support/browser.js';
import { eventually, frames, warningsDuring } from '../support/checks.js';
import { gap, pageWith, scrollSize } from './support.js';

const box = (attributes, style = '', content = '') =>
  `<div ${attributes} style="width: 100px; height: 100px; margin-left: 100px; ${style}">${content}</div>`;
const opacityOf = (element) => Number(getComputedStyle(element).opacity);
const expectOpacity = (element, opacity) => eventually(() => expect(opacityOf(element)).to.equal(opacity), 5000);
/** Keeps a reveal at its start. */
const WAITING = 'data-xl-delay="1000s"';

async function hiddenIn(...page) {
  const element = (await pageWith(...page)).children[1];
  await expectOpacity(element, 0);
  return element;
}

describe('data-xl-reveal', () => {
  it('appears once, on coming into view, and ends as it was written', async () => {
    const markup = box('data-xl-reveal="up" data-xl-duration="50"', 'opacity: 0.8; transform: translateX(5px)');
    const element = await hiddenIn(markup);
    scrollTo(0, 1200);
    await expectOpacity(element, 0.8);
    await eventually(() => expect(element.getAnimations()).to.have.length(0));
    expect(element.outerHTML).to.equal(markup);
    scrollTo(0, 0);
    element.dataset.xlReveal = 'down';
    await frames(5);
    expect(opacityOf(element)).to.equal(0.8);
  });

  for (const [attributes, expected] of [
    ['data-xl-reveal', [105, 300, 100]],
    ['data-xl-reveal="up"', [105, 332, 100]],
    ['data-xl-reveal="down"', [105, 268, 100]],
    ['data-xl-reveal="left"', [137, 300, 100]],
    ['data-xl-reveal="right"', [73, 300, 100]],
    ['data-xl-reveal="zoom"', [110, 305, 90]],
    ['data-xl-reveal="up" data-xl-intensity="0.5"', [105, 316, 100]],
    ['data-xl-reveal="up" data-xl-speed="0.5"', [105, 332, 100]],
  ]) {
    it(`starts from the right place with ${attributes}, and keeps its own transform`, async () => {
      const element = await hiddenIn(box(`${attributes} ${WAITING}`, 'transform: translateX(5px)'));
      scrollTo(0, 1200);
      await frames(4);
      await eventually(() => {
        const { x, y, width } = element.getBoundingClientRect();
        expect([x, y, width].map(Math.round)).to.deep.equal(expected);
      }, 5000);
      expect(opacityOf(element)).to.equal(0);
    });
  }

  it('never hides what is in view at the start, but does hide what only touches the view', async () => {
    const page = await fixture(`<div>${gap(600)}${box(`data-xl-reveal ${WAITING}`).repeat(2)}${gap(900)}</div>`);
    scrollTo(0, 0);
    const [, inView, below] = page.children;
    await eventually(() => {
      if (opacityOf(inView) !== 1) page.dataset.wasHidden = '';
      expect(opacityOf(below)).to.equal(0);
    });
    expect(page.dataset.wasHidden).to.equal(undefined);
  });

  it('shows the last line of a page, and gives the page no more to scroll', async () => {
    for (const effect of ['up', 'left']) {
      const line = await hiddenIn(
        `<div data-xl-reveal="${effect}" data-xl-duration="200" style="height: 12px"></div>`,
        1500,
        0,
      );
      const sizes = new Set([`${scrollSize()}`]);
      scrollTo(0, 9999);
      await eventually(() => {
        sizes.add(`${scrollSize()}`);
        expect(opacityOf(line)).to.equal(1);
      });
      expect([...sizes]).to.have.length(1);
      line.parentElement.remove();
    }
  });

  it('reveals children in turn, each once it is in view, late ones too', async () => {
    const timing = 'data-xl-stagger="10s" data-xl-delay="5s" data-xl-duration="2s"';
    const page = await pageWith(`<div data-xl-reveal="up" ${timing}>${box('').repeat(3)}</div>`);
    const group = page.children[1];
    group.insertAdjacentHTML('beforeend', box('', 'margin-top: 900px'));
    await expectOpacity(group.lastElementChild, 0);
    expect(opacityOf(group)).to.equal(1);
    scrollTo(0, 1200);
    const timings = () => [...group.children].map((child) => child.getAnimations()[0].effect.getTiming());
    await eventually(() =>
      expect(timings().map(({ delay }) => Math.round(delay))).to.deep.equal([5000, 15000, 25000, 0]),
    );
    expect(timings()[0].duration).to.equal(2000);
  });

  it('appears in a nested scroller', async () => {
    const scroller = await fixture(
      `<div style="height: 200px; overflow: auto">${gap(300)}${box('data-xl-reveal data-xl-duration="0"')}</div>`,
    );
    await expectOpacity(scroller.lastElementChild, 0);
    scroller.scrollTop = 200;
    await expectOpacity(scroller.lastElementChild, 1);
  });

  it('shows at once what the keyboard reaches', async () => {
    const element = await hiddenIn(box(`data-xl-reveal ${WAITING}`, '', '<button>Far</button>'));
    element.insertAdjacentHTML('beforebegin', '<button style="position: absolute; top: 0">Start</button>');
    element.previousElementSibling.focus();
    await press('Tab');
    expect(opacityOf(element)).to.equal(1);
  });

  it('shows everything under the visitor’s switch, at intensity 0, in print, and with its attribute gone', async () => {
    const element = await hiddenIn(box('data-xl-reveal'));
    for (const [change, undo] of [
      [() => motionPreference().choose(false), () => motionPreference().choose(undefined)],
      [() => (element.parentElement.dataset.xlIntensity = '0'), () => delete element.parentElement.dataset.xlIntensity],
      [() => dispatchEvent(new Event('beforeprint')), () => dispatchEvent(new Event('afterprint'))],
      [() => delete element.dataset.xlReveal, () => (element.dataset.xlReveal = '')],
    ]) {
      change();
      await expectOpacity(element, 1).finally(undo);
      await expectOpacity(element, 0);
    }
  });

  itWithDevtools('shows everything in print media', async () => {
    const element = await hiddenIn(box('data-xl-reveal'));
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    await expectOpacity(element, 1).finally(() => devtools('Emulation.setEmulatedMedia', { media: '' }));
  });

  it('warns once of a bad value, and leaves the element visible', async () => {
    const warnings = await warningsDuring(async () => {
      const page = await pageWith(
        box('data-xl-reveal="fade-up"') + box('data-xl-reveal data-xl-delay="soon"') + box('data-xl-reveal'),
      );
      await expectOpacity(page.children[3], 0);
      expect([page.children[1], page.children[2]].map(opacityOf)).to.deep.equal([1, 1]);
    });
    expect(warnings).to.deep.equal([
      '<div> data-xl-reveal="fade-up": expected one of fade, up, down, left, right, zoom. It stays still.',
      '<div> data-xl-delay="soon": expected a time such as 250 or 0.25s. It stays still.',
    ]);
  });
});
