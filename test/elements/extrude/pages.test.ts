import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { mouse } from '../../support/browser.js';
import { asleep, eventually, expectClose, frames } from '../../support/checks.js';
import {
  addCss,
  BLUE,
  expectColors,
  expectFan,
  expectSpan,
  FANNED,
  GREEN,
  layersOf,
  mount,
  RED,
  square,
  WHITE,
} from './support.js';

const expectAll = (color) => expectFan(color, color, color);

describe('<xl-extrude> on a page', () => {
  afterEach(() => mouse.away());

  it('never adds to what can be scrolled as it turns, and still paints outside its box', async () => {
    const extrude = await mount(`<div style="width: 100px; height: 100px">
      <xl-extrude tilt="30deg" depth="80" direction="forwards" perspective="0" style="display: block">${square('red')}</xl-extrude></div>`);
    const box = extrude.parentNode;
    await mouse.move(290, 250);
    await expectSpan(250 - 45.7, 250 + 45.7 + 32.5);
    box.style.overflow = 'hidden';
    await mouse.move(290, 290);
    await asleep();
    box.scrollTo(50, 50);
    expect([box.scrollWidth, box.scrollHeight, box.scrollLeft, box.scrollTop]).to.deep.equal([100, 100, 0, 0]);
  });

  for (const [title, content, layout = ''] of [
    ['a word', 'Deep'],
    ['two lines of larger type', '<div style="font-size: 47px; margin: 9px">Two<br>lines</div>'],
    ['a box', square('red')],
    ['a word, in a flex row', 'Deep', 'display: flex; align-items: baseline'],
    ['a word, under zoom and a turn', 'Deep', 'zoom: 1.5; rotate: 180deg'],
  ]) {
    it(`stands on the baseline with a tilt as plain content does: ${title}`, async () => {
      const line = (tag, attributes) =>
        `<div style="font: 30px/1.5 serif; ${layout}"><i>Go</i><${tag} ${attributes}>${content}</${tag}></div>`;
      const extrude = await mount(
        line('span', 'style="display: inline-block"') + line('xl-extrude', 'tilt="20deg" perspective="0"'),
      );
      const measure = (row) => {
        const [word, box, whole] = [...row.children, row].map((each) => each.getBoundingClientRect());
        return [box.top - word.top, box.width, box.height, whole.height];
      };
      const expectAligned = () =>
        eventually(
          () => expectClose(measure(extrude.parentNode), measure(extrude.parentNode.previousSibling), 0.6),
          3000,
        );
      await expectAligned();
      for (const row of extrude.parentNode.parentNode.children) row.style.fontSize = '60px';
      await expectAligned();
    });
  }

  it('works in another document, following that one’s styles, and again on its return', async () => {
    addCss('.box { width: 100px; height: 100px; background: red }');
    const extrude = await mount(`<xl-extrude ${FANNED}><div class="box"></div></xl-extrude>
      <iframe style="position: fixed; inset: 0; width: 600px; height: 400px; border: 0"></iframe>`);
    const [stage, frame] = [extrude.parentNode, extrude.nextElementSibling];
    const srcdoc =
      '<!doctype html><style>.box { width: 100px; height: 100px; background: blue }</style><body style="margin: 200px">';
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc }));
    const page = frame.contentDocument;
    page.body.append(extrude);
    await expectAll(BLUE);
    await asleep();
    page.querySelector('style').append('.box { background: lime }');
    await expectAll(GREEN);

    const canvas = Object.assign(page.createElement('canvas'), { width: 100, height: 100 });
    extrude.replaceChildren(canvas);
    await asleep();
    Object.assign(canvas.getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 100, 100);
    await expectAll(BLUE);

    extrude.innerHTML = '<div class="box"></div>';
    stage.append(extrude);
    frame.remove();
    await expectAll(RED);
  });

  it('can be kept in a document that has no window', async () => {
    const extrude = await mount(`<xl-extrude ${FANNED} tilt="0.01">${square('red')}</xl-extrude>`);
    const stage = extrude.parentNode;
    document.implementation.createHTMLDocument().body.append(extrude);
    extrude.layers = 5;
    await frames(2);
    extrude.layers = 3;
    stage.append(extrude);
    await expectAll(RED);
  });

  it('is cloned at rest, with the settings given before it was upgraded', async () => {
    const extrude = await mount(
      `<xl-extrude tilt="30deg" depth="80" direction="forwards" perspective="0">${square('red')}</xl-extrude>`,
    );
    await mouse.move(290, 250);
    await expectSpan(250 - 45.7, 250 + 45.7 + 32.5);
    const cache = document.createElement('template');
    cache.content.append(cache.content.ownerDocument.importNode(extrude, true));
    const clone = Object.assign(cache.content.firstChild, { layers: 9 });
    await mouse.away();
    extrude.replaceWith(clone);
    await expectSpan(200, 300);
    expect(layersOf(clone)).to.have.length(9);
  });

  for (const css of ['zoom: 2', 'scale: 2; transform-origin: 0 0']) {
    it(`keeps its proportions under ${css}`, async () => {
      await mount(`<div style="${css}"><xl-extrude layers="3" spacing="100%" rotation-y="45deg" perspective="0" style="--xl-shade: 0">
        <div style="width: 50px; height: 50px; background: red"></div></xl-extrude></div>`);
      // Each layer is 100 px wide and 100 px from the next, all seen at 45°.
      await expectSpan(250 - 35.4 - 70.7, 250 + 35.4 + 70.7);
    });
  }

  it('is shown and hidden as a popover', async () => {
    const extrude = await mount(`<xl-extrude popover ${FANNED}>${square('red')}</xl-extrude>`);
    addCss('xl-extrude { inset: 200px auto auto 200px; border: 0; padding: 0; overflow: visible }');
    expect(extrude.offsetWidth).to.equal(0);
    extrude.showPopover();
    await expectAll(RED);
    extrude.hidePopover();
    await expectAll(WHITE);
  });

  it('does not copy a popover that opens from inside it', async () => {
    const extrude = await mount(`<xl-extrude ${FANNED}>${square('red')}
      <div popover style="inset: 0 auto auto 0; width: 100px; height: 100px; background: blue"></div></xl-extrude>`);
    extrude.lastChild.showPopover();
    extrude.refresh();
    await expectColors({ 50: BLUE }, 50);
    await expectAll(RED);
  });
});
