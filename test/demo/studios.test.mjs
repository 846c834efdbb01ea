// What the scene and material pages share: messages that are seen, and edits that are kept.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { file, plainPng } from '../playground/user.mjs';
import { zipSync } from 'fflate';
import { eventually, inEachBrowser, isChromium } from '../support/e2e.mjs';
import { dropOnPage, useSite } from '../support/site.mjs';

const site = useSite();
const red = plainPng(1, 1, [255, 0, 0]);

const CONTROLS = 'main :is([type=range], #paused, [name=parallax], select)';

const STUDIOS = {
  'scene.html': { files: { 'theme.txt': Buffer.from('background name:red'), 'red.png': red }, sample: /Blossom/ },
  'material.html': { files: { 'base.png': red }, sample: /Dunes/ },
};

inEachBrowser(
  'a studio',
  (browser) => {
    const expectText = (selector, key, pattern) =>
      eventually(
        async () => assert.match(await browser.page.$eval(selector, (each, key) => each[key], key), pattern),
        60000,
      );
    const warnsOnLeaving = () =>
      browser.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

    for (const [page, { files, sample }] of Object.entries(STUDIOS)) {
      it(`${page} keeps a dropped bundle’s edits through a sample and a bad file, and shows why that is bad`, async () => {
        await browser.open(site.url(page));
        await expectText('.gallery [aria-pressed=true]', 'textContent', /\w/);
        await dropOnPage(browser, file('My_Own.zip', zipSync(files)));
        await expectText('#name', 'textContent', /My Own/);
        assert.equal(await warnsOnLeaving(), false);
        await browser.page.type('textarea', 'edited ');
        assert.equal(await warnsOnLeaving(), true);

        await browser.page.$eval('.gallery button:last-of-type', (button) => button.click());
        await expectText('#name', 'textContent', sample);
        await browser.evaluate(() => scrollTo(0, 0));
        await dropOnPage(browser, file('notes.txt', 'Milk, eggs'));
        await expectText('#refusal p', 'textContent', /^notes\.txt: (?!.*address)/);
        const { top, bottom } = await browser.page.$eval('#refusal p', (each) => each.getBoundingClientRect().toJSON());
        assert.ok(top >= 0 && bottom <= 700, 'the message is in view');
        await browser.page.click('#refusal button');

        await browser.page.click('.gallery button:first-of-type');
        await expectText('#name', 'textContent', /My Own/);
        await expectText('textarea', 'value', /edited /);
      });
    }

    for (const page of ['scene.html', 'material.html', 'photo.html', 'carousel.html']) {
      it(`${page} comes back with controls that agree with its fresh elements`, async () => {
        const values = () => browser.page.$$eval(CONTROLS, (all) => all.map(({ value, checked }) => [value, checked]));
        await browser.open(site.url(page));
        const atFirst = await values();
        assert.ok(atFirst.length > 0);
        for (const control of await browser.page.$$(CONTROLS)) {
          await control.press((await control.evaluate(({ type }) => type === 'checkbox')) ? 'Space' : 'ArrowDown');
        }
        assert.notDeepEqual(await values(), atFirst);
        // A page that has opened a window stays out of the back/forward cache, so Back loads it afresh.
        await browser.evaluate(() => void (window.opened = open()));
        await browser.page.bringToFront();
        await browser.page.goto(site.url('art/logo.svg'));
        await browser.page.goBack();
        assert.ok(await browser.evaluate(() => !window.opened), 'the page was loaded afresh');
        assert.deepEqual(await values(), atFirst);
      });
    }
  },
  isChromium,
);
