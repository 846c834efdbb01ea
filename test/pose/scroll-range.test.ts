import { expect, fixture } from '@open-wc/testing';
import { signalAt, parseScrollRange, signalRamp } from '../../src/pose/scroll-range.js';
import { itIf } from '../support/browser.js';
import { frames } from '../support/checks.js';
import { between, fc, forAll } from '../support/property.js';

const anyName = fc.constantFrom('cover', 'contain', 'entry', 'exit', 'entry-crossing', 'exit-crossing');
const anyPoint = fc.tuple(anyName, fc.constantFrom('', ' 0%', ' 30%', ' 100%', ' 40px')).map((words) => words.join(''));
const anyRange = fc.array(anyPoint, { minLength: 1, maxLength: 2 }).map((points) => points.join(' '));
const rampOf = (geometry, text, rest) => signalRamp(geometry, parseScrollRange(text), rest, (px) => px);

describe('scroll range', () => {
  it('refuses what is no range, and never throws', () => {
    for (const text of ['', 'middle', 'entry exit cover', 'entry 5 6 7', 'constructor', 'entry 50deg']) {
      expect(parseScrollRange(text), text).to.equal(undefined);
    }
    forAll(fc.string(), (text) => {
      expect(parseScrollRange(text)?.length ?? 2).to.equal(2);
    });
  });

  it('never rises as the page scrolls on, and keeps to the side of its rest', () => {
    const anyPx = between(1, 2000);
    const anyGeometry = fc.record({
      travelledPx: between(-2000, 2000),
      subjectPx: anyPx,
      viewPx: anyPx,
      scrollablePx: anyPx,
    });
    const limits = { middle: [-1, 1], start: [-1, 0], end: [0, 1] };
    forAll(
      anyGeometry,
      anyRange,
      fc.constantFrom(...Object.keys(limits)),
      anyPx,
      anyPx,
      (geometry, text, rest, px, more) => {
        const ramp = rampOf({ ...geometry, scrolledPx: 0 }, text, rest);
        expect(signalAt(px, ramp)).to.be.within(...limits[rest]);
        expect(signalAt(px + more, ramp)).to.be.at.most(signalAt(px, ramp));
        if (rest === 'start') expect(signalAt(0, ramp)).to.equal(0);
        if (rest === 'end') expect(signalAt(geometry.scrollablePx, ramp)).to.equal(0);
      },
    );
  });

  itIf(CSS.supports('animation-timeline', 'view()'), 'view timelines')('means what animation-range does', async () => {
    const ranges = [
      'cover',
      'contain',
      'entry',
      'exit',
      'entry 50% exit 0%',
      'entry exit',
      '20% 80%',
      'entry 40px cover 60%',
    ];
    const subject = (range, height) =>
      `<div style="position: absolute; top: 500px; width: 9px; height: ${height}px; animation: fade linear both;
        animation-timeline: view(); animation-range: ${range}"></div>`;
    const cases = ranges.flatMap((range) => [100, 450].map((height) => [range, height]));
    const scroller = await fixture(`<div style="position: relative; height: 300px; overflow: auto">
      <style>@keyframes fade { to { opacity: 0 } }</style><div style="height: 2000px"></div>
      <div>${cases.map((each) => subject(...each)).join('')}</div></div>`);
    for (const scrolledPx of [260, 400, 560, 800]) {
      scroller.scrollTop = scrolledPx;
      await frames(3);
      cases.forEach(([range, subjectPx], index) => {
        const geometry = { travelledPx: scrolledPx - 200, subjectPx, viewPx: 300, scrolledPx, scrollablePx: 1700 };
        const opacity = Number(getComputedStyle(scroller.lastElementChild.children[index]).opacity);
        const level = signalAt(scrolledPx, rampOf(geometry, range, 'middle'));
        expect(level, `${range}, ${subjectPx} px at ${scrolledPx}`).to.be.closeTo(2 * opacity - 1, 0.01);
      });
    }
  });
});
