import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, press } from '../../support/browser.js';
import { eventually, frames, warningsDuring } from '../../support/checks.js';
import { carousel, centresOn, changesOf, DIRECTIONS, dotsOf, forwardOf, part } from './fixtures.js';
import { restsAt, scrollerOf, scrollFurther, slides, swipe } from './fixtures.js';

const SIDES = ['left', 'right', 'top'];
const row = (attributes = '', content = slides(10)) =>
  carousel(`slides-per-view="4" step="view" navigation pagination ${attributes}`, content);
const isSnapping = (element) =>
  eventually(() => expect(getComputedStyle(scrollerOf(element)).scrollSnapType).to.contain('mandatory'));

describe('a carousel with a step', () => {
  DIRECTIONS.forEach((direction, way) => {
    it(`goes 0, 4, 6 by button, key, drag and scroll (${direction || 'by default'})`, async () => {
      const element = await row(direction);
      const changes = changesOf(element);
      const [x, y] = forwardOf(element);
      const moves = [
        [() => mouse.click(part(element, 'next')), 4],
        [() => (scrollerOf(element).focus(), press(['ArrowRight', 'ArrowLeft', 'ArrowDown'][way])), 6],
        [() => swipe([300, 200], [45 * x, 45 * y]), 4],
        [() => scrollFurther(element, y ? -300 : -450), 0],
      ];
      for (const [move, index] of moves) {
        await move();
        await restsAt(element, index, SIDES[way]);
        await isSnapping(element);
      }
      expect(changes.join(' ')).to.equal('0,4 4,6 6,4 4,0');
      expect(dotsOf(element).map((dot) => dot.ariaLabel)).to.deep.equal(['1 of 10', '5 of 10', '7 of 10']);
    });
  });

  it('follows the number in view live, and keeps the current slide in view', async () => {
    const element = await row('index="5"');
    await restsAt(element, 4);
    for (const [shown, dotCount, index] of [
      [2.5, 5, 4],
      [3, 4, 3],
      [1, 10, 3],
    ]) {
      element.style.setProperty('--xl-slides-per-view', shown);
      await eventually(() => expect(dotsOf(element)).to.have.length(dotCount));
      await restsAt(element, index);
    }
    element.step = 5;
    await eventually(() => expect(dotsOf(element)).to.have.length(3));
  });

  it('rests on a slide that it skips when that takes the focus, and goes on to a page', async () => {
    const element = await carousel(
      'step="3"',
      slides(7, () => '<a slot="caption" href="#">Trip</a>'),
    );
    element.querySelector('a').focus();
    await press('Tab');
    await centresOn(element, 1);
    element.style.width = '500px';
    await frames(6);
    await centresOn(element, 1);
    element.next();
    await centresOn(element, 3);
    element.goTo(1);
    await centresOn(element, 1);
    scrollFurther(element, 1000);
    await centresOn(element, 3);
    // By then the skipped slide's snap point has gone, which must not move it.
    await frames(20);
    await centresOn(element, 3);
  });

  // Like a fling, `scrollBy` has a direction and a distance. Unlike one, its distance does not depend on timing.
  it('stops a long scroll at the next page, where it would otherwise pass many', async () => {
    for (const [attributes, index] of [
      ['', 10],
      ['step="view"', 2],
    ]) {
      const element = await carousel(`slides-per-view="2" ${attributes}`, slides(20));
      scrollerOf(element).scrollBy(3000, 0);
      await restsAt(element, index);
      element.remove();
    }
  });

  itWithDevtools('moves one step under a fast finger', async () => {
    const element = await carousel('slides-per-view="2" step="view"', slides(20));
    const ended = new Promise((resolve) => scrollerOf(element).addEventListener('scrollend', resolve));
    // The events carry their own times, so a busy machine cannot slow the finger.
    const start = Date.now() / 1000;
    for (const [step, type] of ['touchStart', ...Array(7).fill('touchMove'), 'touchEnd'].entries()) {
      const touchPoints = type === 'touchEnd' ? [] : [{ x: 500 - 50 * step, y: 200 }];
      await devtools('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + step / 80 });
    }
    await ended;
    await restsAt(element, 2);
  });

  for (const value of ['0', '1.5', 'page']) {
    it(`warns once of step="${value}", and moves by one`, async () => {
      let element;
      const warnings = await warningsDuring(async () => (element = await carousel(`step="${value}"`)));
      expect(warnings).to.deep.equal([
        `<xl-carousel> step="${value}": expected view, or a whole number from 1. Using the default.`,
      ]);
      element.next();
      expect(element.index).to.equal(1);
    });
  }
});
