import { expect } from '@open-wc/testing';
import { XlSlideChangeEvent } from '../../../src/carousel.js';
import { asleep, eventually, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { carousel, centresOn, changesOf, dotsOf, holdFurther } from './fixtures.js';
import { page, part, pastFrames, restsAt, scrollerOf, slides } from './fixtures.js';

describe('carousel paging', () => {
  it('pages by method, property and attribute, with one event each and none for slides passed on the way', async () => {
    const element = await carousel();
    const changes = changesOf(document.body);
    const moves = [
      [() => element.next(), 1],
      [() => element.goTo(4), 4],
      [() => element.previous(), 3],
      [() => (element.index = '1'), 1],
      [() => element.setAttribute('index', '2'), 2],
      [() => element.removeAttribute('index'), 0],
    ];
    for (const [move, index] of moves) {
      move();
      expect(element.index).to.equal(index);
      await restsAt(element, index);
    }
    expect(changes.join(' ')).to.equal('0,1 1,4 4,3 3,1 1,2 2,0');
  });

  it('counts every call made while it is still moving', async () => {
    const element = await carousel();
    const changes = changesOf(element);
    for (const method of ['next', 'next', 'next', 'previous']) {
      element[method]();
      await frames(3);
    }
    await restsAt(element, 2);
    expect(changes.join(' ')).to.equal('0,1 1,2 2,3 3,2');
  });

  it('arrives when it is sent on, back and on again', async () => {
    const element = await carousel();
    for (const [index, framesBetween] of [0, 1, 2, 3].entries()) {
      element.next();
      await pastFrames(framesBetween);
      element.previous();
      element.next();
      await centresOn(element, index + 1);
    }
  });

  it('ends squarely on its slide when it is called back at once', async () => {
    const element = await carousel('index="1"');
    for (const framesBetween of [1, 2, 3]) {
      element.next();
      await pastFrames(framesBetween);
      element.previous();
      await frames(6);
      await centresOn(element, 1);
    }
  });

  it('keeps its index while it is out of the page, though it was removed in mid-scroll', async () => {
    const element = await carousel();
    const parent = element.parentNode;
    element.goTo(3);
    await centresOn(element, 3);
    holdFurther(element, 50);
    element.remove();
    await frames(3);
    expect(element.index).to.equal(3);
    parent.append(element);
    await centresOn(element, 3);
  });

  it('gives way to another scroll in mid-move', async () => {
    const element = await carousel('', slides(30));
    element.goTo(29);
    await eventually(() => expect(scrollerOf(element).scrollLeft).to.be.above(20));
    await frames();
    scrollerOf(element).dispatchEvent(new WheelEvent('wheel'));
    scrollerOf(element).scrollLeft = 700;
    await restsAt(element, 1);
  });

  it('arrives although its slides are laid out afresh on the way', async () => {
    const element = await carousel(
      '',
      slides(5, () => '<b slot="caption">Oslo</b>'),
    );
    element.goTo(4);
    for (let frame = 0; frame < 6; frame++) {
      element.querySelector('b').append('!');
      await frames();
    }
    await restsAt(element, 4);
  });

  it('fires a typed, composed event', async () => {
    const element = await carousel();
    element.next();
    const event = await new Promise((resolve) => element.addEventListener('xl-slide-change', resolve));
    expect(event).to.be.instanceOf(XlSlideChangeEvent).and.include({ composed: true, index: 1, previousIndex: 0 });
  });

  it('stops at the ends, or goes round with rewind', async () => {
    const element = await carousel('', slides(3));
    element.previous();
    expect(element.index).to.equal(0);
    element.goTo(99);
    element.next();
    await restsAt(element, 2);
    element.rewind = true;
    element.next();
    await restsAt(element, 0);
    element.previous();
    await restsAt(element, 2);
  });

  it('snaps a native scroll and follows it', async () => {
    const element = await carousel();
    scrollerOf(element).scrollLeft = 1100;
    await restsAt(element, 2);
  });

  it('starts at its index without travelling or an event', async () => {
    const changes = changesOf(document.body);
    const element = await carousel('index="3"');
    expect(element.children[3].getBoundingClientRect().x).to.be.closeTo(0, 1);
    expect(changes).to.deep.equal([]);
  });

  it('stops where the last slide comes into view, and lets CSS set the number in view', async () => {
    const element = await carousel('slides-per-view="3" pagination');
    expect(element.children[0].getBoundingClientRect().width).to.be.closeTo(200, 0.1);
    element.goTo(4);
    await restsAt(element, 2);
    expect(dotsOf(element)).to.have.length(3);
    element.style.setProperty('--xl-slides-per-view', '1');
    await eventually(() => expect(dotsOf(element)).to.have.length(5));
    await restsAt(element, 2);
  });

  it('keeps its slide through a resize, a turn, a change of direction and a move', async () => {
    const element = await carousel('index="2"');
    const changes = changesOf(element);
    const steps = [
      [() => (element.style.width = '333px'), 'left'],
      [() => (element.parentNode.dir = 'rtl'), 'right'],
      [() => (element.orientation = 'vertical'), 'top'],
      [() => (element.orientation = null), 'right'],
      [() => (element.style.direction = 'ltr'), 'left'],
      [() => element.parentNode.append(element), 'left'],
    ];
    for (const [change, side] of steps) {
      change();
      await frames(3);
      await restsAt(element, 2, side);
    }
    expect(changes).to.deep.equal([]);
  });

  it('measures rightly while an ancestor is scaled', async () => {
    const root = await page(
      `<div style="width: 600px; scale: 0.3"><xl-carousel index="3">${slides(5)}</xl-carousel></div>`,
    );
    root.firstChild.style.scale = '';
    await restsAt(root.querySelector('xl-carousel'), 3);
  });

  it('starts in a hidden tab panel, and pages while hidden again', async () => {
    const root = await page(`<div hidden><xl-carousel index="2">${slides(5)}</xl-carousel></div>`);
    const element = root.querySelector('xl-carousel');
    root.firstChild.hidden = false;
    await restsAt(element, 2);
    root.firstChild.hidden = true;
    await frames(3);
    element.next();
    root.firstChild.hidden = false;
    await restsAt(element, 3);
  });
});

describe('carousel values', () => {
  const BAD = { index: '-1', strength: 'lots', 'slides-per-view': '0', orientation: 'up', autoplay: '3' };
  for (const [name, value] of Object.entries(BAD)) {
    it(`warns once of ${name}="${value}" and still works`, async () => {
      let element;
      const warnings = await warningsDuring(async () => (element = await carousel(`${name}="${value}"`)));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<xl-carousel> ${name}="${value}": expected`);
      expect(element).to.include({
        index: 0,
        strength: 1,
        slidesPerView: 1,
        orientation: 'horizontal',
        autoplay: false,
      });
      element.next();
      await restsAt(element, 1);
    });
  }

  it('stays put, with a warning, when goTo is not given a number', async () => {
    const element = await carousel('index="1"');
    expect(await warningsDuring(() => element.goTo('last'))).to.deep.equal([
      '<xl-carousel> goTo(last): expected a number.',
    ]);
    await restsAt(element, 1);
  });

  it('reads what people and frameworks write', async () => {
    const element = await carousel(
      'strength="0,5" orientation="Vertical" autoplay="60s" navigation="false" pagination',
    );
    element.pagination = false;
    await element.updateComplete;
    expect(element).to.include({ strength: 0.5, orientation: 'vertical', autoplay: 60000 });
    expect([part(element, 'next'), part(element, 'dot')]).to.deep.equal([null, null]);
  });
});

describe('carousel life cycle', () => {
  it('asks for no frames at rest', async () => {
    const element = await carousel('navigation pagination');
    element.next();
    await restsAt(element, 1);
    await asleep();
  });

  it('leaves nothing behind when removed in mid-move, again and again', async () => {
    const root = await page('');
    const leftovers = await leftBehindBy(async () => {
      root.innerHTML = `<xl-carousel autoplay="60s" pagination>${slides(5)}</xl-carousel>`;
      const element = root.firstChild;
      for (let round = 0; round < 3; round++) {
        root.append(element);
        await frames(3);
        element.next();
        await frames(2);
        element.remove();
      }
      await element.updateComplete;
    });
    expect(leftovers).to.deep.equal([]);
  });
});
