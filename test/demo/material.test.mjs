// The material studio, as a visitor uses it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { eventually, inEachBrowser, isChromium } from '../support/e2e.mjs';
import { expectGrey, grey } from '../support/grey.mjs';
import { dropOnPage, useSite } from '../support/site.mjs';

const site = useSite();
const scratch = mkdtempSync(join(tmpdir(), 'xl-material-'));
after(() => rmSync(scratch, { recursive: true }));

inEachBrowser(
  'the material demo',
  (browser) => {
    const expectText = (selector, pattern) =>
      eventually(
        async () => assert.match(await browser.page.$eval(selector, (node) => node.textContent), pattern),
        60000,
      );

    const drop = (path) => dropOnPage(browser, path);

    it('shows a dropped folder, warns as its config is typed, and gives a zip that loads again', async () => {
      const folder = join(scratch, 'Grey_Card');
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'base.png'), grey);
      await browser.open(site.url('material.html'));
      await expectText('#name', /Holographic foil/);
      await drop(folder);
      await expectText('#name', /Grey Card/);
      await expectGrey(browser, 200, 600, 214);

      await browser.page.type('textarea', '{ Shine: 1 }');
      await expectText('#problems', /line 1: unknown key Shine/);
      const downloadPath = mkdtempSync(join(scratch, 'downloads-'));
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await browser.page.click('#download');
      await eventually(() => assert.deepEqual(readdirSync(downloadPath), ['Grey_Card.zip']));

      writeFileSync(join(scratch, 'notes.zip'), 'no zip');
      await drop(join(scratch, 'notes.zip'));
      await expectText('#refusal p', /^notes\.zip: /);
      await drop(join(downloadPath, 'Grey_Card.zip'));
      await expectText('#problems', /line 1: unknown key Shine/);
      await expectText('.maps', /^base$/);
    });
  },
  isChromium,
);
