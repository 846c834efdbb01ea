// From a photo with depth to a page that moves.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { portraitHeic } from './heic.mjs';
import { BLACK, BLUE, isInSquare, looksOf, RED, SECRET, WHITE } from './looks.mjs';
import { becomes, comesToMatch, file, paintedPng, userOf } from './user.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { gDepthPhoto } from '../support/photos.mjs';
import { useSite } from '../support/site.mjs';

const site = useSite();
const SQUARE = paintedPng(400, 200, (x, y) => (isInSquare(x, y) ? RED : BLUE));
const squareMap = (near, far) => paintedPng(200, 100, (x, y) => (isInSquare(2 * x, 2 * y) ? near : far));

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, looksLike, rest, zipOfFiles, openDownloadedPage, jpegOf } = looksOf(browser, user, site);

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
        { quarterTurns: 1 },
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
      await comesToMatch(user.notice, /^Added “hills.jpg”\. It holds no depth.*Make it 3D/);
      for (const files of [[map], [map, photo]]) {
        if (files.length > 1) await user.click('Empty');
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
});
