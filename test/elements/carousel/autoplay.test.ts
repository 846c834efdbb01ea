import { expect } from '@open-wc/testing';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { emulateReducedMotion, itWithDevtools, mouse, press, touch } from '../../support/browser.js';
import { eventually, frames } from '../../support/checks.js';
import { carousel, part, restsAt, scrollerOf, slides, swipe } from './fixtures.js';

const DELAY_MS = 54321;

describe('carousel autoplay', () => {
  const { setTimeout, clearTimeout } = window;
  // The carousel's timers, known by their delay, run only when a test says so.
  const timers = new Map();
  const runs = (isRunning) => eventually(() => expect(timers.size).to.equal(+isRunning));
  const playing = async (attributes = '') => {
    const element = await carousel(`autoplay="${DELAY_MS}" ${attributes}`, slides(3));
    await runs(true);
    return element;
  };

  before(() => {
    window.setTimeout = (callback, delay, ...rest) => {
      const handle = setTimeout(callback, delay, ...rest);
      if (delay === DELAY_MS) timers.set(handle, callback);
      return handle;
    };
    window.clearTimeout = (handle) => {
      timers.delete(handle);
      clearTimeout(handle);
    };
  });
  after(() => Object.assign(window, { setTimeout, clearTimeout }));
  beforeEach(() => mouse.away());

  it('turns the page on a real clock', async () => {
    const element = await carousel('autoplay="0.2s"');
    await eventually(() => expect(element.index).to.be.at.least(2));
  });

  it('waits five seconds when bare', async () => {
    const delays = [];
    const watched = window.setTimeout;
    window.setTimeout = (callback, delay) => (delays.push(delay), watched(callback, delay));
    try {
      await carousel('autoplay');
      await eventually(() => expect(delays).to.include(5000));
    } finally {
      window.setTimeout = watched;
    }
  });

  it('goes through the slides and starts again, without announcing them', async () => {
    const element = await playing();
    for (const index of [1, 2, 0]) {
      timers.forEach((callback) => callback());
      await restsAt(element, index);
    }
    expect(element.shadowRoot.querySelector('[aria-live]').ariaLive).to.equal('off');
  });

  it('pauses and plays by its button, which is the first tab stop', async () => {
    const element = await playing('navigation pagination');
    const button = element.shadowRoot.querySelector('button');
    expect(button.ariaLabel).to.equal('Pause');
    await mouse.click(button);
    await runs(false);
    expect([button.ariaLabel, element.shadowRoot.querySelector('[aria-live]').ariaLive]).to.deep.equal([
      'Play',
      'polite',
    ]);
    button.focus();
    await press('Enter');
    await runs(true);
  });

  it('waits while hovered', async () => {
    const element = await playing();
    await mouse.over(element);
    await runs(false);
    await mouse.away();
    await runs(true);
  });

  it('stops when the focus enters, until Play is pressed', async () => {
    const element = await playing();
    scrollerOf(element).focus();
    await runs(false);
    scrollerOf(element).blur();
    await frames(2);
    await runs(false);
    await mouse.click(part(element, 'autoplay'));
    await runs(true);
  });

  it('stops when Tab reaches its button, which then offers Play', async () => {
    const element = await playing();
    element.before(document.createElement('input'));
    element.previousSibling.focus();
    await press('Tab');
    await runs(false);
    expect(element.shadowRoot.activeElement.ariaLabel).to.equal('Play');
    await press('Enter');
    await runs(true);
  });

  it('stops when the focus enters its thumbnails', async () => {
    const element = await playing('id="photos"');
    element.insertAdjacentHTML('afterend', `<xl-carousel controls="photos">${slides(3)}</xl-carousel>`);
    await frames(3);
    element.nextSibling.firstChild.focus();
    await runs(false);
  });

  const POINTER_ACTIONS = {
    'a drag': () => swipe([400, 200], [-100, 0]),
    'a drag that ends outside it': () => swipe([100, 200], [600, 0]),
    'a click on an arrow': (element) => mouse.click(part(element, 'next')),
    'a click on a dot': (element) => mouse.click(part(element, 'dot')),
    'a click on a thumbnail': async (element) => {
      element.insertAdjacentHTML(
        'afterend',
        `<xl-carousel controls="photos" style="height: 99px">${slides(3)}</xl-carousel>`,
      );
      await frames(3);
      await mouse.click(element.nextSibling);
    },
  };
  for (const [what, act] of Object.entries(POINTER_ACTIONS)) {
    it(`carries on after ${what}, until a key moves on from there`, async () => {
      const element = await playing('id="photos" navigation pagination');
      await act(element);
      await mouse.away();
      await frames(2);
      await runs(true);
      await press('ArrowRight');
      await runs(false);
      expect(part(element, 'autoplay').ariaLabel).to.equal('Play');
    });
  }

  it('stops when a click enters a field', async () => {
    const element = await playing();
    element.firstChild.innerHTML = '<input slot="caption">';
    await mouse.click(element.querySelector('input'));
    await mouse.away();
    await eventually(() => expect(part(element, 'autoplay').ariaLabel).to.equal('Play'));
    await runs(false);
  });

  it('stops when motion is turned off, even after Pause and Play, and can then be played again', async () => {
    const button = part(await playing(), 'autoplay');
    try {
      for (const isRunning of [false, true]) {
        await mouse.click(button);
        await runs(isRunning);
      }
      motionPreference().choose(false);
      await runs(false);
      await mouse.click(button);
      await runs(true);
    } finally {
      motionPreference().choose(undefined);
    }
  });

  it('turns by its step, and starts again after the last page', async () => {
    const element = await carousel(`autoplay="${DELAY_MS}" slides-per-view="4" step="view"`, slides(10));
    for (const index of [4, 6, 0]) {
      await runs(true);
      timers.forEach((callback) => callback());
      await restsAt(element, index);
    }
  });

  it('goes on forwards across the seam of a loop', async () => {
    const element = await playing('loop index="2"');
    const last = element.children[2];
    timers.forEach((callback) => callback());
    expect(element.children[0].getBoundingClientRect().x).to.be.above(last.getBoundingClientRect().x);
    await restsAt(element, 0);
  });

  it('waits off screen, and ends with its attribute', async () => {
    const element = await playing();
    element.style.marginTop = '3000px';
    await runs(false);
    element.style.marginTop = '';
    await runs(true);
    element.removeAttribute('autoplay');
    await runs(false);
    expect(part(element, 'autoplay')).to.equal(null);
  });

  itWithDevtools('waits for as long as a finger is down', async () => {
    await playing();
    await touch.start(400, 200);
    for (const x of [380, 340, 300]) await touch.move(x, 200);
    await frames(3);
    await runs(false);
    await touch.end();
    await runs(true);
  });

  itWithDevtools('stops under reduced motion unless asked to play, and then jumps', async () => {
    const element = await playing();
    try {
      await emulateReducedMotion(true);
      await runs(false);
      await mouse.click(part(element, 'autoplay'));
      await runs(true);
      timers.forEach((callback) => callback());
      expect(element.children[1].getBoundingClientRect().x).to.equal(0);
    } finally {
      await emulateReducedMotion(false);
    }
  });
});
