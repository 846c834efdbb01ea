import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { BundleElement } from '../../src/loading/bundle-element.js';
import { screenshot } from '../support/browser.js';
import { failureOf, filesOf, image, zipOf } from '../support/bundles.js';
import { eventually, frames, warningsDuring } from '../support/checks.js';
import { leftBehindBy } from '../support/leaks.js';

/** The least that a subclass can be: it shows a.png. */
class Picture extends BundleElement {
  marker = /^a\.png$/;
  prepared = 0;

  async prepare(bundle) {
    this.prepared++;
    const bitmap = await bundle.image('a.png');
    if (!bitmap) throw bundle.missing('a.png');
    if (bundle.paths.length > 1) bundle.warn('b.txt', 'is not needed', 3);
    await this.gate;
    return bitmap;
  }

  present(bitmap) {
    this.bitmap = bitmap;
    this.canvas.width = this.canvas.height = 1;
    if (bitmap) this.canvas.getContext('2d').drawImage(bitmap, 0, 0);
  }
}
customElements.define('test-picture', Picture);

const [RED, BLUE, POSTER] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 128, 0],
];
const zipIn = (colour, more) => zipOf({ 'a.png': image(1, 1, `rgb(${colour})`), ...more });
const urlIn = async (colour) => URL.createObjectURL(await zipIn(colour));
const expectColour = (colour) => eventually(async () => expect((await screenshot()).at(20, 20)).to.eql(colour));
const picture = (style = '') =>
  fixture(
    `<test-picture style="height: 40px; ${style}"><div style="height: 40px; background: green"></div></test-picture>`,
  );

function record(type) {
  const events = [];
  document.querySelector('test-picture').parentNode.addEventListener(type, (event) => events.push(event));
  return events;
}

describe('an element that loads bundles', () => {
  afterEach(fixtureCleanup);

  it('shows the poster, then the picture, and the poster again once src is removed', async () => {
    const element = await picture();
    await expectColour(POSTER);
    const progress = record('xl-progress');
    const zip = await zipIn(RED);
    element.setAttribute('src', ` “${URL.createObjectURL(zip)}” `);
    await oneEvent(element, 'xl-load');
    expect([progress.at(-1).loaded, progress.at(-1).total]).to.eql([zip.size, zip.size]);
    await expectColour(RED);
    element.removeAttribute('src');
    await expectColour(POSTER);
  });

  it('gives warnings to the caller, the event and the console', async () => {
    const element = await picture();
    const loads = record('xl-load');
    const expected = [{ file: 'b.txt', line: 3, message: 'b.txt, line 3: is not needed.' }];
    const logged = await warningsDuring(async () =>
      expect(await element.load(await zipIn(RED, { b: '' }))).to.eql(expected),
    );
    expect(loads[0].warnings).to.eql(expected);
    expect(logged).to.eql(['<test-picture> b.txt, line 3: is not needed.']);
  });

  it('keeps the fallback, or the last good picture, when a load fails', async () => {
    const element = await picture();
    const errors = record('xl-error');
    await warningsDuring(async () => {
      const error = await failureOf(element.load(new File([await zipOf({ b: '' })], 'my.zip')));
      expect(error.message).to.equal('my.zip: found no a.png.');
      expect(errors[0]).to.include({ error, code: 'missing-file', message: error.message });
      await expectColour(POSTER);
      await element.load(await zipIn(RED));
      await failureOf(element.load(await filesOf({ 'a.png': 'no image' })));
    });
    await expectColour(RED);
    expect(element.bitmap.width).to.equal(1);
  });

  it('lets the newest load win, even if an older one ends later', async () => {
    const element = await picture();
    const [errors, loads] = [record('xl-error'), record('xl-load')];
    let open;
    element.gate = new Promise((resolve) => (open = resolve));
    const older = element.load(await zipIn(RED));
    await eventually(() => expect(element.prepared).to.equal(1));
    const newer = element.load(await zipIn(BLUE));
    element.gate = undefined;
    await newer;
    open();
    expect((await failureOf(older)).code).to.equal('aborted');
    await expectColour(BLUE);
    expect([errors.length, loads.length]).to.eql([0, 1]);
  });

  it('goes by the order of src and load() within one task', async () => {
    const element = await picture();
    const [red, otherRed, blue] = [await urlIn(RED), await urlIn(RED), await zipIn(BLUE)];
    element.src = red;
    await element.load(blue);
    await expectColour(BLUE);
    const older = element.load(blue);
    element.src = otherRed;
    expect((await failureOf(older)).code).to.equal('aborted');
    await expectColour(RED);
  });

  it('waits until it nears the viewport, unless it is eager', async () => {
    const element = await picture('margin-top: 400vh');
    const progress = record('xl-progress');
    element.src = await urlIn(RED);
    await frames(10);
    expect(progress).to.eql([]);
    element.style.marginTop = '120vh';
    await oneEvent(element, 'xl-load');

    element.style.marginTop = '400vh';
    element.src = await urlIn(BLUE);
    element.loading = 'eager';
    await oneEvent(element, 'xl-load');
  });

  it('closes bitmaps when replaced or removed, and comes back with the last good picture', async () => {
    const element = await picture();
    const parent = element.parentNode;
    await element.load(await zipIn(RED));
    const first = element.bitmap;
    await element.load(await zipIn(BLUE));
    const second = element.bitmap;
    await warningsDuring(() => failureOf(element.load(new Blob())));
    element.remove();
    await frames();
    expect([first.width, second.width, element.bitmap]).to.eql([0, 0, undefined]);
    parent.append(element);
    await expectColour(BLUE);
  });

  it('keeps its picture when it is only moved', async () => {
    const element = await picture();
    await element.load(await zipIn(RED));
    element.parentNode.append(element);
    await frames(3);
    expect([element.prepared, element.bitmap.width]).to.eql([1, 1]);
  });

  it('leaves nothing behind when removed while it waits', async () => {
    const left = await leftBehindBy(async () => {
      const element = await picture('margin-top: 400vh');
      element.src = await urlIn(RED);
      await frames(2);
      element.remove();
      await frames(2);
    });
    expect(left).to.eql([]);
  });
});
