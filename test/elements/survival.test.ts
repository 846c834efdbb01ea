// What pages do to any of our elements.
import { expect, fixture } from '@open-wc/testing';
import '../../src/all.js';
import { define } from '../../src/shared/define.js';
import { XlStack } from '../../src/index.js';
import { mouse } from '../support/browser.js';
import { eventually, expectClose, frames } from '../support/checks.js';
import { expectShift, poseAt, shiftOf, square, stackOf } from '../support/stack.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const TAGS = manifest.modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName));

async function otherDocument() {
  const frame = await fixture(
    '<iframe style="position: fixed; inset: 0; width: 700px; height: 500px; border: 0"></iframe>',
  );
  frame.srcdoc = '<!doctype html><body style="margin: 0">';
  await new Promise((resolve) => (frame.onload = resolve));
  return frame.contentDocument;
}

const displayOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element).display;

describe('every element', () => {
  it('keeps its styles in another document and on return, even if it was never in this one', async () => {
    const [home, page] = [await fixture('<div></div>'), await otherDocument()];
    for (const tag of TAGS) {
      const [settled, fresh] = [home.appendChild(document.createElement(tag)), document.createElement(tag)];
      await settled.updateComplete;
      const display = displayOf(settled);
      expect(display, tag).to.not.equal('inline');
      for (const parent of [page.body, home, document.implementation.createHTMLDocument().body, home]) {
        parent.append(settled, fresh);
        await Promise.all([settled.updateComplete, fresh.updateComplete]);
        if (!parent.ownerDocument.defaultView) continue;
        expect([displayOf(settled), displayOf(fresh)], tag).to.deep.equal([display, display]);
      }
    }
  });

  it('obeys hidden and popover', async () => {
    for (const tag of TAGS) {
      const element = await fixture(`<${tag} hidden>Text</${tag}>`);
      expect(displayOf(element), tag).to.equal('none');
      Object.assign(element, { hidden: false, popover: 'manual' });
      expect(displayOf(element), tag).to.equal('none');
      element.showPopover();
      expect(displayOf(element), tag).to.not.equal('none');
      expect(getComputedStyle(element).position, tag).to.equal('fixed');
      element.remove();
    }
  });

  it('applies a property that was set before its tag was defined', async () => {
    const early = await fixture('<late-stack style="width: 600px"></late-stack>');
    Object.assign(early, { duration: '2s', widthPx: 50 });
    define(
      'late-stack',
      class extends XlStack {
        set widthPx(px) {
          this.style.width = `${px}px`;
        }
      },
    );
    await early.updateComplete;
    expect([early.duration, early.offsetWidth]).to.deep.equal([2000, 50]);
    early.widthPx = 70;
    expect(early.offsetWidth).to.equal(70);
  });
});

describe('a stack in another document', () => {
  it('follows the mouse there, keeps its pose from descendants, and works on return', async () => {
    const stack = await stackOf('', `<x-layer x-offset="100" y-offset="100">${square()}</x-layer>`);
    const [home, layer, page] = [stack.parentElement, stack.firstElementChild, await otherDocument()];
    page.body.append(stack);
    await eventually(async () => {
      for (const x of [449, 450]) await mouse.move(x, 100);
      expectClose(shiftOf(layer), [50, -50], 0.6);
    });
    expect(getComputedStyle(layer.firstElementChild).getPropertyValue('--xl-x').trim()).to.equal('0');
    await mouse.away();
    home.append(stack);
    page.defaultView.frameElement.remove();
    await frames(3);
    await poseAt(stack, { x: -1 });
    await expectShift(layer, [-100, 0]);
  });
});
