import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { emulateReducedMotion, itWithDevtools, mouse } from '../../support/browser.js';
import { image } from '../../support/bundles.js';
import { asleep, eventually, expectAccessible, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { callsDuring, drawsDuring } from '../material/support.js';
import {
  boxes,
  expectShift,
  expectSubject,
  mapUrl,
  MOVES_12,
  outcomeOf,
  photo,
  SUBJECT,
  subjectUrl,
  urlOf,
} from './support.js';

const MOVING = `depth="${mapUrl}" ${MOVES_12}`;
const narrowUrl = await urlOf(image(120, 80, boxes('#00f', ['#f00', 50, 24, 20, 32])));
const expectNarrow = (px) => expectSubject([50 + px, 24, 70 + px, 56]);

async function alone() {
  const element = await fixture(
    `<xl-photo ${MOVING} style="position: fixed; left: 0; top: 0"><img src="${subjectUrl}"></xl-photo>`,
  );
  await outcomeOf(element);
  return element;
}

describe('<xl-photo>', () => {
  afterEach(fixtureCleanup);

  it('has the size of its image within its parent, unless it is given one, as preload.css has it', async () => {
    const sheet = await (await fetch('/src/elements/photo/preload.css')).text();
    const img = (attributes = '') => `<img src="${subjectUrl}" ${attributes}>`;
    const cases = [
      ['', img(), [120, 80]],
      ['', img('width="60" height="40"'), [60, 40]],
      ['', img('width="3000" height="2000"'), [300, 200]],
      ['width: 100%', img(), [300, 200]],
      ['width: 150px', img('width="60" height="40"'), [150, 100]],
      ['width: 150px; aspect-ratio: 3', img(), [150, 50]],
      ['width: 90px; height: 90px', img(), [90, 90]],
      ['width: 60px', `<picture><source srcset="${subjectUrl}">${img()}</picture>`, [60, 40]],
      ['', `<a href="#">${img()}</a>`, [120, 80]],
    ];
    const tags = cases.map(([style, content]) => `<xl-photo depth="${mapUrl}" style="${style}">${content}</xl-photo>`);
    const markup = `<div style="width: 300px; margin-top: 300vh">${tags.join('')}</div>`;
    const frame = await fixture('<iframe></iframe>');
    frame.srcdoc = `<!doctype html><style>${sheet}</style>${markup}`;
    await oneEvent(frame, 'load');
    for (const root of [frame.contentDocument, await fixture(markup)]) {
      const sizesOf = (tag) => [...root.querySelectorAll(tag)].map((each) => [each.offsetWidth, each.offsetHeight]);
      const expected = cases.map(([, , size]) => size);
      await eventually(() => expect([sizesOf('xl-photo'), sizesOf('img')]).to.eql([expected, expected]));
    }
  });

  it('takes the size of an image that arrives late, in a stack', async () => {
    const shown = photo(MOVING, '<img alt="">');
    await frames(4);
    document.querySelector('xl-photo img').src = await urlOf(image(120, 80, SUBJECT));
    (await shown).stack.setPose({ x: 1 });
    await expectShift(12);
  });

  it('follows its image as it is changed, wrapped, replaced and removed', async () => {
    const { stack, element } = await photo(MOVING);
    stack.setPose({ x: 1 });
    element.firstElementChild.src = narrowUrl;
    await expectNarrow(12);
    element.innerHTML = `<a href="#"><picture><source srcset="${subjectUrl}"><img src="${narrowUrl}"></picture></a>`;
    await expectShift(12);
    element.querySelector('source').remove();
    await expectNarrow(12);
    const img = element.querySelector('img');
    element.replaceChildren();
    stack.prepend(img);
    await expectNarrow(0);
  });

  it('shows the new image, not the old photo, when a change fails', async () => {
    const { stack, element } = await photo(MOVING);
    stack.setPose({ x: 1 });
    element.removeAttribute('depth');
    element.firstElementChild.src = narrowUrl;
    await warningsDuring(() => oneEvent(element, 'xl-error'));
    await expectNarrow(0);
  });

  it('follows the pointer by itself, and draws nothing at rest', async () => {
    const element = await alone();
    await mouse.over(element, 0.75, 0.5);
    await expectShift(6);
    await mouse.away();
    await expectShift(0);
    await asleep();
    expect(await drawsDuring(() => frames(10))).to.have.length(0);
  });

  itWithDevtools('is still under reduced motion', async () => {
    await mouse.over(await alone(), 0.75, 0.5);
    await expectShift(6);
    await emulateReducedMotion(true);
    await expectShift(0).finally(() => emulateReducedMotion(false));
    await mouse.away();
  });

  it('leaves the image its name and its link', async () => {
    const { element } = await photo(MOVING, `<a href="#box"><img src="${subjectUrl}" alt="A red box"></a>`);
    await expectAccessible(element);
    expect(document.elementFromPoint(60, 40)).to.equal(element.querySelector('img'));
  });

  it('shares one context with materials', async () => {
    const draws = await drawsDuring(async () => {
      await outcomeOf(await fixture(`<xl-material base="${subjectUrl}" style="width: 20px"></xl-material>`));
      await photo(MOVING);
    });
    expect(new Set(draws.map(({ target }) => target)).size).to.equal(1);
  });

  it('works as a clone, and in another document and back', async () => {
    const { stack, element } = await photo(MOVING);
    stack.setPose({ x: 1 });
    const clone = element.cloneNode(true);
    element.replaceWith(clone);
    await expectShift(12);

    const frame = await fixture('<iframe style="position: fixed; left: 0; top: 0; border: 0"></iframe>');
    frame.srcdoc = '<!doctype html><body style="margin: 0">';
    await oneEvent(frame, 'load');
    frame.contentDocument.body.append(stack);
    clone.firstElementChild.src = narrowUrl;
    stack.setPose({ x: -1 });
    await expectNarrow(-12);
    frame.before(stack);
    frame.remove();
    stack.setPose({ x: 1 });
    await expectNarrow(12);
  });

  it('frees its textures and listeners when removed, and comes back', async () => {
    let shown;
    let made;
    const left = await leftBehindBy(async () => {
      made = await callsDuring(
        WebGL2RenderingContext.prototype,
        'createTexture',
        async () => (shown = await photo(MOVING)),
      );
      shown.stack.remove();
      await frames(3);
    });
    expect(left).to.eql([]);
    expect(made).to.have.length.above(0);
    expect(made.filter(({ target, result }) => target.isTexture(result))).to.eql([]);
    (await fixture('<div></div>')).append(shown.stack);
    shown.stack.setPose({ x: 1 });
    await expectShift(12);
  });
});
