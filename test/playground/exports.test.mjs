// What the playground gives people to publish.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ARTWORK, BLUE, GREEN, isInSquare, looksOf, RED, SECRET } from './looks.mjs';
import { becomes, comesToMatch, file, paintedPng, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { assertNear, useSite } from '../support/site.mjs';

const site = useSite();

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, looksLike, rest, zipOfFiles, openDownloadedPage, jpegOf, sizeOf } = looksOf(browser, user, site);

  describe('exporting', () => {
    it('scales, trims and encodes pictures again, and shows their true weight', async () => {
      await open();
      await user.click('Empty');
      const sticker = paintedPng(400, 200, (x, y) => (isInSquare(x, y) ? GREEN : [0, 0, 0, 0]));
      await user.drop(file('1.jpg', await jpegOf(plainPng(300, 100, BLUE), 10)), file('2.png', sticker));
      await becomes(user.layers, ['2.png', '1.jpg']);
      // A tenth of a stack that is 999 px wide.
      await user.enter('#set-size', '10');
      await user.click('Whole stack');
      await user.enter('#set-height', '333');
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
