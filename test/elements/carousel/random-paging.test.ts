import { expect } from '@open-wc/testing';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { eventually, frames } from '../../support/checks.js';
import { fc } from '../../support/property.js';
import { aheadOf, carousel, DIRECTIONS, dotsOf, indexesIn, scrollerOf, slides, unsizedCarousel } from './fixtures.js';

const actionLists = fc.array(
  fc.tuple(fc.constantFrom('next', 'previous', 'goTo', 'add', 'remove', 'focus'), fc.nat(50)),
  { minLength: 8, maxLength: 12 },
);

describe('a carousel under random paging, adding and removing', () => {
  // Without smooth scrolling, each step is over within two frames.
  before(() => motionPreference().choose(false));
  after(() => motionPreference().choose(undefined));

  const LINKED = slides(1, () => '<a slot="caption" href="#">Trip</a>');
  const setUps = fc.record({
    direction: fc.constantFrom(...DIRECTIONS),
    loop: fc.constantFrom(true, true, false),
    isCentred: fc.boolean(),
    shown: fc.constantFrom(1, 2),
  });

  async function run({ direction, loop, isCentred, shown }, actions) {
    const attributes = `${direction} loop="${loop}" align="${isCentred ? 'center' : 'start'}" slides-per-view="${shown}"`;
    const element = await carousel(attributes, LINKED.repeat(4));
    const view = direction.includes('vertical') ? 400 : 600;
    const snapPoints = (count = element.children.length) =>
      isCentred || (loop && count > shown) ? count : Math.max(count - shown + 1, 1);
    let index = 0;
    let focused;
    for (const [action, any] of actions) {
      const count = element.children.length;
      const chosen = element.children[any % count];
      const current = element.children[index];
      if (action === 'next' || action === 'previous') {
        element[action]();
        index += action === 'next' ? 1 : -1;
        index = loop ? (index + snapPoints()) % snapPoints() : Math.max(index, 0);
      } else if (action === 'goTo') {
        index = any % count;
        element.goTo(index);
      } else if (action === 'focus') {
        focused = chosen.firstChild;
        focused.focus();
        index = element.index;
      } else {
        if (action === 'add') chosen.insertAdjacentHTML('beforebegin', LINKED);
        else if (count > 1) chosen.remove();
        if (current.isConnected) index = [...element.children].indexOf(current);
      }
      index = Math.min(index, snapPoints() - 1);
      await frames(2);
      await eventually(() => {
        expect(element.index).to.equal(index);
        expect(aheadOf(element.children[index])).to.be.closeTo(isCentred ? 0 : (view / shown - view) / 2, 1);
        expect(indexesIn(element, 'current')).to.deep.equal([index]);
        if (focused?.isConnected) expect(document.activeElement).to.equal(focused);
        if (action === 'focus') expect(Math.abs(aheadOf(chosen))).to.be.below(view / 2 + 1);
      }, 3000);
    }
    element.remove();
  }

  it('keeps index, position and focus in agreement', () =>
    fc.assert(fc.asyncProperty(setUps, actionLists, run), { numRuns: 12, endOnFailure: true }));
});

describe('the same with fit, plain, effect, step and a gap', () => {
  before(() => motionPreference().choose(false));
  after(() => motionPreference().choose(undefined));

  const slideOf = (any) =>
    `<xl-slide><a href="#" style="display: block; height: ${40 + 10 * any}px">Trip</a></xl-slide>`;
  const setUps = fc
    .record({
      direction: fc.constantFrom(...DIRECTIONS),
      loop: fc.boolean(),
      isCentred: fc.boolean(),
      shown: fc.constantFrom(1, 2, 3),
      fit: fc.constantFrom('box', 'content', 'slide'),
      plain: fc.boolean(),
      effect: fc.constantFrom('slide', 'slide', 'fade'),
      step: fc.constantFrom(1, 2, 3, 'view', 'view'),
      gap: fc.constantFrom(0, 24),
    })
    .map((setUp) => ({
      ...setUp,
      shown: setUp.effect === 'fade' ? 1 : setUp.shown,
      fit: setUp.direction.includes('vertical') ? 'box' : setUp.fit,
    }));

  /** What the manual says, in whole slides. */
  function modelOf({ loop, isCentred, shown, step }, count) {
    const loops = loop && count > shown;
    const last = isCentred || loops ? count - 1 : Math.max(count - shown, 0);
    const whollyShown = isCentred ? shown - ((shown + 1) % 2) : shown;
    const size = step === 'view' ? whollyShown : step;
    const pages = Array.from({ length: Math.floor(last / size) + 1 }, (_, page) => page * size);
    if (!loops && !pages.includes(last)) pages.push(last);
    const first = isCentred ? -(whollyShown - 1) / 2 : 0;
    const shows = (page, slide) => slide - page >= first && slide - page < first + whollyShown;
    function restingAt(wanted) {
      const slide = Math.min(wanted, last);
      const near = [...pages, ...(loops ? [count] : [])].filter((page) => shows(page, slide));
      near.sort((a, b) => Math.abs(a - slide) - Math.abs(b - slide));
      return (near[0] ?? slide) % count;
    }
    return { pages, restingAt };
  }

  async function run(setUp, actions) {
    const { direction, loop, isCentred, shown, fit, plain, effect, step, gap } = setUp;
    const element = await unsizedCarousel(
      `${direction} loop="${loop}" align="${isCentred ? 'center' : 'start'}" slides-per-view="${shown}" pagination
        fit="${fit}" plain="${plain}" effect="${effect}" step="${step}"`,
      [3, 9, 0, 14, 6, 2, 11].map(slideOf).join(''),
      `--xl-slide-gap: ${gap}px`,
    );
    const view = direction.includes('vertical') ? 400 : 600;
    const size = (view - (shown - 1) * gap) / shown;
    const model = () => modelOf(setUp, element.children.length);
    let index = 0;
    for (const [action, any] of actions) {
      const count = element.children.length;
      const chosen = element.children[any % count];
      const current = element.children[index];
      const { pages } = model();
      if (action === 'next') {
        element.next();
        index = pages.find((page) => page > index) ?? (loop ? 0 : index);
      } else if (action === 'previous') {
        element.previous();
        index = pages.findLast((page) => page < index) ?? (loop ? pages.at(-1) : index);
      } else if (action === 'goTo') {
        element.goTo(any % count);
        index = model().restingAt(any % count);
      } else if (action === 'focus') {
        document.activeElement.blur();
        chosen.firstChild.focus();
        expect(document.activeElement === chosen.firstChild).to.equal(effect === 'slide' || chosen === current);
        index = element.index;
      } else {
        if (action === 'add') chosen.insertAdjacentHTML('beforebegin', slideOf(any % 15));
        else if (count > 1) chosen.remove();
        index = model().restingAt(current.isConnected ? [...element.children].indexOf(current) : index);
      }
      await frames(2);
      await eventually(() => {
        expect(element.index).to.equal(index);
        expect(aheadOf(element.children[index])).to.be.closeTo(isCentred ? 0 : (size - view) / 2, 1);
        expect(indexesIn(element, 'current')).to.deep.equal([index]);
        expect(dotsOf(element)).to.have.length(model().pages.length > 1 ? model().pages.length : 0);
        const all = [...element.children];
        const visible = all.filter((slide) => getComputedStyle(slide).visibility === 'visible');
        expect(visible).to.deep.equal(effect === 'fade' ? [all[index]] : all);
        if (action === 'focus' && effect === 'slide') expect(Math.abs(aheadOf(chosen))).to.be.below(view / 2 + 1);
        if (fit === 'box') return;
        const inView = visible.filter((slide) => Math.abs(aheadOf(slide)) < (view + size) / 2 - 2);
        const heights = (fit === 'slide' ? inView : all).map((slide) => slide.firstChild.offsetHeight);
        expect(scrollerOf(element).offsetHeight).to.equal(Math.max(...heights) + (plain ? 0 : 70));
      }, 3000);
    }
    element.remove();
  }

  it('keeps index, position, dots, height and focus in agreement', () =>
    fc.assert(fc.asyncProperty(setUps, actionLists, run), {
      numRuns: 24,
      endOnFailure: true,
      includeErrorInReport: true,
    }));
});
