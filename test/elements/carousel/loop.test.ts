import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, press, screenshot, touch } from '../../support/browser.js';
import { asleep, eventually, expectAccessible, expectClose, frames } from '../../support/checks.js';
import {
  aheadOf,
  carousel,
  centresOn,
  changesOf,
  DIRECTIONS,
  dotsOf,
  forwardOf,
  holdFurther,
  indexesIn,
  page,
  part,
  restsAt,
  scrollerOf,
  scrollFurther,
  slides,
  swipe,
} from './fixtures.js';

const BARE =
  '<style>xl-slide { --xl-slide-margin: 0px; --xl-slide-mat: 0px; --xl-slide-radius: 0px; --xl-slide-shadow: none }</style>';
const COLOURS = [
  [200, 0, 0],
  [0, 200, 0],
  [0, 0, 200],
];
/** A picture of one colour, with a white square of 40 px in its middle. */
const marked = (index) =>
  `<div style="background: linear-gradient(#fff, #fff) center / 40px 40px no-repeat, rgb(${COLOURS[index]})"></div>`;

/** The largest stretch of the view that no slide covers. */
function gapIn(element) {
  const size = element.orientation === 'vertical' ? 400 : 600;
  const distances = [...element.children].map(aheadOf);
  const ahead = Math.min(...distances.filter((distance) => distance > -1));
  const behind = Math.max(...distances.filter((distance) => distance < 1));
  return ahead - behind - size;
}

/** Looks at every frame, after the carousel has had its say, until the result is called. */
function watchFrames(look) {
  const seen = [];
  let isWatching = true;
  (async () => {
    for (await frames(); isWatching; await frames()) seen.push(look());
  })();
  return () => {
    isWatching = false;
    return seen;
  };
}

for (const direction of DIRECTIONS) {
  describe(`a looping carousel (${direction || 'by default'})`, () => {
    it('goes on from the last slide to the first, and back, with no rewind or gap', async () => {
      const element = await carousel(`loop navigation index="4" ${direction}`);
      const changes = changesOf(element);
      for (const [button, index, way] of [
        ['next', 0, 1],
        ['previous', 4, -1],
      ]) {
        const stopWatching = watchFrames(() => [way * aheadOf(element.children[index]), gapIn(element)]);
        await mouse.click(part(element, button));
        await centresOn(element, index);
        await frames(4);
        const seen = stopWatching();
        seen.forEach(([distance, gap], frame) => {
          expect(distance).to.be.within(-1, (seen[frame - 1]?.[0] ?? 600) + 1);
          expect(gap).to.be.below(1);
        });
      }
      expect(changes.join(' ')).to.equal('4,0 0,4');
    });

    it('crosses the seam by mouse and by key', async () => {
      const element = await carousel(`loop ${direction}`, slides(2));
      const [x, y] = forwardOf(element);
      await swipe([300, 200], [100 * x, 100 * y]);
      await centresOn(element, 1);
      scrollerOf(element).focus();
      await press(y ? 'ArrowDown' : x > 0 ? 'ArrowRight' : 'ArrowLeft');
      await centresOn(element, 0);
    });

    it('draws both slides at the seam, each with its parallax, cycle after cycle', async () => {
      const markup = `<xl-carousel loop index="2" strength="0.5" ${direction} style="width: 400px; height: 400px">`;
      const element = (await page(`${markup}${slides(3, marked)}</xl-carousel>${BARE}`)).firstChild;
      const [x, y] = forwardOf(element);
      const WHITE = [255, 255, 255];
      // The cards meet in the middle. Each square has moved half as far as its card, to 100 px from there.
      const expected = [
        [-198, COLOURS[2]],
        [-123, COLOURS[2]],
        [-117, WHITE],
        [-83, WHITE],
        [-77, COLOURS[2]],
        [-2, COLOURS[2]],
        [2, COLOURS[0]],
        [77, COLOURS[0]],
        [83, WHITE],
        [117, WHITE],
        [123, COLOURS[0]],
        [198, COLOURS[0]],
      ];
      for (const distance of [200, 2 * 1200, -5 * 1200]) {
        holdFurther(element, distance);
        await frames(2);
        await eventually(async () => {
          const shot = await screenshot();
          for (const [along, colour] of expected) expectClose(shot.at(200 + x * along, 200 + y * along), colour, 12);
        });
      }
    });

    it('returns to the middle of its scroll range unseen, and snaps there', async () => {
      const element = await carousel(`loop slides-per-view="3" align="center" ${direction}`, slides(5, marked));
      const scroller = scrollerOf(element);
      const position = () => scroller.scrollLeft + scroller.scrollTop;
      const middle = position();
      const [, y] = forwardOf(element);
      const pictureOf = (slide) => slide.firstChild.getBoundingClientRect()[y ? 'y' : 'x'];
      const atRest = pictureOf(element.children[1]);
      const cycle = Math.floor((5 * (y ? 400 : 600)) / 3);
      scrollFurther(element, 8 * cycle + 30);
      await eventually(() => expect(position()).to.be.closeTo(middle, 1));
      await centresOn(element, 0);
      await eventually(() => expect(pictureOf(element.children[1])).to.be.closeTo(atRest, 1));
    });

    it('centres any slide without a loop too', async () => {
      const element = await carousel(`align="center" slides-per-view="2.5" pagination ${direction}`);
      await centresOn(element, 0);
      expect(dotsOf(element)).to.have.length(5);
      element.goTo(4);
      await centresOn(element, 4);
      scrollFurther(element, -190);
      await centresOn(element, 3);
    });
  });
}

describe('a looping carousel', () => {
  it('takes the shorter way in goTo', async () => {
    const element = await carousel('loop index="1"', slides(9));
    const stopWatching = watchFrames(() => aheadOf(element.children[1]));
    element.goTo(8);
    await centresOn(element, 8);
    for (const distance of stopWatching()) expect(distance).to.be.within(-1, 1201);
  });

  it('counts more calls than its scroll range is long', async () => {
    const element = await carousel('loop', slides(3));
    for (let call = 0; call < 200; call++) element.previous();
    await centresOn(element, 1);
  });

  it('never runs out while scrolling goes on', async () => {
    const element = await carousel('loop', slides(3));
    // Never at a snap point, where it would count as having ended.
    holdFurther(element, 100);
    for (let leap = 1; leap <= 30; leap++) {
      holdFurther(element, 4 * 600);
      await frames(2);
      expect([element.index, Math.round(aheadOf(element.children[leap % 3]))]).to.deep.equal([leap % 3, -100]);
    }
  });

  it('acts as rewind with too few slides, and loops once there are enough', async () => {
    const element = await carousel('loop navigation slides-per-view="2.5"', slides(3));
    element.previous();
    await eventually(() => expect(element.lastChild.getBoundingClientRect().right).to.be.closeTo(600, 1));
    element.next();
    await restsAt(element, 0);
    element.insertAdjacentHTML('beforeend', slides(1));
    element.previous();
    await restsAt(element, 3);
    expect(element.firstChild.getBoundingClientRect().x).to.be.closeTo(240, 1);
  });

  it('keeps its slide when loop and align come and go, and lets go of one that leaves', async () => {
    const element = await carousel('index="1" slides-per-view="3"');
    const changes = changesOf(element);
    element.loop = true;
    element.align = 'center';
    await centresOn(element, 1);
    const leaver = element.lastChild;
    element.after(leaver);
    await eventually(() => expect(leaver.getBoundingClientRect().x).to.equal(0));
    element.loop = false;
    element.align = null;
    await restsAt(element, 1);
    expect(changes).to.deep.equal([]);
  });

  it('never touches its light DOM, loops plain children too, and sleeps at rest', async () => {
    const markup = `<xl-carousel loop=""><div>One</div><p>${slides(1)}<span style="flex: 0 0 100%">Three</span></p></xl-carousel>`;
    const root = await page(markup);
    const element = root.firstChild;
    element.previous();
    await eventually(() => expect(aheadOf(root.querySelector('span'))).to.be.closeTo(0, 1));
    await asleep();
    expect(root.innerHTML).to.equal(markup);
  });

  it('leaves the alignment of text alone', async () => {
    const element = await carousel('align="center"');
    expect(getComputedStyle(element.firstChild).textAlign).to.equal('start');
  });

  it('marks the current slide, and those in view as it scrolls', async () => {
    const element = await carousel('loop slides-per-view="2"');
    const marks = () => ['current', 'in-view'].map((state) => indexesIn(element, state));
    expect(marks()).to.deep.equal([[0], [0, 1]]);
    holdFurther(element, -200);
    await eventually(() => expect(marks()).to.deep.equal([[4], [0, 1, 4]]));
    const leaver = element.lastChild;
    leaver.remove();
    await eventually(() => expect(leaver.matches(':state(current), :state(in-view)')).to.equal(false));
  });

  it('passes an axe audit', async () => {
    await expectAccessible(await carousel('loop align="center" navigation pagination autoplay="60s"', slides(30)));
  });

  itWithDevtools('crosses the seam under a wheel, and in a fling of several cycles', async () => {
    const element = await carousel('loop slides-per-view="3" align="center"', slides(6));
    await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 300, y: 200, deltaX: -200, deltaY: 0 });
    await centresOn(element, 5);
    const changes = changesOf(element);
    const stopWatching = watchFrames(() => [...element.children].map(aheadOf).sort((a, b) => a - b));
    await touch.start(590, 200);
    for (let x = 500; x > 0; x -= 90) await touch.move(x, 200);
    await touch.end();
    await eventually(() => {
      expect(changes.length).to.be.above(0);
      expect(aheadOf(element.children[element.index])).to.be.closeTo(0, 1);
    });
    for (const distances of stopWatching()) {
      expect(distances[0]).to.be.at.most(-200);
      expect(distances[5] - distances[0]).to.be.closeTo(1000, 1);
      expect(distances[5]).to.be.at.least(200);
    }
  });
});

describe('a loop of 300 slides', () => {
  it('animates only the slides near the view, and shows and snaps any that it reaches', async () => {
    const element = await carousel('loop', slides(300, (index) => marked(index % 3)) + BARE);
    await asleep();
    await centresOn(element, 0);
    const animated = () => [...element.children].filter((slide) => slide.getAnimations().length > 0);
    for (const [move, index] of [
      [() => element.previous(), 299],
      [() => element.goTo(151), 151],
      [() => scrollFurther(element, 100 * 600 + 70), 251],
    ]) {
      move();
      await centresOn(element, index);
      expect(animated().length).to.be.within(5, 20);
      await eventually(async () => expectClose((await screenshot()).at(20, 20), COLOURS[index % 3], 2));
      await asleep();
      await centresOn(element, index);
    }
    holdFurther(element, 100);
    await eventually(() => expect(element.children[251].firstChild.getBoundingClientRect().x).to.be.closeTo(-1, 1));
  });
});
