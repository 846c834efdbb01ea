import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { emulateReducedMotion, itWithDevtools, mouse, screenshot, touch } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames, framesRequestedDuring } from '../../support/checks.js';
import { carousel, dragFrom, page, part, picture, scrollerOf, slides } from './fixtures.js';

const SHAPES = { portrait: picture(400, 800), square: picture(600, 600), panorama: picture(2000, 400) };
const image = (shape = 'square') => `<img src="${SHAPES[shape]}" alt="">`;
const hasTimelines = 'ScrollTimeline' in window && 'rangeStart' in Animation.prototype;
const isBlack = ([, green]) => green < 60;
const decoded = (root) => Promise.all([...root.querySelectorAll('img')].map((each) => each.decode()));

/** Leaves a carousel between two stops, where a finger could hold it. */
function hold(element, distance) {
  const scroller = scrollerOf(element);
  scroller.style.scrollSnapType = 'none';
  scroller[element.orientation === 'vertical' ? 'scrollTop' : 'scrollLeft'] = element.dir ? -distance : distance;
}

/** The part of a slide's frame that is in view, less a pixel for rounding. */
function visibleFrame(slide) {
  const [frame, view] = [part(slide, 'frame'), slide.closest('xl-carousel')].map((each) =>
    each.getBoundingClientRect(),
  );
  const [left, top] = ['left', 'top'].map((side) => Math.ceil(Math.max(frame[side], view[side])) + 1);
  const [right, bottom] = ['right', 'bottom'].map((side) => Math.floor(Math.min(frame[side], view[side])) - 2);
  return { left, top, right, bottom };
}

/** Finds the black square in a slide: [centre x, centre y, width, height]. */
function squareIn(shot, slide) {
  const { left, top, right, bottom } = visibleFrame(slide);
  const [xs, ys] = [new Set(), new Set()];
  for (let x = left; x <= right; x++) {
    for (let y = top; y <= bottom; y++) {
      if (!isBlack(shot.at(x, y))) continue;
      xs.add(x);
      ys.add(y);
    }
  }
  return [(Math.min(...xs) + Math.max(...xs) + 1) / 2, (Math.min(...ys) + Math.max(...ys) + 1) / 2, xs.size, ys.size];
}

for (const path of hasTimelines ? ['scroll-driven animations', 'frame loop'] : ['frame loop']) {
  describe(`carousel pictures, moved by ${path}`, () => {
    const { ScrollTimeline } = window;
    before(() => path === 'frame loop' && (window.ScrollTimeline = undefined));
    after(() => (window.ScrollTimeline = ScrollTimeline));

    it('takes that path', async () => {
      const element = await carousel(
        '',
        slides(3, () => image()),
      );
      await asleep();
      const requested = await framesRequestedDuring(async () => {
        hold(element, 100);
        await frames(5);
      });
      expect(requested > 0).to.equal(path === 'frame loop');
      expect(element.firstElementChild.shadowRoot.getAnimations()).to.have.length(path === 'frame loop' ? 0 : 1);
      await asleep();
    });

    for (const shape of Object.keys(SHAPES)) {
      it(`holds a ${shape} picture still and in shape while its card is dragged`, async () => {
        const element = await carousel(
          '',
          slides(3, () => image(shape)),
        );
        await decoded(element);
        const atRest = squareIn(await screenshot(), element.children[0]);
        expectClose(atRest, [300, 200, atRest[3], atRest[2]], 1.5);
        await dragFrom([500, 100], [-180, 0]);
        try {
          await eventually(async () => {
            const shot = await screenshot();
            // The mat's right side has come from 565…575.
            expect(shot.at(390, 200)).to.deep.equal([255, 255, 255]);
            expectClose(squareIn(shot, element.children[0]), atRest, 1);
          });
        } finally {
          await mouse.up();
        }
      });
    }

    it('shifts a picture by −strength·d, either way round and on either axis', async () => {
      const cases = [0, 0.5, 1, 2, -0.5].flatMap((strength) => [
        { strength, attributes: '', way: [-1, 0] },
        { strength, attributes: 'dir="rtl"', way: [1, 0] },
        { strength, attributes: 'orientation="vertical"', way: [0, -1] },
      ]);
      const markup = cases.map(
        ({ strength, attributes }) =>
          `<xl-carousel strength="${strength}" ${attributes} style="float: left; width: 190px; height: 190px; --xl-slide-margin: 5px">${slides(3, () => image())}</xl-carousel>`,
      );
      const root = await page(markup.join(''));
      await decoded(root);
      for (const distance of [0, 20]) {
        for (const element of root.children) hold(element, distance);
        await eventually(async () => {
          const shot = await screenshot();
          cases.forEach(({ strength, way }, index) => {
            const { x, y } = root.children[index].getBoundingClientRect();
            const expected = [x, y].map((start, axis) => start + 95 + way[axis] * distance * (1 - strength));
            expectClose(squareIn(shot, root.children[index].children[0]).slice(0, 2), expected, 1.5);
          });
        });
      }
    });

    it('gives each of several slides in view its own shift', async () => {
      const element = await carousel(
        'slides-per-view="3" strength="0.4"',
        slides(6, () => image()),
      );
      const shifts = () =>
        [...element.children]
          .slice(0, 4)
          .map((slide) => slide.firstChild.getBoundingClientRect().x - slide.getBoundingClientRect().x);
      const [snapped] = shifts();
      hold(element, 70);
      await eventually(() =>
        expectClose(
          shifts(),
          [-70, 130, 330, 530].map((d) => snapped - 0.4 * d),
          1,
        ),
      );
    });

    for (const attributes of ['', 'dir="rtl"', 'orientation="vertical"']) {
      it(`covers every frame for any shape, strength and number in view (${attributes || 'by default'})`, async () => {
        const markup = Object.keys(SHAPES).flatMap((shape) =>
          [0, 0.4, 1, 2.5, -1].flatMap((strength) =>
            [1, 2.5].map(
              (shown) =>
                `<xl-carousel ${attributes} strength="${strength}" slides-per-view="${shown}">${slides(5, () => image(shape))}</xl-carousel>`,
            ),
          ),
        );
        const root = await page(`<style>
          xl-carousel { float: left; width: 160px; height: 130px; --xl-slide-margin: 3px; --xl-slide-mat: 2px; --xl-slide-radius: 0px }
          xl-slide::part(frame) { background: #f00 }
        </style>${markup.join('')}`);
        await decoded(root);
        for (const distance of [0, 12, 70, 118, 148]) {
          for (const element of root.querySelectorAll('xl-carousel')) hold(element, distance);
          await frames(3);
          const shot = await screenshot();
          let checked = 0;
          for (const slide of root.querySelectorAll('xl-slide')) {
            const { left, top, right, bottom } = visibleFrame(slide);
            if (left > right || top > bottom) continue;
            const reds = [left, right].flatMap((x) => [top, bottom].map((y) => shot.at(x, y)[0]));
            expect(Math.max(...reds), `${slide.parentNode.cloneNode().outerHTML} at ${distance}`).to.be.below(30);
            checked++;
          }
          expect(checked).to.be.at.least(60);
        }
      });
    }

    it('covers a frame that a late caption has pushed off centre', async () => {
      const element = await carousel(
        'orientation="vertical"',
        slides(3, () => image()),
      );
      await decoded(element);
      element.children[1].insertAdjacentHTML('beforeend', '<div slot="caption"></div>');
      await frames(3);
      element.querySelector('div').style.height = '150px';
      hold(element, 80);
      await eventually(async () => expectClose((await screenshot()).at(300, 398), [0, 204, 0], 2));
    });

    it('leaves a stack with its card, and gives it the position of the slide', async () => {
      const stack =
        '<xl-stack inputs="scroll" duration="0"><x-layer x-offset="-113" style="width: 20px; height: 20px; background: #000"></x-layer></xl-stack>';
      const element = await carousel(
        '',
        slides(3, () => stack),
      );
      hold(element, 200);
      // The frame is 530 long in a view of 600, so the signal is −200 / 565 and the layer moves 40.
      await eventually(async () =>
        expectClose(squareIn(await screenshot(), element.children[0]).slice(0, 2), [140, 200], 1.5),
      );
    });

    it('follows a live change of direction, strength and size', async () => {
      const element = await carousel(
        'index="1"',
        slides(3, () => image()),
      );
      Object.assign(element, { dir: 'rtl', strength: 0.5 }).style.width = '500px';
      await frames(3);
      hold(element, 600);
      await eventually(async () =>
        expectClose(squareIn(await screenshot(), element.children[1]).slice(0, 2), [300, 200], 1.5),
      );
    });

    it('still works after the carousel has been moved, hidden and shown', async () => {
      const element = await carousel(
        'index="1"',
        slides(3, () => image()),
      );
      for (const hidden of [true, false]) {
        element.parentNode.append(Object.assign(element, { hidden }));
        await frames(3);
      }
      hold(element, 700);
      await eventually(async () =>
        expectClose(squareIn(await screenshot(), element.children[1]).slice(0, 2), [300, 200], 1.5),
      );
    });

    itWithDevtools('holds the picture still under a finger', async () => {
      const element = await carousel(
        '',
        slides(3, () => image()),
      );
      await touch.start(500, 100);
      for (const x of [460, 400, 340]) await touch.move(x, 100);
      await eventually(async () => {
        // A finger trembles. On a busy machine Chromium can hold back the last move until another follows.
        for (const x of [339, 340]) await touch.move(x, 100);
        expect(element.children[0].getBoundingClientRect().x).to.be.below(-100);
        expectClose(squareIn(await screenshot(), element.children[0]).slice(0, 2), [300, 200], 1.5);
      }).finally(touch.end);
    });

    itWithDevtools('lets pictures ride with their cards under reduced motion, live', async () => {
      const element = await carousel(
        '',
        slides(3, () => image()),
      );
      const centre = async () => squareIn(await screenshot(), element.children[0])[0];
      hold(element, 100);
      await emulateReducedMotion(true);
      await eventually(async () => expect(await centre()).to.be.closeTo(200, 1.5)).finally(() =>
        emulateReducedMotion(false),
      );
      await eventually(async () => expect(await centre()).to.be.closeTo(300, 1.5));
    });
  });
}

describe('carousel cards', () => {
  it('has 25 px round it, a 10 px white mat, 15 px corners and a shadow', async () => {
    const element = await carousel(
      '',
      slides(1, () => image()),
    );
    element.style.background = '#00f';
    await decoded(element);
    const shot = await screenshot();
    const [white, green] = [
      [255, 255, 255],
      [0, 204, 0],
    ];
    [white, white, green].forEach((colour, index) => expectClose(shot.at([25, 34, 35][index], 200), colour, 2));
    expect(shot.at(24, 200)[0]).to.be.below(30);
    expect(shot.at(28, 28)[0], 'outside a 15 px corner').to.be.below(30);
    expectClose(shot.at(30, 30), white, 2);
    expectClose(shot.at(35, 35), white, 2);
    expect(shot.at(300, 378)[2]).to.be.below(shot.at(300, 2)[2] - 15);
  });

  it('takes its look from custom properties', async () => {
    const element = await carousel(
      '',
      slides(1, () => image()),
    );
    element.style.cssText +=
      '--xl-slide-margin: 0; --xl-slide-mat: 20px; --xl-slide-mat-color: #f00; --xl-slide-radius: 0px';
    await decoded(element);
    const shot = await screenshot();
    expectClose([...shot.at(0, 0), ...shot.at(19, 200), ...shot.at(20, 200)], [255, 0, 0, 255, 0, 0, 0, 204, 0], 2);
  });

  it('fills the frame through wrappers, under a theme that restyles everything', async () => {
    const contents = [image(), `<picture>${image()}</picture>`, `<p><a href="#">${image()}</a><br></p>`];
    const root = await page(`<style>
      * { margin: 0; padding: 0; box-sizing: border-box } p { margin: 2em }
      #post img { max-width: 100%; height: auto; margin: 1em } button { background: red }
    </style><div id="post">${contents.map((content) => `<xl-carousel style="float: left; width: 300px"><xl-slide>${content}</xl-slide></xl-carousel>`).join('')}</div>`);
    await decoded(root);
    const shot = await screenshot();
    root.querySelectorAll('xl-slide').forEach((slide, index) => {
      expectClose(squareIn(shot, slide), [150 + 300 * index, 100, 30, 30], 1.5);
      expectClose(shot.at(263 + 300 * index, 100), [0, 204, 0], 2);
    });
  });

  it('keeps a caption on the mat, moving with the card', async () => {
    const element = await carousel(
      '',
      slides(2, () => `${image()}<h2 slot="caption">Oslo</h2>`),
    );
    const [caption, frame] = [element.querySelector('h2'), part(element.children[0], 'frame')];
    const { x, top, bottom } = caption.getBoundingClientRect();
    expect(top).to.be.at.least(frame.getBoundingClientRect().bottom);
    expect(bottom).to.be.at.most(365);
    hold(element, 100);
    await frames(2);
    expect(caption.getBoundingClientRect().x).to.be.closeTo(x - 100, 1);
  });
});

describe('carousel pictures, in an engine that has scroll timelines but no ranges', () => {
  const rangeStart = Object.getOwnPropertyDescriptor(Animation.prototype, 'rangeStart');
  const { ScrollTimeline } = window;
  before(() => {
    delete Animation.prototype.rangeStart;
    window.ScrollTimeline ??= class {};
  });
  after(() => {
    if (rangeStart) Object.defineProperty(Animation.prototype, 'rangeStart', rangeStart);
    window.ScrollTimeline = ScrollTimeline;
  });

  it('are moved by the frame loop', async () => {
    const element = await carousel(
      '',
      slides(3, () => image()),
    );
    hold(element, 100);
    await eventually(() => expect(element.querySelector('img').getBoundingClientRect().x).to.be.closeTo(-1, 0.5));
    expect(element.firstElementChild.shadowRoot.getAnimations()).to.have.length(0);
  });
});
