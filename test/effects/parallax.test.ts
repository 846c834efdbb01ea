import { expect } from '@open-wc/testing';
import { engine, itIf, screenshot } from '../support/browser.js';
import { eventually, frames, warningsDuring } from '../support/checks.js';
import { pageWith, scrollSize } from './support.js';

const MARK_PX = 40;

/** A blue picture with a green square at its centre. The page behind it is red. */
function paint(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  context.fillStyle = '#00f';
  context.fillRect(0, 0, width, height);
  context.fillStyle = '#0f0';
  context.fillRect((width - MARK_PX) / 2, (height - MARK_PX) / 2, MARK_PX, MARK_PX);
  return canvas;
}

const [SQUARE, BAND, TALL] = [600, 400, 700].map((height) => paint(600, height).toDataURL());
const VECTOR = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 600"><path d="M0 0h600v600H0" fill="#00f"/><path d="M280 280h40v40h-40" fill="#0f0"/></svg>')}`;
const PLAYER = `<body style='margin: 0; height: 100vh; background: linear-gradient(#0f0 0 0) center / 40px 40px no-repeat #00f'>`;
const SIZE = 'display: block; width: 600px; height: 400px';
const COVER = `${SIZE}; object-fit: cover`;
const FILL = 'position: absolute; inset: 0; width: 100%; height: 100%; object-fit: cover';
const img = (src, style = COVER) => `<img data-xl-parallax src="${src}" style="${style}">`;
const iframe = (style) => `<iframe data-xl-parallax srcdoc="${PLAYER}" style="border: 0; ${style}"></iframe>`;
const background = (value) => `<div data-xl-parallax style="${SIZE}; background: ${value}"></div>`;
const inParent = (content, style = 'overflow: hidden') =>
  `<div style="position: relative; ${SIZE}; ${style}">${content}</div>`;

/** What a visitor sees of a box that is 600 px wide: where the mark is, and how many pixels are not as they should be. */
async function look(boxTopPx, heightPx) {
  const shot = await screenshot();
  const [rows, columns] = [[], []];
  let wrongPixels = 0;
  for (let y = 0; y < shot.height; y++) {
    const isInRows = y >= boxTopPx && y < boxTopPx + heightPx;
    const isAtEdge = [boxTopPx, boxTopPx + heightPx].some((edge) => Math.abs(y + 0.5 - edge) < 1);
    for (const x of [1, 300, 598, 602]) {
      const showsPage = shot.at(x, y)[0] > 128;
      if (!isAtEdge && showsPage === (isInRows && x < 600)) wrongPixels++;
    }
    if (shot.at(300, y)[1] > 128) rows.push(y);
  }
  const y = (rows[0] + rows.at(-1) + 1) / 2;
  if (rows.length > 0) for (let x = 0; x < 600; x++) if (shot.at(x, y)[1] > 128) columns.push(x);
  return { wrongPixels, y, x: (columns[0] + columns.at(-1) + 1) / 2, scale: columns.length / MARK_PX, shot };
}

/** Each step is [scroll position, y of the mark if it is to be checked]. No edge may show at any. */
async function expectPicture(steps, { topPx = 1500, heightPx = 400, scale } = {}) {
  for (const [scrollPx, y] of steps) {
    scrollTo(0, scrollPx);
    await frames(3);
    await eventually(async () => {
      const seen = await look(topPx - scrollPx, heightPx);
      expect(seen.wrongPixels, `wrong pixels at ${scrollPx}`).to.equal(0);
      if (y === undefined) return;
      expect(seen.y, `y at ${scrollPx}`).to.be.closeTo(y, 1.5);
      expect(seen.x, 'x').to.be.closeTo(300, 1.5);
      if (scale) expect(seen.scale, 'scale').to.be.closeTo(scale, 0.04);
    }, 4000);
  }
}

/** Centred at 1,350. The box's edges meet the view's at 1,200 and 1,500, where a gap would show first. */
const HALF_SPEED = [
  [1200, 425],
  [1500, 275],
];

describe('data-xl-parallax', () => {
  before(() => (document.body.style.background = '#f00'));

  const UNENLARGED = {
    'an image in the flow': img(SQUARE),
    'a <picture>': `<picture data-xl-parallax><img src="${SQUARE}" style="${COVER}"></picture>`,
    'an image in a parent that clips': inParent(img(SQUARE)),
    'an SVG that fills a parent that clips': inParent(img(VECTOR, FILL), 'overflow: clip'),
    'an image that fills a parent that does not clip': inParent(img(SQUARE, FILL), ''),
    'an image that is centred by its own transform': inParent(
      img(SQUARE, `${FILL}; inset: 50% auto auto 50%; transform: translate(-50%, -50%)`),
    ),
    'an image that is centred by its own translate': inParent(
      img(SQUARE, `${FILL}; inset: 50% auto auto 50%; translate: -50% -50%`),
    ),
    'a video’s poster': `<video data-xl-parallax poster="${SQUARE}" style="${COVER}"></video>`,
    'a background': background(`url(${SQUARE}) center / cover no-repeat`),
    'a fixed background': background(`url(${SQUARE}) center / cover no-repeat fixed`),
  };
  const ENLARGED = {
    'an image at its own shape': img(BAND, 'display: block'),
    'an image with none to spare in a parent that clips': inParent(img(BAND, FILL)),
    'a video with none to spare': `<video data-xl-parallax poster="${BAND}" style="${SIZE}"></video>`,
    'an iframe in the flow': iframe(SIZE),
    'an iframe that is centred by its own transform': inParent(
      iframe(`${FILL}; inset: 50% auto auto 50%; transform: translate(-50%, -50%)`),
      '',
    ),
    'an iframe in a parent that clips': inParent(iframe(FILL)),
    'a background with none to spare': background(`url(${BAND}) center / cover no-repeat`),
  };
  for (const [cases, scale] of [
    [UNENLARGED, 1],
    [ENLARGED, 550 / 400],
  ]) {
    for (const [title, markup] of Object.entries(cases)) {
      it(`moves ${title}, at a scale of ${scale}, and leaves the page as written`, async () => {
        const page = await pageWith(markup);
        await expectPicture(HALF_SPEED, { scale });
        expect(scrollSize()).to.deep.equal([document.documentElement.clientWidth, 3900]);
        const written = Object.assign(document.createElement('template'), { innerHTML: markup });
        expect(page.children[1].outerHTML).to.equal(written.innerHTML);
      });
    }
  }

  itIf(engine !== 'webkit', 'a canvas stream')('moves a playing video', async () => {
    const video = (await pageWith(`<video data-xl-parallax muted style="${COVER}"></video>`)).children[1];
    video.srcObject = paint(600, 400).captureStream();
    await video.play();
    await expectPicture(HALF_SPEED, { scale: 1.375 });
  });

  it('shows no edge as it enters and leaves, and stands still at 0', async () => {
    await pageWith(img(BAND).replace('parallax', 'parallax="0"'));
    await expectPicture([[850], [1200, 350], [1500, 350], [1850]], { scale: 700 / 400 });
  });

  for (const [title, markup] of Object.entries({
    'in the flow': img(TALL, `${COVER}; height: 100vh`),
    'in a parent that clips': inParent(img(TALL, FILL), 'height: 100vh; overflow: hidden'),
    'as an iframe': iframe(`${SIZE}; height: 100vh`),
    'as a background': background(`url(${TALL}) center / cover no-repeat; height: 100vh`),
  })) {
    it(`does not enlarge a full-height hero ${title}`, async () => {
      const page = await pageWith(markup, 0);
      await expectPicture(
        [
          [0, 350],
          [300, 200],
        ],
        { topPx: 0, heightPx: 700, scale: 1 },
      );
      page.firstElementChild.style.height = '80px';
      await expectPicture(
        [
          [0, 430],
          [80, 350],
          [380, 200],
        ],
        { topPx: 80, heightPx: 700, scale: 1 },
      );
    });
  }

  it('starts as written in the first screen, with picture to spare or with none', async () => {
    const page = await pageWith(img(SQUARE), 150);
    await expectPicture(
      [
        [0, 350],
        [150, 275],
      ],
      { topPx: 150, scale: 1 },
    );
    page.remove();
    await pageWith(img(BAND), 400);
    await expectPicture([[0, 600]], { topPx: 400, scale: 1 });
    await expectPicture([[200], [400, 275], [600, 175]], { topPx: 400 });
  });

  it('keeps object-position and background-position, as far as hides the edges', async () => {
    for (const [markup, y] of [
      [img(SQUARE, `${COVER}; object-position: 50% 40%`), 370],
      [inParent(img(SQUARE, `${FILL}; object-position: left 50% bottom -80px`)), 330],
      [background(`url(${SQUARE}) 50% 0 / cover no-repeat`), 375],
    ]) {
      const page = await pageWith(markup);
      await expectPicture(
        [
          [1350, y],
          [1500, y - 75],
        ],
        { scale: 1 },
      );
      page.remove();
    }
  });

  it('keeps rounded corners, and an image’s shadow', async () => {
    const round = 'border-radius: 80px; box-shadow: 40px 0 #fff';
    for (const markup of [
      img(BAND, `${COVER}; ${round}`),
      inParent(img(SQUARE, `${FILL}; ${round}`)),
      iframe(`${SIZE}; ${round}`),
    ]) {
      const page = await pageWith(markup);
      scrollTo(0, 1400);
      await eventually(async () => {
        const { shot, y } = await look(100, 400);
        expect(y).to.be.closeTo(325, 1.5);
        // A circle of radius 80 crosses the diagonal 23 px from the corner.
        const redAt = (inset) => [
          shot.at(inset, 100 + inset)[0],
          shot.at(inset, 499 - inset)[0],
          shot.at(599 - inset, 499 - inset)[0],
        ];
        expect([redAt(20), redAt(27)]).to.deep.equal([
          [255, 255, 255],
          [0, 0, 0],
        ]);
        if (markup.startsWith('<img')) expect(shot.at(620, 300)).to.deep.equal([255, 255, 255]);
      }, 4000);
      page.remove();
    }
  });

  it('leaves a gradient over a background with the box', async () => {
    await pageWith(
      background(`linear-gradient(rgb(0 0 0) 20px, rgba(0, 0, 0, 0) 0), url(${BAND}) center / cover no-repeat`),
    );
    await expectPicture(HALF_SPEED, { scale: 1.375 });
    const shot = await screenshot();
    expect([shot.at(50, 17), shot.at(50, 23)]).to.deep.equal([
      [0, 0, 0],
      [0, 0, 255],
    ]);
  });

  it('follows a picture that loads late or is swapped, and a resize', async () => {
    const page = await pageWith(`<img data-xl-parallax loading="lazy" style="${COVER}">`);
    const image = page.children[1];
    image.src = BAND;
    await expectPicture([[1500, 275]], { scale: 1.375 });
    image.src = SQUARE;
    await expectPicture([[1500, 275]], { scale: 1 });
    image.style.height = '600px';
    await expectPicture([[1500, 325]], { heightPx: 600, scale: 650 / 600 });
  });

  it('shows no edge in a box that has a speed of its own', async () => {
    await pageWith(img(BAND).replace('<img', '<img data-xl-speed="0.5"'));
    await expectPicture([[1650, 275]], { topPx: 1650, scale: 1.375 });
    await expectPicture([[1050, 425]], { topPx: 1350 });
  });

  it('is as written while it is far out of view, as a full-page screenshot shows it', async () => {
    const image = (await pageWith(inParent(img(BAND, FILL)))).querySelector('img');
    for (const [scrollPx, heightPx, topPx] of [
      [1350, 550, 75],
      [0, 400, 1500],
      [2500, 400, -1000],
    ]) {
      scrollTo(0, scrollPx);
      await eventually(() => {
        const { top, height } = image.getBoundingClientRect();
        expect([height, top].map(Math.round)).to.deep.equal([heightPx, topPx]);
      }, 4000);
    }
  });

  it('does not lengthen a page that it ends', async () => {
    await pageWith(iframe(SIZE), 1500, 0);
    await expectPicture([[900], [1200]]);
    expect(scrollSize()[1]).to.equal(1900);
  });

  it('warns once of a bad speed, and of an element with no picture', async () => {
    const warnings = await warningsDuring(async () => {
      await pageWith(`${img(SQUARE).replace('parallax', 'parallax="2"')}<p data-xl-parallax style="height: 9px"></p>`);
      await expectPicture([[1500, 200]], { scale: 1 });
    });
    expect(warnings).to.deep.equal([
      '<img> data-xl-parallax="2": expected 0 to 1. It stays still.',
      '<p> data-xl-parallax needs an image, video, iframe or background image.',
    ]);
  });
});
