import { aTimeout, expect, fixture, fixtureCleanup } from '@open-wc/testing';
import '../../../src/carousel.js';
import { mouse } from '../../support/browser.js';
import { eventually, frames } from '../../support/checks.js';

afterEach(fixtureCleanup);

export const slides = (count, content = () => '') =>
  Array.from({ length: count }, (_, index) => `<xl-slide>${content(index)}</xl-slide>`).join('');

/** Renders markup and waits for its carousels to have measured themselves. */
export async function page(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  await frames(3);
  return root;
}

/** A 600 × 400 carousel at the top left of the page. */
export async function carousel(attributes = '', content = slides(5)) {
  const markup = `<xl-carousel aria-label="Trips" style="width: 600px; height: 400px" ${attributes}>${content}</xl-carousel>`;
  return (await page(markup)).firstElementChild;
}

export const scrollerOf = (element) => element.shadowRoot.querySelector('.scroller');
export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const dotsOf = (element) => [...element.shadowRoot.querySelectorAll('[part="dot"]')];

/** Waits until the index is `index` and that slide is seen at the start of the carousel. */
export const restsAt = (element, index, side = 'left') =>
  eventually(() => {
    const slide = element.querySelectorAll('xl-slide:not([hidden])')[index];
    expect(element.index).to.equal(index);
    expect(slide.getBoundingClientRect()[side]).to.be.closeTo(element.getBoundingClientRect()[side], 1);
  });

/** A carousel 600 px wide with no height of its own. */
export async function unsizedCarousel(attributes, content, style = '') {
  const markup = `<xl-carousel aria-label="Trips" style="width: 600px; ${style}" ${attributes}>${content}</xl-carousel>`;
  return (await page(markup)).firstElementChild;
}

export const boxOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
};

/** Collects `[previousIndex, index]` from each change event. */
export function changesOf(element) {
  const changes = [];
  element.addEventListener('xl-slide-change', ({ previousIndex, index }) => changes.push([previousIndex, index]));
  return changes;
}

/** Presses the mouse and moves it, leaving the button down. */
export async function dragFrom([x, y], [byX, byY]) {
  await mouse.move(x, y);
  await mouse.down();
  for (const progress of [0.5, 1]) await mouse.move(x + byX * progress, y + byY * progress);
}

export async function swipe(from, by) {
  await dragFrom(from, by);
  await mouse.up();
}

/** A drag that comes to a halt before it lets go, and so is no flick. */
export async function slowSwipe(from, by) {
  await dragFrom(from, by);
  await aTimeout(200);
  await mouse.up();
}

export const DIRECTIONS = ['', 'dir="rtl"', 'orientation="vertical"'];

/** The way on screen in which later slides lie. */
export const forwardOf = (element) => (element.orientation === 'vertical' ? [0, 1] : [element.dir ? -1 : 1, 0]);

/** How far a slide's centre is ahead of the carousel's. */
export function aheadOf(slide) {
  const element = slide.closest('xl-carousel');
  const [box, view] = [slide, element].map((each) => each.getBoundingClientRect());
  const [x, y] = forwardOf(element);
  return (
    (x * (box.left + box.right - view.left - view.right) + y * (box.top + box.bottom - view.top - view.bottom)) / 2
  );
}

/** Waits until the index is `index`, that slide is in the middle, and scrolling is over. */
export const centresOn = (element, index) =>
  eventually(() => {
    expect(element.index).to.equal(index);
    expect(aheadOf(element.children[index])).to.be.closeTo(0, 1);
    expect(getComputedStyle(scrollerOf(element)).scrollSnapType).to.contain('mandatory');
  });

export function scrollFurther(element, distance) {
  const [x, y] = forwardOf(element);
  const scroller = scrollerOf(element);
  scroller.scrollTo(scroller.scrollLeft + x * distance, scroller.scrollTop + y * distance);
}

/** Scrolls on from where the carousel is, and leaves it there, as a finger could. */
export function holdFurther(element, distance) {
  scrollerOf(element).style.scrollSnapType = 'none';
  scrollFurther(element, distance);
}

export const indexesIn = (element, state) =>
  [...element.children].flatMap((slide, index) => (slide.matches(`:state(${state})`) ? [index] : []));

/** A green picture with a black square at its centre, whose side is a tenth of the picture's shorter one. */
export function picture(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  const side = Math.min(width, height) / 10;
  context.fillStyle = '#0c0';
  context.fillRect(0, 0, width, height);
  context.fillStyle = '#000';
  context.fillRect((width - side) / 2, (height - side) / 2, side, side);
  return canvas.toDataURL();
}

/** Resumes between two frames, as a click would, while the compositor scrolls on. */
export async function pastFrames(count) {
  await frames(count);
  await aTimeout(0);
}
