// The carousel among the things that real pages do.
import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools, mouse, press, screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames } from '../../support/checks.js';
import {
  boxOf,
  carousel,
  centresOn,
  dragFrom,
  holdFurther,
  page,
  part,
  picture,
  restsAt,
  scrollerOf,
  slides,
  swipe,
} from './fixtures.js';

const centreOf = (element) => {
  const [x, y, width, height] = boxOf(element);
  return [x + width / 2, y + height / 2];
};
const captioned = (caption) => slides(3, () => caption);

describe('a carousel’s size', () => {
  const CASES = {
    'a grid, with a height': ['display: grid', '', 'height: 500px', [390, 500]],
    'a flex row, with a height': ['display: flex', 'flex: 1', 'height: 500px', [390, 500]],
    'a flex row': ['display: flex', '', '', [390, 260]],
    'a centring grid': ['display: grid; place-items: center', '', '', [390, 260]],
    'a centring column': ['display: flex; flex-direction: column; align-items: center', '', '', [390, 260]],
    'a float': ['', 'float: left', '', [390, 260]],
    'an inline block': ['', 'display: inline-block', '', [390, 260]],
    'a table': ['', 'display: table', '', [390, 260]],
    'a parent with no height to take a share of': ['', '', 'height: 100%', [390, 260]],
    'a block, with a low ratio': ['', '', 'aspect-ratio: 3', [390, 130]],
    'a block, with a high ratio': ['', '', 'aspect-ratio: 1', [390, 390]],
    'a block, with a greatest height': ['', '', 'max-height: 100px', [390, 100]],
  };
  for (const [parent, [outer, inner, own, size]] of Object.entries(CASES)) {
    it(`fits ${parent}`, async () => {
      const root = await page(`<div style="width: 390px; overflow: auto; ${outer}"><main style="${inner}">
        <xl-carousel loop style="${own}">${slides(30)}</xl-carousel></main></div>`);
      expectClose(boxOf(root.querySelector('xl-carousel')).slice(2), size, 0.5);
      expectClose(boxOf(root.querySelector('xl-slide')).slice(2), size, 0.5);
      const { scrollWidth, scrollHeight, clientHeight } = root.firstChild;
      expect([scrollWidth, scrollHeight]).to.deep.equal([390, clientHeight]);
    });
  }

  it('stays closed as a popover, and opens at its index', async () => {
    const element = await carousel('popover loop index="2"');
    expect(element.offsetWidth).to.equal(0);
    element.showPopover();
    await centresOn(element, 2);
    expectClose(centreOf(element), [innerWidth / 2, innerHeight / 2], 10);
  });
});

describe('a drag of a carousel', () => {
  for (const [how, moves] of Object.entries({ gradually: [480, 400, 200], 'in one move': [200] })) {
    it(`snaps when it reaches an iframe ${how} and ends there`, async () => {
      const element = await carousel();
      element.insertAdjacentHTML(
        'afterend',
        '<iframe srcdoc="Other" style="position: absolute; left: 0; top: 0; width: 300px; height: 400px"></iframe>',
      );
      await new Promise((resolve) => element.nextSibling.addEventListener('load', resolve));
      await mouse.move(550, 200);
      await mouse.down();
      for (const x of moves) await mouse.move(x, 200);
      await mouse.up();
      await centresOn(element, 1);
    });
  }

  for (const [style, by] of [
    ['scale: 0.5', [-100, 0]],
    ['zoom: 0.5', [-100, 0]],
    ['rotate: 90deg', [0, -100]],
    ['scale: -1 1', [100, 0]],
  ]) {
    it(`stays under the pointer with ${style}`, async () => {
      const root = await page(`<div style="width: 400px; height: 400px; ${style}"><xl-carousel style="height: 100%;
        --xl-slide-margin: 0px; --xl-slide-mat: 0px; --xl-slide-radius: 0px; --xl-slide-shadow: none">${slides(3, (index) => `<div style="background: ${index ? '#00f' : '#f00'}"></div>`)}</xl-carousel></div>`);
      const centre = style.startsWith('zoom') ? 100 : 200;
      const half = style.includes('0.5') ? 100 : 200;
      const way = by.map(Math.sign);
      const at = (distance) => way.map((each) => centre + each * distance);
      await dragFrom(at(20 - half), by);
      await eventually(async () => {
        // The edge between the slides was at the carousel's end, and has come 100 px.
        const shot = await screenshot();
        expect([shot.at(...at(103 - half)), shot.at(...at(97 - half))]).to.deep.equal([
          [255, 0, 0],
          [0, 0, 255],
        ]);
      }, 5000).finally(mouse.up);
      await eventually(() => expect(root.querySelector('xl-carousel').index).to.equal(1));
    });
  }

  it('carries on when what was pressed is replaced', async () => {
    const element = await carousel('', captioned('<div></div>'));
    await dragFrom([500, 200], [-50, 0]);
    element.firstChild.innerHTML = '<div></div>';
    await mouse.move(100, 200);
    await mouse.up();
    await centresOn(element, 1);
  });

  it('snaps when the window loses the focus', async () => {
    const element = await carousel();
    await dragFrom([500, 200], [-100, 0]);
    window.dispatchEvent(new Event('blur'));
    await centresOn(element, 1).finally(mouse.up);
  });

  itWithDevtools('turns the page with a flick of 12 px', async () => {
    const element = await carousel();
    // The events carry their own times, so a busy machine cannot slow the flick.
    const start = Date.now() / 1000;
    const events = ['mousePressed', 'mouseMoved', 'mouseMoved', 'mouseReleased'];
    for (const [step, type] of events.entries()) {
      const place = { x: 400 - 6 * Math.min(step, 2), y: 200, timestamp: start + step / 60 };
      await devtools('Input.dispatchMouseEvent', {
        type,
        button: 'left',
        buttons: +(step < 3),
        clickCount: 1,
        ...place,
      });
    }
    await restsAt(element, 1);
  });
});

describe('the content of a slide', () => {
  itWithDevtools('has a word selected by a double click, and unselected by a click', async () => {
    const element = await carousel('', captioned('<p slot="caption">The <b>harbour</b> at dawn</p>'));
    const [x, y] = centreOf(element.querySelector('b'));
    for (const clickCount of [1, 2]) {
      for (const type of ['mousePressed', 'mouseReleased']) {
        await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
      }
    }
    expect(`${getSelection()}`.trim()).to.equal('harbour');
    await mouse.click(element);
    expect(`${getSelection()}`).to.equal('');
  });

  const KNOB = '<div slot="caption" style="height: 60px"></div>';
  const prevent = (event) => event.preventDefault();
  const WIDGETS = {
    'prevents mousedown': (knob) => knob.addEventListener('mousedown', prevent),
    'prevents it at a framework’s root': (knob) => knob.closest('xl-carousel').addEventListener('mousedown', prevent),
    'captures the pointer': (knob) =>
      knob.addEventListener('pointerdown', ({ pointerId }) => knob.setPointerCapture(pointerId)),
    'has the role of a slider': (knob) => knob.setAttribute('role', 'slider'),
  };
  for (const [what, setUp] of Object.entries(WIDGETS)) {
    it(`keeps the drag of a widget that ${what}`, async () => {
      const element = await carousel('', captioned(KNOB));
      const knob = element.querySelector('div');
      setUp(knob);
      await dragFrom(centreOf(knob), [-200, 0]);
      const scrolled = scrollerOf(element).scrollLeft;
      await mouse.up();
      expect([scrolled, element.index]).to.deep.equal([0, 0]);
    });
  }

  for (const attributes of ['', 'loop']) {
    it(`is fixed to the window, and is then no handle for the carousel (${attributes || 'by default'})`, async () => {
      const element = await carousel(`index="1" ${attributes}`);
      element.children[1].innerHTML =
        '<div slot="caption"><div style="position: fixed; inset: 0; background: #00f"><button>Close</button></div></div>';
      expectClose(boxOf(element.querySelector('div > div')), [0, 0, innerWidth, innerHeight], 1);
      await eventually(async () => expect((await screenshot()).at(800, 600)).to.deep.equal([0, 0, 255]));
      await swipe([400, 200], [-200, 0]);
      element.querySelector('button').focus();
      await press('ArrowRight');
      expect(element.index).to.equal(1);
    });
  }

  it('may be a dialog or a popover, closed until it is opened', async () => {
    const overlays = '<dialog slot="caption">One</dialog><div slot="caption" popover>Two</div>';
    const element = await carousel('pagination', `${captioned(overlays)}<dialog>Three</dialog>`);
    for (const overlay of element.querySelectorAll('dialog, [popover]')) expect(overlay.offsetWidth).to.equal(0);
    element.lastChild.showModal();
    await frames(3);
    expectClose(centreOf(element.lastChild), [innerWidth / 2, innerHeight / 2], 1);
    element.goTo(9);
    expect(element.index).to.equal(2);
  });

  it('keeps a player whole in its frame, and a drag on its controls', async () => {
    const players = ['<video controls></video>', '<figure><video controls></video></figure>', '<iframe></iframe>'];
    const element = await carousel(
      '',
      slides(4, (index) => players[index] ?? '<video></video>'),
    );
    await swipe([400, 350], [-200, 0]);
    expect(element.index).to.equal(0);
    element.lastChild.firstChild.controls = true;
    holdFurther(element, 150);
    await eventually(() => {
      for (const slide of element.children) {
        expectClose(boxOf(slide.querySelector('video, iframe')), boxOf(part(slide, 'frame')), 2);
      }
    });
  });
});

describe('a carousel that the page handles', () => {
  const images = slides(4, () => `<img src="${picture(60, 40)}" alt="">`);
  const showsPicture = (slide) => expect(slide.firstChild.getBoundingClientRect().width).to.be.closeTo(602, 1);

  it('can be cloned in mid-scroll', async () => {
    const element = await carousel('loop index="1"', images);
    holdFurther(element, 250);
    await frames(2);
    const clone = element.cloneNode(true);
    element.replaceWith(clone);
    await centresOn(clone, 1);
  });

  it('works in another document, and on its return', async () => {
    const element = await carousel('loop navigation', images);
    const home = element.parentNode;
    home.insertAdjacentHTML(
      'afterbegin',
      '<iframe srcdoc="<body style=margin:0>" style="display: block; width: 620px; height: 420px; border: 0"></iframe>',
    );
    const frame = home.firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    frame.contentDocument.body.append(element);
    await frames(3);
    await swipe([200, 200], [200, 0]);
    await centresOn(element, 3);
    showsPicture(element.children[3]);
    home.append(element);
    frame.remove();
    await frames(3);
    await mouse.click(part(element, 'next'));
    await centresOn(element, 0);
    holdFurther(element, 100);
    await eventually(() => expectClose(boxOf(element.firstChild.firstChild).slice(0, 1), [-1], 1));
  });

  it('takes properties that were set before it was defined', async () => {
    const root = await page('');
    const template = document.createElement('template');
    template.innerHTML = `<xl-carousel>${slides(5)}</xl-carousel>`;
    const element = Object.assign(template.content.firstChild, { index: 4, loop: true, align: 'center' });
    root.append(element);
    await centresOn(element, 4);
    element.next();
    await centresOn(element, 0);
  });

  it('answers the keys when it or a slide has a tabindex', async () => {
    const element = await carousel('tabindex="0"', '<xl-slide tabindex="0"></xl-slide>'.repeat(3));
    for (const [index, focused] of [element, element.children[1]].entries()) {
      focused.focus();
      await press('ArrowRight');
      await restsAt(element, index + 1);
    }
  });
});
