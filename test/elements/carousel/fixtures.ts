import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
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
