// The export is the preview.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { BLUE, GREEN, looksOf, RED, YELLOW } from './looks.mjs';
import { comesToMatch, file, paintedPng, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { useSite } from '../support/site.mjs';

const site = useSite();
const SCREENS = { Desktop: [1280, 800], Tablet: [768, 1024], Phone: [390, 844] };
const cutOut = (colour, isIn) => paintedPng(1600, 900, (x, y) => (isIn(x, y) ? colour : [0, 0, 0, 0]));

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, rest } = looksOf(browser, user, site);

  /** The stack's own size, and its colours on a grid. */
  async function look() {
    const { width, height, scale } = await user.stackBox();
    const size = [width / scale, height / scale];
    const colourAt = await user.lookAtStack();
    const grid = Array.from({ length: 2500 }, (_, index) => [
      ((index % 50) + 0.5) / 50,
      (Math.floor(index / 50) + 0.5) / 50,
    ]);
    return { size: size.map(Math.round), scale, colours: grid.map(([x, y]) => colourAt(x * size[0], y * size[1])) };
  }

  /** Shows a download in a frame, since not every driver can size its window. */
  async function show(path, [width, height], scale) {
    const style = `border: 0; width: ${width}px; height: ${height}px; transform: scale(${scale}); transform-origin: 0 0`;
    site.server.pages.set('/export.html', { body: readFileSync(path) });
    site.server.pages.set('/host.html', {
      body: `<!doctype html><iframe id="preview" src="export.html" style="${style}"></iframe>`,
    });
    await browser.open(`${site.server.origin}/host.html`);
  }

  const near = (one, other) => one.every((channel, index) => Math.abs(channel - other[index]) < 60);

  it('downloads the pixels that it shows, at each width', async () => {
    await open();
    await user.drop(
      file('1.png', plainPng(1600, 900, BLUE)),
      file(
        '2.png',
        cutOut(GREEN, (x, y) => y > 800 - x / 4),
      ),
      file(
        '3.png',
        cutOut(RED, (x, y) => y > 50 && y < 150 && x > 300 && x < 1300),
      ),
      file(
        '4.png',
        paintedPng(300, 300, (x, y) => (x > 100 && y > 100 ? YELLOW : [0, 0, 0, 0])),
      ),
    );
    await comesToMatch(user.code, /aligned/);
    await user.click('Dismiss');
    const previews = [];
    for (const device of Object.keys(SCREENS)) {
      await user.click(device);
      await rest();
      previews.push(
        await eventually(async () => {
          const seen = await look();
          assert.ok(near(seen.colours[4 * 50 + 25], RED), 'the title is cropped away');
          return seen;
        }),
      );
    }
    assert.deepEqual(
      previews.map(({ size }) => size),
      [
        [1200, 675],
        [768, 432],
        [390, 219],
      ],
    );
    const page = await user.download('Download page', 'parallax.html');
    for (const [index, screen] of Object.values(SCREENS).entries()) {
      const preview = previews[index];
      await show(page, screen, preview.scale);
      await eventually(async () => {
        const { size, colours } = await look();
        const differing = colours.filter((colour, at) => !near(colour, preview.colours[at]));
        assert.deepEqual(size, preview.size);
        // Edges fall on other fractions of a pixel.
        assert.ok(differing.length < 0.025 * colours.length, `${differing.length} points differ`);
      });
    }
  });

  it('opens a story on its picture, and makes its embed play, having said so', async () => {
    await open();
    await user.click('Story');
    const page = await user.download('Download page', 'parallax.html');
    await user.click('Iframe');
    assert.match((await user.texts('.caveat')).join(), /plays this motion by itself/);
    await show(await user.download('Download embed', 'parallax-embed.html'), [600, 400], 1);
    const skyShift = async () => (await user.layerShifts())[0][1];
    const first = await eventually(skyShift);
    await eventually(async () => assert.ok(Math.abs((await skyShift()) - first) > 3));
    await show(page, [900, 680], 1);
    assert.ok(
      await eventually(() =>
        user.inPreview((view) => view.querySelector('xl-stack').getBoundingClientRect().bottom <= 680),
      ),
    );
  });
});
