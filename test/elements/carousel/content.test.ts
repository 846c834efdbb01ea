// Carousels of words and products: fit, plain, the gap, and controls that cover nothing.
import { expect } from '@open-wc/testing';
import { mouse, press, screenshot } from '../../support/browser.js';
import { asleep, eventually, expectAccessible, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { aheadOf, boxOf, carousel, centresOn, DIRECTIONS, dotsOf, holdFurther, page, part } from './fixtures.js';
import { picture, scrollerOf, slides, unsizedCarousel } from './fixtures.js';

const HEIGHTS = [100, 300, 60, 180];
const blocks = slides(4, (index) => `<div style="height: ${HEIGHTS[index]}px"></div>`);
const WORDS = 'Words that run from one side of the slide to the other. '.repeat(3);
const heightIs = (element, height) => eventually(() => expect(boxOf(element)[3]).to.be.closeTo(height, 0.5));
const controlsOf = (element) => [...element.shadowRoot.querySelectorAll('button')];

function overlaps(a, b) {
  return Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);
}

describe('a carousel that fits its content', () => {
  for (const attributes of ['', 'plain', 'plain loop dir="rtl"', 'plain effect="fade"']) {
    const card = attributes ? 0 : 70;

    it(`is as tall as its tallest slide, and follows it (${attributes || 'cards'})`, async () => {
      const element = await unsizedCarousel(`fit="content" ${attributes}`, blocks);
      for (const each of [element, ...element.children]) await heightIs(each, 300 + card);
      element.children[1].remove();
      await heightIs(element, 180 + card);
      element.querySelector('div').style.height = '250px';
      await heightIs(element, 250 + card);
    });

    it(`eases to the height of the slide in view, and follows it (${attributes || 'cards'})`, async () => {
      const element = await unsizedCarousel(`fit="slide" ${attributes}`, blocks);
      expect(boxOf(element)[3]).to.equal(100 + card);
      const eased = new Promise((resolve) => scrollerOf(element).addEventListener('transitionrun', resolve));
      element.next();
      expect((await eased).propertyName).to.equal('height');
      await heightIs(element, 300 + card);
      await centresOn(element, 1);
      element.children[1].firstChild.style.height = '40px';
      await heightIs(element, 40 + card);
      await asleep();
      element.fit = 'box';
      await heightIs(element, 400);
    });
  }

  it('counts a slide that is partly in view, and shows the top of one that takes the focus', async () => {
    const element = await unsizedCarousel('plain fit="slide" slides-per-view="1.5" index="2"', blocks);
    await heightIs(element, 180);
    element.slidesPerView = 1;
    await heightIs(element, 60);
    element.children[2].firstChild.tabIndex = 0;
    element.children[2].firstChild.focus();
    element.lastChild.insertAdjacentHTML('beforeend', '<button style="display: block; height: 20px">Buy</button>');
    await press('Tab');
    await heightIs(element, 200);
    await eventually(() => expectClose(boxOf(element.lastChild), [0, 0, 600, 200], 1));
  });

  it('gives a lone picture its own ratio, and still holds it in place behind its frame', async () => {
    const image = `<img src="${picture(200, 100)}" alt="">`;
    const element = await unsizedCarousel(
      'fit="content"',
      slides(2, (index) => (index ? `<a href="#">${image}</a>` : image)),
    );
    await heightIs(element, 265 + 70);
    holdFurther(element, 200);
    await eventually(async () => {
      const shot = await screenshot();
      expect([1, 300, 360, 440, 598].map((x) => shot.at(x, 167)[1])).to.deep.equal([204, 0, 204, 204, 204]);
    });
  });

  it('is no wider than a parent that asks for its width', async () => {
    const root = await page(`<div style="display: grid; width: 390px"><main>
      <xl-carousel plain fit="content">${slides(9, () => WORDS)}</xl-carousel></main></div>`);
    expect(boxOf(root.querySelector('xl-slide'))[2]).to.equal(390);
  });

  it('warns once when it is vertical, and keeps its box', async () => {
    let element;
    const warnings = await warningsDuring(async () => {
      element = await unsizedCarousel('fit="content" orientation="vertical"', blocks);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('fit="content": a vertical carousel');
    await heightIs(element, 400);
  });
});

describe('a plain carousel', () => {
  const CONTENT = `<img src="${picture(60, 40)}" alt=""><h2>Title</h2><p>One<br>two <img src="${picture(20, 20)}" alt=""></p><span>${WORDS}</span>`;
  const boxesIn = (parent) => {
    const [left, top] = boxOf(parent);
    return [...parent.querySelectorAll('*:not(br)')]
      .map(boxOf)
      .flatMap(([x, y, ...size]) => [x - left, y - top, ...size]);
  };

  for (const style of [
    'display: flow-root',
    'display: flex; gap: 9px; padding: 12px; align-items: start',
    'display: grid; gap: 9px',
  ]) {
    it(`lays a slide out like a <div>, at rest and in a swipe (${style})`, async () => {
      const root = await page(`<xl-carousel fit="content" style="width: 600px">
        ${`<xl-slide style="${style}">${CONTENT}</xl-slide>`.repeat(2)}</xl-carousel>
        <div style="box-sizing: border-box; width: 600px; ${style}">${CONTENT}</div>`);
      const [element, div] = root.children;
      element.plain = true;
      for (const distance of [0, 200]) {
        holdFurther(element, distance);
        await frames(2);
        await eventually(() => expectClose(boxesIn(element.children[0]), boxesIn(div), 0.1));
      }
    });
  }

  for (const direction of DIRECTIONS) {
    it(`keeps its controls inside its box and off its slides (${direction || 'by default'})`, async () => {
      const element = await carousel(
        `plain navigation pagination autoplay="60s" ${direction}`,
        slides(30, () => WORDS),
      );
      element.style.width = '320px';
      await eventually(() => {
        const boxes = [element.firstChild, ...controlsOf(element)].map((each) => each.getBoundingClientRect());
        boxes.forEach((box, index) => {
          expect(boxes.slice(0, index).some((other) => overlaps(box, other))).to.equal(false);
          expect([box.left > -1, box.top > -1, box.right < 321, box.bottom < 401]).not.to.include(false);
          expect(Math.min(box.width, box.height)).to.be.at.least(24);
        });
      });
      await mouse.click(part(element, 'next'));
      await eventually(() => expect(aheadOf(element.children[1])).to.be.closeTo(0, 1));
    });

    it(`has a gap between its slides, across the seam too, and none at its ends (${direction || 'by default'})`, async () => {
      const element = await carousel(`plain slides-per-view="2" ${direction}`);
      const view = element.orientation === 'vertical' ? 400 : 600;
      const pairIs = (pair, gap) =>
        eventually(() =>
          expectClose(
            pair.map((index) => aheadOf(element.children[index])),
            [-(view + gap) / 4, (view + gap) / 4],
            1,
          ),
        );
      element.style.setProperty('--xl-slide-gap', '2.5rem');
      element.goTo(9);
      await pairIs([3, 4], 40);
      element.loop = true;
      element.next();
      await pairIs([4, 0], 40);
      element.style.setProperty('--xl-slide-gap', '0');
      await pairIs([4, 0], 0);
    });
  }

  it('gives its slides and its controls the colour of the page’s text', async () => {
    const element = await unsizedCarousel(
      'plain navigation',
      slides(2, () => '<p>One</p><p slot="caption">Two</p>'),
      'color: #0c0',
    );
    const colours = [...element.querySelectorAll('p'), ...controlsOf(element)].map(
      (each) => getComputedStyle(each).color,
    );
    expect(colours).to.deep.equal(Array(6).fill('rgb(0, 204, 0)'));
  });

  it('passes an axe audit', async () => {
    const attributes = 'plain fit="slide" step="view" slides-per-view="2" navigation pagination autoplay="60s"';
    await expectAccessible(
      await unsizedCarousel(
        attributes,
        slides(6, () => `<p>${WORDS}</p>`),
      ),
    );
  });
});

describe('the controls of a carousel of cards', () => {
  const TEXTS = {
    'in the picture': `<xl-slide><p>${WORDS}</p></xl-slide>`,
    'in the caption': `<xl-slide><p slot="caption">${WORDS}</p></xl-slide>`,
    'in a <div>': `<div style="display: grid; align-items: center"><p>${WORDS}</p></div>`,
  };
  for (const [where, slide] of Object.entries(TEXTS)) {
    it(`move off words ${where} of a later slide at 390 px, and back when those go`, async () => {
      const element = await unsizedCarousel(
        'navigation pagination',
        slides(1) + slide,
        'width: 390px; font: 20px/24px serif',
      );
      await eventually(() => expect(boxOf(part(element, 'next'))[1]).to.equal(236));
      element.next();
      await centresOn(element, 1);
      const text = element.querySelector('p').getBoundingClientRect();
      expect(controlsOf(element).some((control) => overlaps(control.getBoundingClientRect(), text))).to.equal(false);
      // Only a child with no card, and so no margin, has to give up any room.
      expect(boxOf(element.lastChild)[3]).to.equal(where === 'in a <div>' ? 236 : 260);
      if (where === 'in the picture') expect(text.width).to.be.at.most(320);
      element.querySelector('p').remove();
      await eventually(() => expect(boxOf(part(element, 'next'))[1]).to.equal(110));
    });
  }

  for (const [color, mat] of [
    ['#fff', '#fff'],
    ['#000', '#111'],
  ]) {
    it(`show ${color} dots on a ${mat} card that has no margin for them`, async () => {
      const style = `color: ${color}; --xl-slide-mat-color: ${mat}; --xl-slide-margin: 0 10px`;
      const element = await unsizedCarousel('pagination', slides(3), style);
      await mouse.away();
      await eventually(async () => {
        const shot = await screenshot();
        const contrasts = dotsOf(element)
          .map(boxOf)
          .map(([x, y]) => Math.abs(shot.at(x + 12, y + 12)[1] - shot.at(x + 21, y + 12)[1]));
        expect(Math.min(...contrasts)).to.be.above(80);
      });
    });
  }
});
