import { expect, fixture } from '@open-wc/testing';
import { motionPreference } from '../../src/engine/motion-preference.js';
import { emulateReducedMotion, itIf, itWithDevtools, mouse, press } from '../support/browser.js';
import { asleep, eventually, frames, framesRequestedDuring, warningsDuring } from '../support/checks.js';
import { expectTops, gap, pageWith, scrollSize } from './support.js';

const box = (speed, style = '', content = '') =>
  `<div data-xl-speed="${speed}" style="width: 100px; height: 100px; ${style}">${content}</div>`;
const HALF_SPEED = [
  [1200, 300],
  [1400, 200],
];
const STILL = [
  [1200, 300],
  [1400, 100],
];

async function movingIn(...page) {
  return (await pageWith(...page)).querySelector('[data-xl-speed]');
}

describe('data-xl-speed', () => {
  for (const [speed, topPx] of [
    [0.5, 200],
    [1, 100],
    [0, 300],
    [1.5, 0],
    [-0.5, 400],
  ]) {
    it(`is in place when centred, and travels at ${speed}`, async () => {
      await expectTops(await movingIn(box(speed)), [
        [1200, 300],
        [1400, topPx],
        [1000, 600 - topPx],
      ]);
    });
  }

  it('is in place at scroll 0 in the first screen', async () => {
    await expectTops(await movingIn(box(0.5), 600), [
      [0, 600],
      [400, 400],
      [1300, -50],
    ]);
  });

  it('is in place at the end of the scroll if it can never be centred', async () => {
    await expectTops(await movingIn(box(0.5), 1500, 50), [
      [950, 550],
      [850, 600],
    ]);
  });

  it('changes neither the markup nor what can be scrolled', async () => {
    for (const [content, topPx, afterPx] of [
      [box(2), 1500, 0],
      [box(0, 'height: 900px'), 100, 500],
      [box(0.2, 'height: 1200px'), 900, 0],
    ]) {
      const page = await pageWith(content, topPx, afterPx);
      const size = [document.documentElement.clientWidth, page.offsetHeight];
      for (const scrollPx of [0, 400, 800, 9999]) {
        scrollTo(0, scrollPx);
        await frames(3);
        expect(scrollSize(), content).to.deep.equal(size);
      }
      expect(page.children[1].outerHTML).to.equal(content);
      expect(page.getAnimations({ subtree: true })).to.have.length(1);
      page.remove();
    }
  });

  it('gives no scrollbar to a wrapper that only hides sideways overflow', async () => {
    const page = await pageWith(`<section style="overflow-x: hidden">${box(0.5)}${gap(20)}</section>`);
    await expectTops(page.querySelector('[data-xl-speed]'), [
      [1220, 290],
      [1400, 120],
    ]);
    expect(page.querySelector('section').scrollHeight).to.equal(120);
  });

  for (const style of [
    'transform: translate(30px, 20px)',
    'translate: 30px 20px',
    'translate: 30% 20%; rotate: 90deg',
  ]) {
    it(`keeps ${style}`, async () => {
      const element = await movingIn(box(0.5, style));
      await expectTops(element, [
        [1200, 320],
        [1400, 220],
      ]);
      expect(element.getBoundingClientRect().left).to.be.closeTo(30, 0.1);
    });
  }

  it('keeps a translate that comes later, from a class or from :hover', async () => {
    const style = '<style>.moved { translate: 0 20px } .lifts:hover { translate: 0 -10px }</style>';
    await mouse.away();
    const element = await movingIn(style + box(0.5));
    element.className = 'moved';
    await expectTops(element, [[1400, 220]]);
    element.className = 'lifts';
    await expectTops(element, [[1400, 200]]);
    await mouse.over(element);
    await expectTops(element, [[1400, 190]]);
    await mouse.away();
  });

  it('moves a run of text and an SVG', async () => {
    const text = await movingIn('<div style="height: 100px"><span data-xl-speed="0.5">Text</span></div>', 300);
    const { top } = text.getBoundingClientRect();
    await expectTops(text, [[200, top - 100]]);
    text.parentElement.parentElement.remove();
    const svg = await movingIn('<svg data-xl-speed="0.5" width="100" height="100" style="display: block"></svg>');
    await expectTops(svg, HALF_SPEED);
  });

  it('travels at its own speed inside something that has another', async () => {
    const outer = await movingIn(box(0.5, '', box(0.75)));
    await expectTops(outer.firstElementChild, [
      [1200, 300],
      [1400, 150],
    ]);
  });

  it('is measured from a positioned body with a margin', async () => {
    Object.assign(document.body.style, { position: 'relative', marginTop: '100px' });
    try {
      await expectTops(await movingIn(box(0.5), 1400), HALF_SPEED);
    } finally {
      Object.assign(document.body.style, { position: '', marginTop: '0' });
    }
  });

  it('follows its own scroller, past one that clips or scrolls only sideways', async () => {
    const row = `<div style="overflow-x: auto; scrollbar-width: none"><div style="width: 900px; padding: 200px 0">${box(0.5)}</div></div>`;
    const scroller = await fixture(`<div style="width: 400px; height: 400px; overflow: auto; border-top: 10px solid">
      <div style="overflow: hidden">${gap(800)}${row}${gap(1000)}</div></div>`);
    await expectTops(
      scroller.querySelector('[data-xl-speed]'),
      [
        [850, 160],
        [1050, 60],
      ],
      scroller,
    );
  });

  it('follows content above it, changed attributes, and its own removal', async () => {
    const element = await movingIn(box(0.5));
    element.previousElementSibling.style.height = '1700px';
    await expectTops(element, [
      [1400, 300],
      [1600, 200],
    ]);
    element.dataset.xlSpeed = '0.25';
    await expectTops(element, [[1600, 250]]);
    delete element.dataset.xlSpeed;
    await expectTops(element, [[1600, 100]]);
    element.dataset.xlSpeed = '0.5';
    await expectTops(element, [[1600, 200]]);
    element.remove();
    await eventually(() => expect(element.getAnimations()).to.have.length(0));
  });

  it('follows content above it in a scroller of fixed size, which may only then begin to scroll', async () => {
    const scroller = await fixture(`<div style="height: 400px; overflow: auto">${gap(0)}${box(0.5)}${gap(0)}</div>`);
    await frames(3);
    for (const each of [scroller.firstElementChild, scroller.lastElementChild]) each.style.height = '1000px';
    await expectTops(
      scroller.children[1],
      [
        [850, 150],
        [1050, 50],
      ],
      scroller,
    );
  });

  it('works in an open shadow root', async () => {
    const page = await pageWith('');
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' }).innerHTML = box(0.5);
    page.firstElementChild.after(host);
    await expectTops(host.shadowRoot.firstElementChild, HALF_SPEED);
  });

  it('is scaled by the nearest data-xl-intensity, which may depend on media', async () => {
    const element = await movingIn(`<div data-xl-intensity="(min-width: 600px) 0.5, 0">${box(0.5)}</div>`);
    await expectTops(element, [
      [1200, 300],
      [1400, 150],
    ]);
    element.dataset.xlIntensity = '1';
    await expectTops(element, HALF_SPEED);
    element.dataset.xlIntensity = '0';
    await expectTops(element, STILL);
  });

  it('warns once of a bad value, and stays still', async () => {
    const warnings = await warningsDuring(async () => {
      const element = await movingIn(box('fast'));
      element.className = 'measured-again';
      await expectTops(element, STILL);
    });
    expect(warnings).to.deep.equal(['<div> data-xl-speed="fast": expected a number such as 0.5. It stays still.']);
  });

  it('stays still inside something sticky', async () => {
    const element = await movingIn(
      `<div style="height: 2000px"><div style="position: sticky; top: 0">${box(0.5)}</div></div>`,
    );
    await expectTops(element, [
      [1400, 100],
      [1800, 0],
    ]);
  });

  it('stays still under the visitor’s switch, and while printing', async () => {
    const element = await movingIn(box(0.5));
    motionPreference().choose(false);
    await expectTops(element, STILL).finally(() => motionPreference().choose(undefined));
    await expectTops(element, HALF_SPEED);
    dispatchEvent(new Event('beforeprint'));
    const { top } = element.getBoundingClientRect();
    dispatchEvent(new Event('afterprint'));
    expect(top).to.equal(100);
    await expectTops(element, HALF_SPEED);
  });

  itWithDevtools('stays still under reduced motion', async () => {
    const element = await movingIn(box(0.5));
    await emulateReducedMotion(true);
    await expectTops(element, STILL).finally(() => emulateReducedMotion(false));
    await expectTops(element, HALF_SPEED);
  });

  it('lets the keyboard bring a link into view, however fast it runs', async () => {
    const page = await pageWith(
      `<button style="position: absolute; top: 0">Start</button>${box(4, '', '<button>Far</button>')}`,
    );
    const [start, far] = page.querySelectorAll('button');
    start.focus();
    await press('Tab');
    await frames(5);
    expect(document.activeElement).to.equal(far);
    await eventually(() => expect(far.getBoundingClientRect().top).to.be.within(0, 690), 5000);
  });

  itIf('ScrollTimeline' in window, 'scroll timelines')('asks for no frames while the page scrolls', async () => {
    const element = await movingIn(box(0.5));
    await asleep();
    const count = await framesRequestedDuring(async () => {
      for (let scrollPx = 1200; scrollPx <= 1400; scrollPx += 10) {
        scrollTo(0, scrollPx);
        await frames();
      }
    });
    expect(count).to.be.below(5);
    await expectTops(element, HALF_SPEED);
  });
});
