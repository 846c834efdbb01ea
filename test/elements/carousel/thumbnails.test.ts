import { expect } from '@open-wc/testing';
import { mouse, press, screenshot } from '../../support/browser.js';
import { eventually, expectAccessible, frames, warningsDuring } from '../../support/checks.js';
import { aheadOf, centresOn, DIRECTIONS, indexesIn, page, picture, slides, slowSwipe } from './fixtures.js';

const image = (index) => `<img src="${picture(60, 40)}" alt="Field ${index}">`;
const main = (id = 'photos') =>
  `<xl-carousel id="${id}" aria-label="Photos" style="width: 600px; height: 200px">${slides(10)}</xl-carousel>`;
const strip = (attributes = '', content = slides(10, image)) =>
  `<xl-carousel controls="photos" aria-label="Thumbnails" slides-per-view="4" ${attributes}
    style="width: 400px; height: 400px; --xl-slide-margin: 4px">${content}</xl-carousel>`;
const gallery = async (...options) => [...(await page(strip(...options) + main())).children];
const buttonOf = (slide) => slide.shadowRoot.querySelector('button');

const marks = (thumbnails, index) =>
  eventually(() => {
    expect(indexesIn(thumbnails, 'current')).to.deep.equal([index]);
    expect(Math.abs(aheadOf(thumbnails.children[index]))).to.be.at.most(151);
  });

describe('thumbnails', () => {
  for (const attributes of [...DIRECTIONS, 'loop', 'loop align="center"', 'plain', 'step="view"', 'loop step="3"']) {
    it(`lead their carousel, follow it, and keep the current one in view (${attributes || 'by default'})`, async () => {
      const [thumbnails, photos] = await gallery(attributes);
      await mouse.click(thumbnails.children[1]);
      expect(photos.index).to.equal(1);
      for (const index of [1, 9, 4]) {
        photos.index = index;
        await marks(thumbnails, index);
      }
    });
  }

  it('scroll no farther than they must, and stay where the visitor drags them', async () => {
    const [thumbnails, photos] = await gallery();
    photos.goTo(5);
    await eventually(() => expect(aheadOf(thumbnails.children[5])).to.be.closeTo(150, 1));
    await slowSwipe([50, 200], [200, 0]);
    await eventually(() => expect(aheadOf(thumbnails.children[0])).to.be.closeTo(-150, 1));
    await frames(3);
    expect([thumbnails.index, photos.index]).to.deep.equal([0, 5]);
  });

  it('are chosen by Enter and Space, and reached by Tab and the arrows', async () => {
    const [thumbnails, photos] = await gallery();
    thumbnails.firstChild.focus();
    for (const [keys, index] of [
      [['Tab', 'Enter'], 1],
      [['ArrowRight', 'ArrowRight', ' '], 3],
      [['End', 'Enter'], 9],
    ]) {
      for (const key of keys) await press(key);
      await marks(thumbnails, index);
      expect([photos.index, document.activeElement]).to.deep.equal([index, thumbnails.children[index]]);
    }
  });

  it('are named buttons, of which one is current and the others dim', async () => {
    const [thumbnails] = await gallery();
    const buttons = [...thumbnails.children].slice(0, 2).map(buttonOf);
    expect(buttons.map((button) => `${button.ariaLabel} ${button.ariaCurrent}`)).to.deep.equal([
      'Field 0 true',
      'Field 1 false',
    ]);
    await mouse.away();
    await eventually(async () => {
      const shot = await screenshot();
      expect(shot.at(50, 60)).to.deep.equal([0, 204, 0]);
      expect(shot.at(150, 60)[0]).to.be.closeTo(128, 3);
    });
    await expectAccessible(thumbnails.parentNode);
  });

  it('are the strip’s only tab stops, and the arrows go on from one that was clicked', async () => {
    const [thumbnails, photos] = await gallery();
    thumbnails.before(document.createElement('input'));
    thumbnails.previousSibling.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(thumbnails.firstChild);
    await mouse.click(thumbnails.children[2]);
    for (const key of ['ArrowRight', 'Enter']) await press(key);
    await centresOn(photos, 3);
    expect([2, 3].map((index) => buttonOf(thumbnails.children[index]).ariaDisabled)).to.deep.equal(['false', 'true']);
  });

  it('use the author’s own buttons where there are any', async () => {
    const [thumbnails, photos] = await gallery(
      '',
      slides(10, (index) => `<button>${index}</button>`),
    );
    thumbnails.querySelector('button').focus();
    for (const key of ['ArrowRight', 'Enter']) await press(key);
    await centresOn(photos, 1);
    expect(buttonOf(thumbnails.firstChild)).to.equal(null);
  });

  it('find a carousel that comes late, is replaced or is renamed, and may come late themselves', async () => {
    const root = await page(strip());
    const thumbnails = root.firstChild;
    for (const index of [6, 2]) {
      root.querySelector('#photos')?.remove();
      root.insertAdjacentHTML('beforeend', main());
      root.lastChild.index = index;
      await marks(thumbnails, index);
    }
    root.lastChild.id = 'others';
    await eventually(() => expect(buttonOf(thumbnails.firstChild)).to.equal(null));
    root.lastChild.index = 8;
    root.insertAdjacentHTML('afterbegin', strip());
    root.firstChild.controls = '#others';
    await marks(root.firstChild, 8);
  });

  it('say so when a click finds no carousel', async () => {
    const root = await page(`${strip()}<div id="photos"></div>`);
    expect(await warningsDuring(() => mouse.click(root.firstChild.firstChild))).to.deep.equal([
      '<xl-carousel> controls="photos": expected the id of another <xl-carousel>.',
    ]);
  });
});
