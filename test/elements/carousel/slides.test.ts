import { expect } from '@open-wc/testing';
import { itWithDevtools, touch } from '../../support/browser.js';
import { eventually, frames } from '../../support/checks.js';
import { aheadOf, carousel, centresOn, changesOf, DIRECTIONS, dotsOf, holdFurther } from './fixtures.js';
import { forwardOf, page, pastFrames, restsAt, slides } from './fixtures.js';

/** How far a finger goes before Chromium starts to scroll. */
const TOUCH_SLOP_PX = 15;

describe('carousel slides', () => {
  for (const count of [0, 1]) {
    it(`shows no controls for ${count}`, async () => {
      const element = await carousel('navigation pagination autoplay rewind', slides(count));
      element.next();
      element.previous();
      await frames(2);
      expect(element.index).to.equal(0);
      expect(element.shadowRoot.querySelectorAll('button')).to.have.length(0);
    });
  }

  it('goes to its index when slides arrive late, one at a time', async () => {
    const element = await carousel('index="2" pagination', '');
    for (let count = 0; count < 4; count++) {
      element.insertAdjacentHTML('beforeend', slides(1));
      await frames(3);
    }
    await restsAt(element, 2);
    expect(dotsOf(element)).to.have.length(4);
  });

  it('keeps the same slide in view when others are added, moved, hidden or removed', async () => {
    const element = await carousel('index="2"');
    const current = element.children[2];
    const steps = [
      [() => element.prepend(document.createElement('xl-slide')), 3],
      [() => element.append(element.children[0]), 2],
      [() => element.children[0].remove(), 1],
      [() => (element.children[0].hidden = true), 0],
      [() => (element.children[0].hidden = false), 1],
    ];
    for (const [change, index] of steps) {
      change();
      await restsAt(element, index);
      expect(current.getBoundingClientRect().x).to.be.closeTo(0, 1);
    }
  });

  for (const direction of DIRECTIONS) {
    const way = direction || 'left to right';

    it(`stays on the slide it paged to when later ones go (${way})`, async () => {
      const element = await carousel(direction, slides(6));
      element.next();
      await centresOn(element, 1);
      const changes = changesOf(element);
      for (const change of [() => element.lastChild.remove(), () => (element.lastChild.hidden = true)]) {
        change();
        await frames(3);
        await centresOn(element, 1);
      }
      expect(changes).to.deep.equal([]);
    });

    it(`arrives at its slide when later ones come or go on the way (${way})`, async () => {
      const element = await carousel(direction, slides(8));
      const changes = changesOf(element);
      const steps = [
        [2, () => element.lastChild.remove()],
        [4, () => element.insertAdjacentHTML('beforeend', slides(1))],
      ];
      for (const [index, change] of steps) {
        element.goTo(index);
        await frames(4);
        change();
        await centresOn(element, index);
      }
      expect(changes).to.deep.equal([
        [0, 2],
        [2, 4],
      ]);
    });

    it(`ends squarely on its slide when the stops move on the way (${way})`, async () => {
      const element = await carousel(direction, slides(12));
      const changes = [
        () => element.prepend(document.createElement('xl-slide')),
        () => (element.style.cssText += 'width: 500px; height: 300px'),
        () => (element.loop = true),
      ];
      for (const change of changes) {
        const slide = element.children[element.index + 3];
        element.goTo(element.index + 3);
        await pastFrames(6);
        change();
        await frames(6);
        await centresOn(element, [...element.children].indexOf(slide));
      }
    });

    it(`arrives when a slide is added before it and it is sent back to the same place (${way})`, async () => {
      const element = await carousel(direction, slides(6));
      element.goTo(4);
      await pastFrames(4);
      element.prepend(document.createElement('xl-slide'));
      element.previous();
      await centresOn(element, 4);
    });

    it(`stays on the last slide when another is replaced, with a layout in between (${way})`, async () => {
      const element = await carousel(`index="4" ${direction}`);
      await centresOn(element, 4);
      element.firstChild.remove();
      element.lastChild.getBoundingClientRect();
      element.insertAdjacentHTML('afterbegin', slides(1));
      await frames(3);
      await centresOn(element, 4);
    });

    it(`follows the page's own scroll to a slide that was just added (${way})`, async () => {
      const element = await carousel(direction, slides(2));
      element.insertAdjacentHTML('beforeend', slides(1));
      element.lastChild.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      await centresOn(element, 2);
    });

    it(`stays under the finger when slides are added in mid-swipe (${way})`, async () => {
      const element = await carousel(`index="1" ${direction}`);
      holdFurther(element, 150);
      await frames(3);
      element.insertAdjacentHTML('beforeend', slides(2));
      await frames(3);
      expect(aheadOf(element.children[1])).to.be.closeTo(-150, 1);
    });

    itWithDevtools(`goes on following a real finger after slides are added (${way})`, async () => {
      const element = await carousel(direction, slides(4));
      const [forwardX, forwardY] = forwardOf(element);
      const pulledBy = (distance) => [300 - forwardX * distance, 200 - forwardY * distance];
      const pull = async (from, to) => {
        // In short moves, since Chromium scrolls ahead of a fast finger and stays ahead.
        for (let distance = from + 5; distance <= to; distance += 5) await touch.move(...pulledBy(distance));
        await eventually(() => expect(-aheadOf(element.firstChild)).to.be.closeTo(to - TOUCH_SLOP_PX, 10));
      };
      await touch.start(...pulledBy(0));
      try {
        await pull(0, 60);
        element.insertAdjacentHTML('beforeend', slides(2));
        await frames(3);
        await pull(60, 120);
      } finally {
        await touch.end();
      }
      await eventually(() => expect(aheadOf(element.children[element.index])).to.be.closeTo(0, 1));
    });
  }

  it('moves to a neighbour when the current slide is removed', async () => {
    const element = await carousel('index="3"');
    for (const index of [3, 2]) {
      element.children[3].remove();
      await frames(3);
      await restsAt(element, index);
    }
  });

  it('takes new slides and a new index in either order', async () => {
    const element = await carousel('', slides(2));
    element.index = 4;
    element.innerHTML = slides(6);
    await restsAt(element, 4);
    element.innerHTML = slides(8);
    element.index = 7;
    await restsAt(element, 7);
  });

  it('holds an index that is assigned again after the slides have changed, with no event', async () => {
    const element = await carousel();
    const changes = changesOf(element);
    element.insertAdjacentHTML('afterbegin', slides(1));
    element.index = 0;
    await centresOn(element, 0);
    expect(changes).to.deep.equal([]);
  });

  it('stays under the finger when it is assigned the index that it has', async () => {
    const element = await carousel();
    holdFurther(element, 150);
    await frames(2);
    element.index = 0;
    await frames(3);
    expect(aheadOf(element.firstChild)).to.be.closeTo(-150, 1);
  });

  it('never touches its light DOM', async () => {
    const markup = `<xl-carousel navigation="" pagination="" rewind="">${slides(3, (index) => `<b>${index}</b>`)}</xl-carousel>`;
    const root = await page(markup);
    root.firstChild.previous();
    await restsAt(root.firstChild, 2);
    expect(root.innerHTML).to.equal(markup);
  });

  it('sees through the paragraphs and breaks of a CMS', async () => {
    const element = await carousel(
      'pagination',
      `<br>${slides(1)}<br><p></p><p>${slides(1)}<br>\n${slides(1)}</p><br>`,
    );
    expect(dotsOf(element)).to.have.length(3);
    element.querySelector('p:has(br)').append(document.createElement('xl-slide'));
    await eventually(() => expect(dotsOf(element)).to.have.length(4));
    element.goTo(2);
    await restsAt(element, 2);
  });

  it('pages through wrapped slides and plain children too', async () => {
    const element = await carousel('index="2"', `<div>Plain</div><a href="#">${slides(1)}</a><div>${slides(1)}</div>`);
    const { x, width, height } = element.querySelector('div > xl-slide').getBoundingClientRect();
    expect([element.index, x, width, height]).to.deep.equal([2, 0, 600, 400]);
  });
});
