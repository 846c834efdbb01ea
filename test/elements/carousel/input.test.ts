import { expect } from '@open-wc/testing';
import { devtools, itIf, itWithDevtools, mouse, press, touch } from '../../support/browser.js';
import { eventually, expectAccessible, expectClose, frames } from '../../support/checks.js';
import {
  carousel,
  changesOf,
  dotsOf,
  dragFrom,
  page,
  part,
  picture,
  restsAt,
  scrollerOf,
  slides,
  slowSwipe,
  swipe,
} from './fixtures.js';

const itWithScrollEnd = itIf(document.body.onscrollend !== undefined, 'the scrollend event');
const link = (index) => `<a slot="caption" href="#trip-${index}">Trip ${index}</a>`;
const linkedPicture = () => `<a href="#"><img src="${picture(60, 40)}" alt="Field"></a>`;
const centreOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
};

async function stroke([x, y], [byX, byY], framesAMove) {
  await touch.start(x, y);
  await finishStroke([x, y], [byX, byY], framesAMove);
}

async function finishStroke([x, y], [byX, byY], framesAMove = 2) {
  // At a finger's pace: with no time between moves, the fling would cross several slides.
  for (let step = 1; step <= 10; step++)
    await frames(framesAMove).then(() => touch.move(x + (byX * step) / 10, y + (byY * step) / 10));
  await touch.end();
}

describe('carousel dragging', () => {
  it('follows the mouse, then turns the page or goes back', async () => {
    const element = await carousel();
    await dragFrom([400, 200], [-100, 0]);
    await eventually(() => expect(element.children[0].getBoundingClientRect().x).to.be.closeTo(-100, 1));
    await mouse.up();
    await restsAt(element, 1);
    await slowSwipe([400, 200], [20, 0]);
    await restsAt(element, 1);
    await swipe([400, 200], [450, 0]);
    await restsAt(element, 0);
    await eventually(() => expect(getComputedStyle(scrollerOf(element)).scrollSnapType).to.equal('x mandatory'));
  });

  it('mirrors in right-to-left text, and runs down when vertical', async () => {
    const element = await carousel('dir="rtl"');
    await swipe([200, 200], [100, 0]);
    await restsAt(element, 1, 'right');
    element.orientation = 'vertical';
    await frames(3);
    await swipe([200, 300], [0, -100]);
    await restsAt(element, 2, 'top');
  });

  it('does not click or select at the end of a drag, but does click otherwise', async () => {
    const element = await carousel(
      '',
      slides(3, () => `${linkedPicture()}<p slot="caption">${'word '.repeat(12)}</p>`),
    );
    const clicks = [];
    element.addEventListener('click', (event) => {
      event.preventDefault();
      clicks.push(event.target.localName);
    });
    await swipe([400, 200], [-100, 0]);
    await restsAt(element, 1);
    await swipe([300, 355], [-100, 0]);
    await restsAt(element, 2);
    expect([clicks, `${getSelection()}`]).to.deep.equal([[], '']);
    await swipe([400, 200], [2, 0]);
    await eventually(() => expect(clicks).to.deep.equal(['img']));
  });

  it('leaves a field its own drag and keys', async () => {
    const element = await carousel(
      '',
      slides(3, () => '<input slot="caption" type="range" value="100">'),
    );
    const field = element.querySelector('input');
    await swipe(centreOf(field), [-100, 0]);
    await press('ArrowRight');
    await eventually(() => expect(field.value).to.equal('1'));
    await restsAt(element, 0);
  });

  it('moves only the inner of two nested carousels', async () => {
    const outer = await carousel('', `<div><xl-carousel>${slides(3)}</xl-carousel></div><div></div>`);
    const inner = outer.querySelector('xl-carousel');
    await swipe([400, 200], [-100, 0]);
    await restsAt(inner, 1);
    await press('ArrowRight');
    await restsAt(inner, 2);
    expect([outer.index, scrollerOf(outer).scrollLeft]).to.deep.equal([0, 0]);
  });

  itWithDevtools('pages under a finger, and lets a swipe up scroll the page', async () => {
    const element = await carousel();
    element.style.marginBottom = '2000px';
    await stroke([550, 200], [-400, 0]);
    await restsAt(element, 1);
    await stroke([300, 350], [0, -200]);
    await eventually(() => expect(scrollY).to.be.above(100));
    element.style.marginBottom = '';
  });

  itWithScrollEnd('rests on a slide when a scroll from before a resize arrives after it', async () => {
    const element = await carousel('index="1"');
    const scroller = scrollerOf(element);
    await restsAt(element, 1);
    // Stands in for the compositor, which adds a slide of the old width, and does not snap again.
    scroller.scrollTo = (options) => {
      delete scroller.scrollTo;
      scroller.scrollTo(options);
      queueMicrotask(() => {
        scroller.style.scrollSnapType = 'none';
        scroller.scrollLeft += 600;
      });
    };
    element.style.width = '700px';
    await restsAt(element, 2);
  });

  itWithDevtools('pages under a wheel', async () => {
    const element = await carousel();
    await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 300, y: 200, deltaX: 500, deltaY: 0 });
    await restsAt(element, 1);
  });
});

describe('a carousel on its way to a slide', () => {
  const setsOut = (element) =>
    new Promise((resolve) => {
      const scroller = scrollerOf(element);
      scroller.addEventListener('scroll', () => scroller.scrollLeft > 1 && resolve(scroller));
    });

  it('carries on when the end of an earlier scroll is reported late, as Firefox does', async () => {
    const element = await carousel();
    const changes = changesOf(element);
    element.goTo(4);
    (await setsOut(element)).dispatchEvent(new Event('scrollend'));
    await restsAt(element, 4);
    expect(changes).to.deep.equal([[0, 4]]);
  });

  for (const [which, isDownFirst] of [
    ['a finger', false],
    ['a finger that was already down', true],
  ]) {
    itWithDevtools(`gives way to ${which}`, async () => {
      const element = await carousel('', slides(30));
      if (isDownFirst) await touch.start(50, 200);
      element.goTo(29);
      await setsOut(element);
      // Slow enough for a scroll that ignored the finger to arrive, and long enough to turn back one that has.
      await (isDownFirst ? finishStroke : stroke)([50, 200], [900, 0], 6);
      await eventually(() => expect(element.index).to.be.below(29));
      await eventually(() => expect(element.children[element.index].getBoundingClientRect().x).to.be.closeTo(0, 1));
    });
  }

  itWithDevtools('carries on under a finger that taps, or that moves across it', async () => {
    const element = await carousel('', slides(30));
    for (const [index, move] of [
      [29, [3, 0]],
      [0, [20, 150]],
    ]) {
      element.goTo(index);
      await setsOut(element);
      await stroke([300, 100], move);
      await restsAt(element, index);
    }
  });
});

describe('carousel controls', () => {
  it('pages with its buttons, which say when they have nowhere to go', async () => {
    const element = await carousel('navigation', slides(2));
    const disabled = () => ['previous', 'next'].map((name) => part(element, name).ariaDisabled);
    expect(disabled()).to.deep.equal(['true', 'false']);
    await mouse.click(part(element, 'next'));
    await restsAt(element, 1);
    expect(disabled()).to.deep.equal(['false', 'true']);
    await mouse.click(part(element, 'previous'));
    await restsAt(element, 0);
  });

  it('places its buttons for each direction', async () => {
    const element = await carousel('navigation');
    const places = () => ['previous', 'next'].flatMap((name) => centreOf(part(element, name)));
    expectClose(places(), [65, 200, 535, 200], 1);
    element.dir = 'rtl';
    await eventually(() => expectClose(places(), [535, 200, 65, 200], 1));
    element.orientation = 'vertical';
    await eventually(() => expectClose(places(), [300, 65, 300, 335], 1));
  });

  for (const [attributes, side] of [
    ['', 'left'],
    ['dir="rtl"', 'right'],
    ['orientation="vertical"', 'top'],
  ]) {
    it(`glides the marker to a clicked dot (from the ${side})`, async () => {
      const element = await carousel(`pagination ${attributes}`);
      const [marker, dots] = [part(element, 'marker'), dotsOf(element)];
      const starts = [];
      marker.animate = (...args) => {
        const animation = Element.prototype.animate.apply(marker, args);
        starts.push(centreOf(marker));
        return animation;
      };
      await mouse.click(dots[3]);
      await restsAt(element, 3, side);
      expectClose(starts.flat(), centreOf(dots[0]), 1);
      await eventually(() => expectClose(centreOf(marker), centreOf(dots[3]), 1));
    });
  }

  it('keeps thirty dots inside a phone-wide carousel', async () => {
    const element = await carousel('pagination', slides(30));
    element.style.width = '340px';
    expect(dotsOf(element).at(-1).getBoundingClientRect().right).to.be.at.most(340);
  });

  it('shows a window of dots, large enough to tap, that moves with the index and keeps the focus', async () => {
    const element = await carousel('pagination', slides(30));
    const shown = () => [0, 8].map((each) => dotsOf(element)[each].ariaLabel);
    expect(dotsOf(element).map((dot) => [dot.offsetWidth, dot.offsetHeight])).to.deep.equal(Array(9).fill([24, 24]));
    await mouse.click(dotsOf(element)[8]);
    await restsAt(element, 8);
    expect(shown()).to.deep.equal(['5 of 30', '13 of 30']);
    await eventually(() => expectClose(centreOf(part(element, 'marker')), centreOf(dotsOf(element)[4]), 1));
    dotsOf(element)[4].focus();
    await press('End');
    await eventually(() => expect(shown()).to.deep.equal(['22 of 30', '30 of 30']));
    expect(element.shadowRoot.activeElement.ariaLabel).to.equal('30 of 30');
  });
});

describe('carousel keys and focus', () => {
  it('answers the arrows, Home and End, mirrored and turned', async () => {
    const element = await carousel();
    scrollerOf(element).focus();
    const expectKeys = async (side, keys) => {
      await frames(3);
      for (const [key, index] of Object.entries(keys)) {
        await press(key);
        await restsAt(element, index, side);
      }
      // A smooth scroll creeps through its last pixel, and would carry its target over into the next layout.
      await eventually(() =>
        expect(Math.hypot(scrollerOf(element).scrollLeft, scrollerOf(element).scrollTop)).to.equal(0),
      );
      await frames(10);
    };
    await expectKeys('left', { ArrowRight: 1, End: 4, ArrowLeft: 3, Home: 0 });
    element.dir = 'rtl';
    await expectKeys('right', { ArrowLeft: 1, ArrowRight: 0 });
    element.orientation = 'vertical';
    await expectKeys('top', { ArrowDown: 1, ArrowUp: 0 });
  });

  for (const [where, content] of Object.entries({ caption: link, picture: linkedPicture })) {
    it(`agrees on focus, index and position when Tab enters a link in the next ${where}`, async () => {
      const element = await carousel('', slides(3, content));
      const links = element.querySelectorAll('a');
      links[0].focus();
      for (const [keys, index] of [
        [['Tab'], 1],
        [['Tab'], 2],
        [['Shift', 'Tab'], 1],
      ]) {
        await press(...keys);
        await frames(3);
        await restsAt(element, index);
        expect(document.activeElement).to.equal(links[index]);
      }
    });
  }

  it('does not move for focus in a slide that is already in view', async () => {
    const element = await carousel('slides-per-view="2"', slides(5, link));
    element.querySelector('a').focus();
    await press('Tab');
    await frames(3);
    await restsAt(element, 0);
  });

  it('takes the focus out of a slide that an arrow key sends away', async () => {
    const element = await carousel('', slides(3, link));
    element.querySelector('a').focus();
    await press('ArrowRight');
    await restsAt(element, 1);
    expect(element.shadowRoot.activeElement).to.equal(scrollerOf(element));
  });

  it('makes the dots one tab stop, whose focus moves with the arrows', async () => {
    const element = await carousel('pagination');
    const dots = dotsOf(element);
    dots[0].focus();
    await press('ArrowRight');
    await eventually(() => expect(element.shadowRoot.activeElement).to.equal(dots[1]));
    expect(dots.map((dot) => dot.tabIndex)).to.deep.equal([-1, 0, -1, -1, -1]);
    expect(dots.map((dot) => dot.ariaDisabled).join()).to.equal('false,true,false,false,false');
  });

  it('is no tab stop while it has nowhere to go', async () => {
    const root = await page(`<input><xl-carousel>${slides(1)}</xl-carousel><input>`);
    root.firstChild.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(root.lastChild);
  });
});

describe('carousel accessibility', () => {
  it('passes an axe audit with every control on', async () => {
    const content = slides(3, (index) => linkedPicture() + link(index));
    await expectAccessible(await carousel('navigation pagination autoplay="60s"', content));
  });

  it('announces the slide, in translated labels that stay text', async () => {
    const element = await carousel('navigation pagination next-label="<b>Weiter</b>" position-label="{n} von {count}"');
    element.next();
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[aria-live="polite"]').textContent).to.equal('2 von 5');
    expect([part(element, 'next').ariaLabel, dotsOf(element)[4].ariaLabel]).to.deep.equal(['<b>Weiter</b>', '5 von 5']);
  });

  itWithDevtools('tells assistive technology what the carousel and each slide are', async () => {
    await page(`<xl-carousel aria-label="Reisen" carousel-label="Karussell" slide-label="Folie">
      <xl-slide></xl-slide><xl-slide aria-label="Lima"></xl-slide></xl-carousel>`);
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const described = nodes.flatMap(({ role, name, properties = [] }) =>
      properties
        .filter((each) => each.name === 'roledescription')
        .map(({ value }) => `${role.value}: ${name.value}, ${value.value}`),
    );
    expect(described).to.have.members(['group: Reisen, Karussell', 'group: 1 of 2, Folie', 'group: Lima, Folie']);
  });
});
