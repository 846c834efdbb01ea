// The depth maps that come out of HEICs.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { HEIC_SIDE_PX, portraitHeic } from './heic.mjs';
import { comesToMatch, file, userOf } from './user.mjs';
import { inEachBrowser, isChromium } from '../support/e2e.mjs';
import { assertNear, useSite } from '../support/site.mjs';

const site = useSite();
const MATTE = 'urn:com:apple:photo:2018:aux:portraiteffectsmatte';
const GAIN_MAP = 'urn:com:apple:photo:2020:aux:hdrgainmap';

inEachBrowser(
  'a HEIC in the playground',
  (browser) => {
    const user = userOf(browser);

    /** Gives a function from a column of the picture to the map's grey there. */
    async function mapOf(name, heic) {
      await user.open(site.url('playground.html'));
      await user.drop(file(name, heic));
      await comesToMatch(user.notice, new RegExp(`^Opened “${name}” with its own depth`));
      const bytes = await browser.evaluate(async () => [
        ...new Uint8Array(await (await fetch(document.querySelector('.photo-map img').src)).arrayBuffer()),
      ]);
      const { data, width, height } = PNG.sync.read(Buffer.from(bytes));
      return (x) => data[4 * (Math.floor(height / 2) * width + Math.floor(((x + 0.5) * width) / HEIC_SIDE_PX))];
    }

    it('has its distances (uniform_Z) converted to nearness', async () => {
      const bands = (x) => (x < 11 ? 0 : x < 22 ? 85 : 255);
      // From 1 m to 4 m, a third of the way is 2 m: (1/2 − 1/4) / (1/1 − 1/4) is a third of full nearness.
      for (const [name, distances, expected] of [
        ['metres.heic', [1, 4], [255, 85, 0]],
        ['no-range.heic', [], [255, 170, 0]],
        ['disparity.heic', undefined, [0, 85, 255]],
      ]) {
        const greyAt = await mapOf(name, portraitHeic(bands, bands, { distances }));
        assertNear([4, 16, 28].map(greyAt), expected, 3);
      }
    });

    it('has the edge of its depth moved to its portrait matte, and not to any other auxiliary image', async () => {
      const stepAt = (edge) => (x) => (x < edge ? 255 : 0);
      // The picture shows no outline, and the depth overshoots the person by a column.
      for (const [name, auxiliaries, isNear] of [
        ['matte.heic', { [GAIN_MAP]: stepAt(17), [MATTE]: stepAt(16) }, false],
        ['no-matte.heic', { [GAIN_MAP]: stepAt(16) }, true],
      ]) {
        const greyAt = await mapOf(
          name,
          portraitHeic(() => 128, stepAt(17), { auxiliaries }),
        );
        assert.deepEqual(
          [14, 16, 19].map((x) => greyAt(x) > 127),
          [true, isNear, false],
          name,
        );
      }
    });
  },
  isChromium,
);
