// The theme studio, as a visitor uses it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, isChromium } from '../support/e2e.mjs';
import { dropOnPage, useSite } from '../support/site.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'xl-scene-demo-'));
const site = useSite();
after(() => rmSync(scratch, { recursive: true }));

inEachBrowser(
  'the scene demo',
  (browser) => {
    const read = (selector, key) => browser.page.$eval(selector, (element, key) => element[key], key);
    const expectText = (selector, key, pattern) =>
      eventually(async () => assert.match(await read(selector, key), pattern));
    const cornerOfStage = () =>
      browser.page.$eval('#stage', ({ shadowRoot }) => [
        ...shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1).data,
      ]);

    async function open() {
      await browser.open(site.url('scene.html'));
      await expectText('#stage', 'name', /Alpine Dawn/);
    }

    const drop = (path) => dropOnPage(browser, path);

    it('warns by line as you type, and gives a zip that loads again', async () => {
      await open();
      await browser.page.click('.gallery button:nth-of-type(3)');
      await expectText('#stage', 'name', /Coral Reef/);
      await browser.page.$eval('#script', (editor) => (editor.focus(), editor.setSelectionRange(0, 0)));
      await browser.page.keyboard.type('\nscren name:<b>\n');
      const warning = /line 2: unknown command "scren" \(did you mean "screen"\?\)/;
      await expectText('#problems', 'textContent', warning);
      assert.equal(await read('.flagged', 'textContent'), '2');

      const downloadPath = mkdtempSync(join(scratch, 'downloads-'));
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await browser.page.click('#download');
      await eventually(() => assert.deepEqual(readdirSync(downloadPath), ['Coral_Reef.zip']));
      await open();
      await drop(join(downloadPath, 'Coral_Reef.zip'));
      await expectText('#stage', 'name', /Coral Reef/);
      await expectText('#problems', 'textContent', warning);
    });

    it('shows a poster for every sample, and fetches only the theme on the stage', async () => {
      await open();
      await eventually(async () => {
        const widths = await browser.page.$$eval('.gallery img', (images) => images.map((image) => image.naturalWidth));
        assert.deepEqual(widths, Array(7).fill(580));
      });
      const fetched = await browser.page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      const zips = fetched.filter((url) => url.endsWith('.zip') && !url.includes('Winter_Lights'));
      assert.deepEqual(zips, [site.url('scenes/Alpine_Dawn.zip')]);
    });

    it('opens a theme from a Russian Windows for editing', async () => {
      const red = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([255, 0, 0, 255]) });
      const script = Buffer.from('background name:\xed\xe5\xe1\xee', 'latin1');
      const zip = Buffer.from(zipSync({ 'theme.txt': script, 'NAME.png': red })).toString('latin1');
      writeFileSync(join(scratch, 'Sky.zip'), zip.replaceAll('NAME', '\xad\xa5\xa1\xae'), 'latin1');
      await open();
      await drop(join(scratch, 'Sky.zip'));
      await expectText('#stage', 'name', /Sky/);
      assert.equal(await read('#script', 'value'), 'background name:небо');
      assert.deepEqual(await cornerOfStage(), [255, 0, 0, 255]);
    });

    it('plays a dropped folder, and toggles its elements and the frame limit', async () => {
      const folder = join(scratch, 'My_Theme');
      mkdirSync(join(folder, 'art'), { recursive: true });
      writeFileSync(join(folder, 'theme.txt'), 'background name:art/red');
      writeFileSync(
        join(folder, 'art/red.png'),
        PNG.sync.write({ width: 1, height: 1, data: Buffer.from([255, 0, 0, 255]) }),
      );
      await open();
      await drop(folder);
      await expectText('#stage', 'name', /My Theme/);
      assert.deepEqual(await cornerOfStage(), [255, 0, 0, 255]);
      await browser.page.click('.toggles input');
      await eventually(async () => assert.deepEqual(await cornerOfStage(), [0, 0, 0, 0]));
      await browser.page.select('#max-fps', '12');
      assert.equal(await read('#stage', 'maxFps'), 12);
    });
  },
  isChromium,
);
