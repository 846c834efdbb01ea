import { expect, fixtureCleanup } from '@open-wc/testing';
import { screenshot } from '../../support/browser.js';
import { image } from '../../support/bundles.js';
import { eventually, expectClose, warningsDuring } from '../../support/checks.js';
import { inDisplayP3 } from '../../support/photos.mjs';
import {
  boundsOf,
  boxes,
  expectShift,
  expectSubject,
  isRed,
  jpeg,
  mapUrl,
  MOVES_12,
  outcomeOf,
  photo,
  subjectUrl,
  urlOf,
  viewAt,
} from './support.js';

const img = async (...args) => `<img src="${await urlOf(image(...args))}" alt="">`;
const depth = async (...args) => `depth="${await urlOf(image(...args))}"`;
const hasAnyRed = ([red]) => red > 24;

describe('what <xl-photo> draws', () => {
  afterEach(fixtureCleanup);

  const square = boxes('#000', ['#fff', 160, 60, 180, 180]);
  for (const [kind, scale] of [
    ['sharp', 1],
    ['low-resolution', 0.07],
  ]) {
    it(`moves a 180 px square 40 px, whole and with no ghost, from a ${kind} map`, async () => {
      const map = await depth(500 * scale, 300 * scale, (context) => (context.scale(scale, scale), square(context)));
      const picture = await img(500, 300, boxes('#00f', ['#f00', 160, 60, 180, 180], ['#0f0', 100, 0, 4, 300]));
      const { stack, outcome } = await photo(`${map} strength="0.08" focus="0"`, picture);
      expect(outcome.type, outcome.message).to.equal('xl-load');
      for (const [x, y] of [
        [1, 0],
        [-1, 1],
      ]) {
        const view = await viewAt(stack, { x, y });
        const moved = [160 + 40 * x, 60 + 40 * y, 340 + 40 * x, 240 + 40 * y];
        expectClose(boundsOf(view, [500, 300]), moved, 1);
        expectClose(boundsOf(view, [500, 300], hasAnyRed), moved, 2);
        expectClose(view.at(102, 20), [0, 255, 0], 2);
      }
    });
  }

  it('moves each nearness by strength · width · (n − focus) · pose', async () => {
    const marks = [10, 40, 70].map((top, index) => [['#f00', '#0f0', '#ff0'][index], 96, top, 8, 10]);
    const map = await depth(200, 90, boxes('#000', ['#666', 0, 30, 200, 30], ['#fff', 0, 60, 200, 30]));
    const { stack } = await photo(`${map} strength="0.2" focus="0.4"`, await img(200, 90, boxes('#00f', ...marks)));
    const view = await viewAt(stack, { x: -0.5 });
    const leftOf = (colour) =>
      boundsOf(view, [200, 90], (pixel) => pixel.every((byte, at) => Math.abs(byte - colour[at]) < 99))[0];
    const colours = [
      [255, 0, 0],
      [0, 255, 0],
      [255, 255, 0],
    ];
    expectClose(
      colours.map(leftOf),
      [0, 0.4, 1].map((nearness) => 96 + 0.2 * 200 * (nearness - 0.4) * -0.5),
      1,
    );
  });

  it('hides far things behind near ones, and shows the true background past a thin one', async () => {
    const picture = await img(
      200,
      40,
      boxes('#00f', ['#f00', 60, 0, 4, 40], ['#0f0', 98, 0, 6, 40], ['#0ff', 75, 0, 6, 40]),
    );
    const map = await depth(200, 40, boxes('#000', ['#fff', 60, 0, 4, 40]));
    const { stack } = await photo(`${map} strength="0.2" focus="0"`, picture);
    const { at } = await viewAt(stack, { x: 1 });
    expectClose([...at(101, 20), ...at(78, 20), ...at(62, 20)], [255, 0, 0, 0, 255, 255, 0, 0, 255], 2);
  });

  it('carries a sky on behind what has moved up or down', async () => {
    const sky = (context) => {
      for (let y = 0; y < 200; y++) Object.assign(context, { fillStyle: `rgb(0 ${y} 255)` }).fillRect(0, y, 200, 1);
      boxes('transparent', ['#f00', 80, 60, 40, 80])(context);
    };
    const map = await depth(200, 200, boxes('#000', ['#fff', 80, 60, 40, 80]));
    const { stack } = await photo(`${map} strength="0.2" focus="0"`, await img(200, 200, sky));
    expectClose((await viewAt(stack, { y: 1 })).at(100, 90), [0, 90, 255], 4);
  });

  it('shows no edge, streak or mirror image at the sides', async () => {
    const ramp = (context) => {
      for (let x = 0; x < 120; x++) Object.assign(context, { fillStyle: `rgb(${2 * x} 200 0)` }).fillRect(x, 0, 1, 80);
    };
    const { stack } = await photo(`${await depth(3, 2, '#fff')} ${MOVES_12}`, await img(120, 80, ramp));
    for (const side of [1, -1]) {
      const { at } = await viewAt(stack, { x: side, y: side });
      for (const y of [0, 79]) {
        for (let x = 4; x < 120; x++) expect(at(x, y)[0]).to.be.above(at(x - 4, y)[0]);
        expectClose([...at(0, y).slice(1), ...at(119, y).slice(1)], [200, 0, 200, 0], 1);
      }
    }
  });

  it('follows near, strength and focus, which frameworks set as a property', async () => {
    const { stack, element } = await photo(`depth="${mapUrl}" ${MOVES_12}`);
    stack.setPose({ x: 1 });
    await expectShift(12);
    element.focus = 0.5;
    await expectShift(6);
    element.setAttribute('strength', '0.2');
    await expectShift(12);
    element.depth = await urlOf(image(3, 2, '#000'));
    await expectShift(-12);
    element.near = 'black';
    await expectShift(12);
    element.tabIndex = 0;
    element.focus();
    expect([document.activeElement === element, element.focusPlane]).to.eql([true, 0.5]);
  });

  it('has the colours of the <img>, in Display P3 too', async () => {
    const src = await urlOf(inDisplayP3(await jpeg(120, 80, 'rgb(200 80 60)')));
    const { stack, element } = await photo(`depth="${mapUrl}"`, `<img src="${src}" alt="">`);
    const drawn = (await viewAt(stack, { x: 1 })).at(60, 40);
    expect(isRed(drawn)).to.equal(true);
    element.replaceWith(element.firstElementChild);
    // The image is decoded afresh, and is blank until then.
    await eventually(async () => expectClose(drawn, (await screenshot()).at(60, 40), 2));
  });

  it('lets the page show through transparent parts, with no still copy behind', async () => {
    const cutOut = await img(120, 80, boxes('transparent', ['#f00', 40, 24, 40, 32]));
    const { stack } = await photo(`depth="${mapUrl}" ${MOVES_12}`, cutOut);
    const { at } = await viewAt(stack, { x: 1 });
    expectClose([...at(45, 40), ...at(88, 40)], [255, 0, 255, 255, 0, 0], 1);
  });

  for (const [host, style] of [
    ['width: 120px; height: 40px', ''],
    ['width: 60px; height: 80px', 'object-position: right 10px top'],
    ['width: 120px; height: 40px', 'object-fit: contain; object-position: 25% 0'],
    ['width: 120px; height: 40px', 'object-fit: fill'],
    ['padding: 5px; border: 3px solid; scale: 0.5', 'box-sizing: border-box; padding: 4px; border: 2px solid #00f'],
  ]) {
    it(`lies exactly over the image, with "${host}" and "${style}"`, async () => {
      const { element } = await photo(
        `depth="${mapUrl}" style="${host}"`,
        `<img src="${subjectUrl}" style="${style}">`,
      );
      const drawn = boundsOf(await screenshot(), [140, 100]);
      element.depth = '';
      await warningsDuring(() => outcomeOf(element));
      await expectSubject(drawn, [140, 100]);
    });
  }
});
