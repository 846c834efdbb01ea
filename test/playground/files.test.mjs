// From the files that people have to what they publish.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { portraitHeic } from './heic.mjs';
import { flatPsd, ora, psd, rectangle, rotatedProfile } from './layered-files.mjs';
import { becomes, comesToMatch, file, paintedPng, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { gDepthPhoto, withOrientation } from '../support/photos.mjs';
import { assertNear, layerShifts, useSite } from '../support/site.mjs';

const site = useSite();
const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
const [BLACK, GREY, WHITE] = [0, 128, 255].map((grey) => [grey, grey, grey]);
const SECRET = 'Taken at home';

const ARTWORK = psd(400, 200, [
  rectangle([0, 0, 400, 200], [200, 100, 50], { name: 'Sky' }),
  rectangle([0, 0, 400, 200], GREEN, { name: 'Sketch', hidden: true }),
  rectangle([0, 0, 400, 200], GREEN, { name: 'On the sketch', clipping: true }),
  rectangle([20, 20, 40, 40], BLUE, { name: 'Half', opacity: 0.5 }),
  rectangle([80, 20, 40, 40], GREY, { name: 'Shade', blendMode: 'multiply' }),
  rectangle([140, 20, 80, 40], BLUE, {
    name: 'Masked',
    mask: rectangle([140, 20, 40, 40], BLACK, { defaultColor: 255 }),
  }),
  rectangle([20, 80, 80, 40], YELLOW, { name: 'Base' }),
  rectangle([60, 70, 80, 60], GREY, { name: 'Clipped', clipping: true, blendMode: 'multiply' }),
  {
    name: 'Tree / left',
    blendMode: 'pass through',
    children: [
      rectangle([160, 80, 40, 40], GREY, { name: 'Shadow', blendMode: 'multiply' }),
      rectangle([200, 80, 40, 40], WHITE, { name: 'Trunk' }),
      rectangle([220, 80, 20, 40], RED, { name: 'Tint', blendMode: 'multiply' }),
    ],
  },
  { name: 'Blank' },
  rectangle([0, 160, 400, 40], GREEN, { name: 'Grass' }),
]);

/** Points of ARTWORK, with the colours that Photoshop's rules give there. */
const FLATTENED = [
  [10, 10, [200, 100, 50]],
  [40, 40, [100, 50, 152]],
  [100, 40, [100, 50, 25]],
  [160, 40, [200, 100, 50]],
  [200, 40, BLUE],
  [40, 100, YELLOW],
  [80, 100, [128, 128, 0]],
  [120, 100, [200, 100, 50]],
  [180, 100, [100, 50, 25]],
  [210, 100, WHITE],
  [230, 100, RED],
  [100, 157, [200, 100, 50]],
  [100, 163, GREEN],
];

const isInSquare = (x, y) => x >= 100 && x < 200 && y >= 50 && y < 150;
const SQUARE = paintedPng(400, 200, (x, y) => (isInSquare(x, y) ? RED : BLUE));
const squareMap = (near, far) => paintedPng(200, 100, (x, y) => (isInSquare(2 * x, 2 * y) ? near : far));

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);

  async function open(fragment = '') {
    await user.open(site.url(`playground.html${fragment}`));
    // It would hide part of a small preview.
    await browser.evaluate(() => (document.querySelector('demo-phone').style.visibility = 'hidden'));
  }

  const looksLike = (points, tolerance = 3) =>
    eventually(async () => {
      const colourAt = await user.lookAtStack();
      const seen = points.map(([x, y]) => colourAt(x, y));
      assertNear(
        seen,
        points.map(([, , colour]) => colour),
        tolerance,
      );
    });

  const rest = () => browser.mouseMove(1, 1);
  const hasFetched = (part) =>
    browser.evaluate((text) => performance.getEntriesByType('resource').some(({ name }) => name.includes(text)), part);
  const zipOfFiles = async () => unzipSync(readFileSync(await user.download('Download zip', 'parallax-files.zip')));

  async function openDownloadedPage() {
    await browser.open(pathToFileURL(await user.download('Download page', 'parallax.html')).href);
  }

  /** The PNG as a JPEG, at this scale, that says where it was taken. */
  async function jpegOf(png, scale = 1) {
    const url = await browser.evaluate(
      async (base64, times) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
        await image.decode();
        const size = { width: image.width * times, height: image.height * times };
        const canvas = Object.assign(document.createElement('canvas'), size);
        canvas.getContext('2d').drawImage(image, 0, 0, size.width, size.height);
        return canvas.toDataURL('image/jpeg', 0.9);
      },
      png.toString('base64'),
      scale,
    );
    return withOrientation(Buffer.from(url.split(',')[1], 'base64'), 1, { note: SECRET });
  }

  const sizeOf = (bytes) =>
    browser.evaluate(
      async (numbers) => {
        const { width, height } = await createImageBitmap(new Blob([new Uint8Array(numbers)]));
        return [width, height];
      },
      [...bytes],
    );

  describe('with a layered file', () => {
    it('goes from a PSD to a page that looks like it at rest, and moves with no gap', async () => {
      await open();
      assert.equal(await hasFetched('/psd-'), false);
      await user.drop(file('art.psd', ARTWORK));
      await becomes(user.notice, 'Opened “art.psd” as 8 layers. Empty, and left out: “Blank”.');
      assert.equal(await hasFetched('/psd-'), true);
      const names = ['Sky', 'Half', 'Shade', 'Masked', 'Base', 'Tree / left, Shadow', 'Tree / left', 'Grass'];
      assert.deepEqual(await user.layers(), names.toReversed());
      await rest();
      await looksLike(FLATTENED);
      const zip = await zipOfFiles();
      assert.deepEqual(await sizeOf(zip['images/Tree - left.png']), [40, 40]);

      await openDownloadedPage();
      await rest();
      await looksLike(FLATTENED);
      for (const sign of [1, -1]) {
        await user.point(0.98 * sign, 0.98 * sign);
        await eventually(async () => {
          const travels = (await layerShifts(browser)).map(([x]) => -x * sign);
          assertNear([travels[0], travels[7], travels[5]], [1.6, 11.8, travels[6]], 0.3);
          assert.deepEqual(
            travels,
            travels.toSorted((a, b) => a - b),
          );
        });
        await looksLike([
          [1, 1, [200, 100, 50]],
          [398, 1, [200, 100, 50]],
          [1, 198, GREEN],
          [398, 198, GREEN],
        ]);
      }
    });

    it('keeps its settings in a link, which the same file fills', async () => {
      await open();
      await user.drop(file('art.psd', ARTWORK));
      await user.click('Half');
      await user.enter('#set-opacity', '1');
      await user.click('Copy link');
      await open(await browser.evaluate(() => location.hash));
      assert.equal(await user.notice(), 'A link holds no images. Add “art.psd” to fill the empty layers.');
      await user.drop(file('art.psd', ARTWORK));
      await rest();
      await looksLike(FLATTENED.with(1, [40, 40, BLUE]));
    });

    it('draws vector masks and effects, converts colours, and names what it cannot keep', async () => {
      const px = (value) => ({ units: 'Pixels', value });
      const [black, red] = [
        { r: 0, g: 0, b: 0 },
        { r: 255, g: 0, b: 0 },
      ];
      const dropShadow = [{ enabled: true, color: black, opacity: 1, angle: 180, distance: px(20), size: px(0) }];
      const stroke = [{ enabled: true, color: red, opacity: 1, position: 'outside', fillType: 'color', size: px(10) }];
      const knots = [
        [200, 20],
        [280, 20],
        [200, 100],
      ].map((point) => ({ points: [...point, ...point, ...point] }));
      const vectorMask = { paths: [{ knots, operation: 'combine', fillRule: 'even-odd' }] };
      const layers = [
        rectangle([0, 0, 300, 120], WHITE, { name: 'Paper' }),
        rectangle([20, 20, 40, 40], BLUE, { name: 'Card', effects: { dropShadow, satin: { enabled: true } } }),
        rectangle([120, 20, 40, 40], BLUE, { name: 'Badge', effects: { stroke } }),
        rectangle([200, 20, 80, 80], BLUE, { name: 'Sail', vectorMask }),
        rectangle([0, 110, 9, 9], GREY, { name: 'Burn', blendMode: 'linear burn' }),
        { name: 'Negative', adjustment: { type: 'invert' } },
      ];
      await open();
      await user.drop(file('effects.psd', psd(300, 120, layers)));
      await becomes(
        user.notice,
        'Opened “effects.psd” as 5 layers. Not kept: the exact look of layer effects in “Card” and “Badge”; ' +
          'the blend mode linear burn (now multiply) in “Burn”; adjustments in “Negative”; satin in “Card”.',
      );
      await rest();
      const effects = [
        [40, 40, BLUE],
        [70, 40, BLACK],
        [85, 40, WHITE],
        [113, 40, RED],
        [107, 40, WHITE],
      ];
      await looksLike([...effects, [220, 40, BLUE], [260, 80, WHITE]]);

      const deep = {
        width: 60,
        height: 60,
        bits: 16,
        colourMode: 3,
        channels: [
          [200, 200],
          [100, 100],
          [50, 50],
        ],
      };
      await user.drop(file('deep.psd', flatPsd(deep)));
      await becomes(user.notice, 'Opened “deep.psd” as 1 layer. Not kept: 16 bits a channel (now 8).');
      await looksLike([[30, 30, [200, 100, 50]]]);
      await user.drop(file('print.psd', flatPsd({ ...deep, bits: 8, colourMode: 4, channels: Array(4).fill([255]) })));
      await comesToMatch(user.notice, /Not kept: CMYK colours/);
      await looksLike([[30, 30, WHITE]]);

      const imageResources = { iccProfile: rotatedProfile() };
      await user.drop(file('wide.psd', psd(60, 60, [rectangle([0, 0, 60, 60], RED)], { imageResources })));
      await looksLike([[30, 30, GREEN]], 12);
    });

    it('merges the farthest of too many layers', async () => {
      const stripes = Array.from({ length: 34 }, (_, index) => rectangle([10 * index, 0, 10, 50], [7 * index, 0, 0]));
      await open();
      await user.drop(file('many.psd', psd(340, 50, stripes)));
      await comesToMatch(user.notice, /as 32 layers\. Not kept: more than 32 layers \(the 3 farthest are now one\)/);
      await rest();
      await looksLike(stripes.map((_, index) => [10 * index + 5, 25, [7 * index, 0, 0]]));
    });

    it('opens an OpenRaster file', async () => {
      const stack = `
        <layer name="Hole" src="dot.png" x="250" y="20" composite-op="svg:dst-out" visibility="hidden"/>
        <layer name="Lost" src="gone.png"/>
        <stack name="Figure" opacity="0,5">
          <layer src="red.png" x="40" y="20" composite-op="svg:src-atop"/>
          <layer src="dot.png" x="20" y="20"/>
        </stack>
        <layer name="Light" src="dot.png" x="120" y="20" composite-op="svg:screen"/>
        <layer name="Ground" src="ground.png" x="-10"/>`;
      const pictures = { 'dot.png': [40, 40, BLUE], 'red.png': [40, 40, RED], 'ground.png': [320, 100, GREEN] };
      await open();
      await user.drop(file('art', ora(300, 100, stack, pictures)));
      await comesToMatch(user.notice, /as 3 layers\..* Not kept: a missing or damaged picture in “Lost”\.$/);
      assert.deepEqual(await user.layers(), ['Figure', 'Light', 'Ground']);
      await rest();
      const figure = [
        [30, 40, [0, 128, 128]],
        [50, 40, [128, 128, 0]],
        [70, 40, GREEN],
      ];
      await looksLike([...figure, [140, 40, [0, 255, 255]], [270, 40, GREEN]]);
    });

    it('refuses what is too large or damaged, and keeps the design', async () => {
      const blank = { bits: 8, colourMode: 3, channels: [] };
      await open();
      const before = await user.code();
      await user.drop(
        file('1.psd', flatPsd({ ...blank, width: 12_000, height: 9000 })),
        file('2.psd', flatPsd({ ...blank, width: 9, height: 9, colourMode: 9 })),
        file('3.psd', ARTWORK.subarray(0, ARTWORK.length / 2)),
        file('4.ora', ora(20_000, 10, '', {})),
        file('5.ora', ora(9, 9, '<layer', {})),
        file(
          '6.heic',
          portraitHeic(
            () => 0,
            () => 0,
          ).subarray(0, 200),
        ),
      );
      await comesToMatch(user.notice, /^Could not add/);
      const reasons = [
        /“1.psd”: it is 12000 × 9000 px, and the limit is 100 megapixels/,
        /“2.psd”: its colour mode is Lab; convert it to RGB/,
        /“3.psd”: damaged/,
        /“4.ora”: it is 20000 × 10 px/,
        /“5.ora”: its stack.xml is damaged/,
        /“6.heic”: a damaged HEIC/,
      ];
      for (const reason of reasons) assert.match(await user.notice(), reason);
      assert.equal(await user.code(), before);
    });
  });

  describe('with a photo', () => {
    it('goes from a portrait JPEG to a page that moves, and says nothing of where it was taken', async () => {
      await open();
      await user.drop(file('me.jpg', gDepthPhoto(await jpegOf(SQUARE), squareMap(BLACK, WHITE))));
      await comesToMatch(user.notice, /^Opened “me.jpg” with its own depth/);
      await user.click('Show map');
      await looksLike([
        [150, 100, WHITE],
        [300, 100, BLACK],
      ]);
      await user.click('Show map');
      await user.enter('#set-strength', '0.1');
      for (const [x, focus] of [
        [-0.25, 1],
        [0.5, 0],
      ]) {
        await user.point(x, 0);
        await browser.mouseDown();
        await browser.mouseUp();
        await comesToMatch(
          user.code,
          new RegExp(`xl-all.js[^]*<xl-photo depth="images/me-depth.png"[^>]* focus="${focus}"`),
        );
      }
      // At a pose of 0.75, the square goes 0.75 × 0.1 × 400 px to the right.
      const moved = [
        [124, 100, BLUE],
        [136, 100, RED],
        [224, 100, RED],
        [236, 100, BLUE],
      ];
      await user.point(0.75, 0);
      await looksLike(moved, 40);

      for (const bytes of Object.values(await zipOfFiles())) assert.ok(!Buffer.from(bytes).includes(SECRET));
      await openDownloadedPage();
      await user.point(0.75, 0);
      await looksLike(moved, 40);
    });

    it('takes the depth in a HEIC, upright', async () => {
      // Stored on its side: what is at the right goes to the top.
      const heic = portraitHeic(
        (x) => (x < 16 ? 60 : 200),
        (x) => (x < 16 ? 0 : 255),
        1,
      );
      await open();
      await user.drop(file('IMG_1.HEIC', heic));
      await comesToMatch(user.notice, /^Opened “IMG_1.HEIC” with its own depth/);
      await rest();
      await looksLike([
        [16, 6, [200, 200, 200]],
        [16, 26, [60, 60, 60]],
      ]);
      await user.click('Show map');
      await looksLike([
        [16, 6, WHITE],
        [16, 26, BLACK],
      ]);
    });

    it('explains a photo with no depth, and takes its map later, with it, or for a link', async () => {
      await open();
      const [photo, map] = [file('hills.jpg', await jpegOf(SQUARE)), file('grey.png', squareMap(WHITE, BLACK))];
      await user.drop(photo);
      await comesToMatch(user.notice, /^Added “hills.jpg”\. It holds no depth.*Portrait mode.*Depth Anything/);
      for (const files of [[map], [map, photo]]) {
        await user.drop(...files);
        await comesToMatch(user.notice, /^Opened “hills.jpg” with the depth in “grey.png”/);
        assert.deepEqual(await user.layers(), ['hills.jpg']);
        await user.click('Dismiss');
      }
      await user.enter('#set-strength', '0.2');
      await user.click('Copy link');
      const code = await user.code();
      await open(await browser.evaluate(() => location.hash));
      assert.match(await user.notice(), /Add “hills.jpg” and “grey.png”/);
      await user.drop(map, photo);
      await becomes(user.code, code);
    });
  });

  describe('exporting', () => {
    it('scales, trims and encodes pictures again, and shows their true weight', async () => {
      await open();
      await user.click('Empty');
      const sticker = paintedPng(400, 200, (x, y) => (isInSquare(x, y) ? GREEN : [0, 0, 0, 0]));
      await user.drop(file('1.jpg', await jpegOf(plainPng(300, 100, BLUE), 10)), file('2.png', sticker));
      await becomes(user.layers, ['2.png', '1.jpg']);
      await user.enter('#set-width', '100');
      const { 'xl-stack.js': script, ...images } = await zipOfFiles();
      const [ground, trimmed] = Object.values(images);
      assert.deepEqual(
        [await sizeOf(ground), await sizeOf(trimmed)],
        [
          [2048, 683],
          [50, 50],
        ],
      );
      assert.ok(!Buffer.from(ground).includes(SECRET));
      const kilobytes = Math.ceil((script.length + ground.length + trimmed.length) / 1000);
      await comesToMatch(async () => (await user.texts('export-weight')).join(), new RegExp(`^${kilobytes} kB in all`));

      // The sticker stays where it was: from 25 px left of the middle to the middle.
      await openDownloadedPage();
      await rest();
      const { width, height } = await user.stackBox();
      const row = [
        [-28, BLUE],
        [-22, GREEN],
        [-3, GREEN],
        [3, BLUE],
      ];
      await looksLike(
        row.map(([x, colour]) => [width / 2 + x, height / 2, colour]),
        12,
      );
    });

    it('gives an embed that fills its frame, moves, and lets the page show through', async () => {
      await open();
      await user.click('Iframe');
      async function embedIn(frameStyle) {
        const embed = await user.download('Download embed', 'parallax-embed.html');
        const snippet = await user.code();
        assert.match(snippet, /allow="accelerometer; gyroscope; magnetometer"/);
        const style = `html { color-scheme: dark; background: #f00 } body { margin: 0 } iframe { ${frameStyle} }`;
        site.server.pages.set('/parallax-embed.html', { body: readFileSync(embed) });
        site.server.pages.set('/host.html', { body: `<!doctype html><style>${style}</style>${snippet}` });
        await browser.open(`${site.server.origin}/host.html`);
      }
      const inFrame = (selector) =>
        browser.evaluate((wanted) => {
          const { x, y, width, height } = frames[0].document.querySelector(wanted).getBoundingClientRect();
          return [x + width / 2, y + height / 2, width, height];
        }, selector);

      await user.click('Card');
      await embedIn('width: 600px !important; height: 640px !important');
      await eventually(async () => assertNear(await inFrame('xl-stack'), [300, 320, 600, 640]));
      await becomes(() => user.colourAt(20, 20), RED);
      await browser.mouseMove(450, 320);
      await eventually(async () => assert.ok((await inFrame('x-layer:last-child'))[0] > 310));

      await open();
      await user.drop(file('art.psd', ARTWORK));
      await comesToMatch(user.notice, /^Opened/);
      await user.click('Iframe');
      await embedIn('width: 300px !important; height: 300px');
      await eventually(async () => assertNear(await inFrame('xl-stack'), [150, 150, 600, 300]));
    });
  });
});
