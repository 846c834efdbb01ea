// From the layered files that people have to what they publish.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { portraitHeic } from './heic.mjs';
import { flatPsd, ora, psd, rectangle, rotatedProfile } from './layered-files.mjs';
import { ARTWORK, BLACK, BLUE, GREEN, GREY, looksOf, RED, WHITE, YELLOW } from './looks.mjs';
import { becomes, comesToMatch, file, userOf } from './user.mjs';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { assertNear, layerShifts, useSite } from '../support/site.mjs';

const site = useSite();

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

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, looksLike, rest, zipOfFiles, openDownloadedPage, sizeOf } = looksOf(browser, user, site);
  const hasFetched = (part) =>
    browser.evaluate((text) => performance.getEntriesByType('resource').some(({ name }) => name.includes(text)), part);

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
});
