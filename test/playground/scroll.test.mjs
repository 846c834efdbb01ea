// The settings for scrolling and fitting, in the preview, in a link and in a downloaded page.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { linkOf } from './frozen-link.mjs';
import { becomes, comesToMatch, file, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { assertNear, useSite } from '../support/site.mjs';

const site = useSite();
/** A picture that has its own size, in a stack as wide as the page. */
const LOOSE_PICTURE_LINK = linkOf({ height: 500, layers: [{ file: 'cat.png' }] });

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);

  async function openWith(picture) {
    await user.open(site.url('playground.html'));
    await user.click('Empty');
    await user.drop(file('cat.png', picture));
    await becomes(user.layers, ['cat.png']);
  }

  async function choose(selector, key) {
    await user.find(selector);
    await browser.evaluate((wanted) => document.querySelector(wanted).focus(), selector);
    await user.press(key);
  }

  /** The drivers cannot all type brackets. */
  async function insert(selector, text) {
    await user.click(selector);
    await browser.evaluate((value) => {
      document.activeElement.select();
      document.execCommand('insertText', false, value);
    }, text);
    await user.press('Enter');
  }

  /** Runs `check` on the preview, on the link's preview, and on the downloaded page. */
  async function everywhere(picture, check) {
    await check();
    await user.click('Copy link');
    await user.open(await browser.evaluate(() => location.href));
    await user.drop(file('cat.png', picture));
    await comesToMatch(user.notice, /^Added/);
    await check();
    await browser.open(pathToFileURL(await user.download('Download page', 'parallax.html')).href);
    await check();
  }

  it('pins a stack, and plays its stops at its intensity as the scroll goes by', async () => {
    const cat = plainPng(60, 60, [255, 0, 0]);
    await openWith(cat);
    await user.click('Whole stack');
    for (const input of ['scroll', 'pointer']) await user.click(input);
    await user.enter('#set-duration', '0');
    await user.enter('#set-scroll-subject', 'preview');
    await user.enter('#set-scroll-range', 'sideways');
    await comesToMatch(async () => (await user.texts('.problem')).join(), /expected cover, contain/);
    await user.enter('#set-scroll-range', 'contain');
    await choose('#set-scroll-rest', 's');
    await insert('#set-intensity', '(max-width: 300px) 0, 0.5');
    await user.click('#set-direct');
    await user.click('cat.png');
    await user.enter('#set-depth', '0');
    await insert('#set-drive', 'translate-x: stops(scroll-y, -0.5 40px, -0.25 100px, 0 0px)');
    await comesToMatch(user.code, /<section id="preview"[^]*<xl-stack [^>]*scroll-rest="start"[^>]* direct [^]*stops/);

    // The section is three screens tall and comes first, so `contain` lasts for two screens.
    const scrollTo = (screens) =>
      user.inPreview(({ documentElement: scroller }, count) => {
        scroller.scrollTop = count * scroller.clientHeight;
      }, screens);
    await everywhere(cat, async () => {
      for (const [screens, xPx] of [
        [0.5, 50],
        [1, 100],
        [1.5, 70],
        [0, 0],
      ]) {
        await scrollTo(screens);
        await eventually(async () => assertNear((await user.layerShifts())[0], [xPx, 0]));
        const topPx = await user.inPreview((page) => page.querySelector('xl-stack').getBoundingClientRect().top);
        assert.ok(topPx >= 0, 'the stack has scrolled away');
      }
    });
  });

  it('fits a picture to the stack', async () => {
    const banner = plainPng(590, 59, [255, 0, 0]);
    const sizes = () =>
      user.inPreview((page) =>
        ['xl-stack img', 'xl-stack'].map((selector) => {
          const { offsetWidth, offsetHeight } = page.querySelector(selector);
          return [offsetWidth, offsetHeight];
        }),
      );
    await user.open(site.url(`playground.html#${LOOSE_PICTURE_LINK}`));
    await user.drop(file('cat.png', banner));
    await comesToMatch(user.notice, /^Added/);
    await user.click('Phone');
    await user.click('Whole stack');
    await choose('#set-fit', 'c');
    await eventually(async () => {
      const [image, [stackPx]] = await sizes();
      assert.ok(stackPx < 590);
      assertNear(image, [stackPx, stackPx / 10]);
    });
    await user.press('End');
    await everywhere(banner, () => eventually(async () => assertNear(...(await sizes()))));
  });
});
