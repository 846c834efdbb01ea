import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { VERSION_1_LINK } from './frozen-link.mjs';
import { becomes, comesToMatch, file, newFolder, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser, isChromium } from '../support/e2e.mjs';
import { assertNear, dragPhone, useSite } from '../support/site.mjs';

const site = useSite();
const VALLEY = ['pines', 'shore', 'balloons', 'lake', 'peaks', 'sky'].map((name) => `valley-${name}.svg`);
const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const cat = file('my cat.png', plainPng(60, 60, RED));
const dog = file('dog.png', plainPng(60, 60, BLUE));

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const open = (fragment) => user.open(site.url(`playground.html${fragment ? `#${fragment}` : ''}`));
  const middleColour = async () => {
    const { x, y, width, height } = await user.stackBox();
    return user.colourAt(x + width / 2, y + height / 2);
  };
  const shiftsBecome = (expected) => eventually(async () => assertNear(await user.layerShifts(), expected));
  const skipUnless = (condition, skip) => (condition ? {} : { skip });

  it('opens on the valley, which follows the mouse', async () => {
    await open();
    assert.deepEqual(await user.layers(), VALLEY);
    await user.point(0.5, -0.5);
    await eventually(async () => assertNear((await user.layerShifts()).at(-1), [-28, 11]));
  });

  it('has a control for every attribute in the manifest', async () => {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const attributesOf = (tag) =>
      modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag).attributes;
    const labels = async () => (await user.texts('.attributes .field:has(input, select, .chips) label')).sort();
    await open();
    assert.deepEqual(
      await labels(),
      attributesOf('xl-stack')
        .map(({ name }) => name)
        .sort(),
    );
    await user.click('valley-pines.svg');
    await becomes(labels, [...attributesOf('x-layer').map(({ name }) => name), 'element'].sort());
  });

  it('applies each kind of control, and refuses a bad value with its reason', async () => {
    await open();
    await user.click('keyboard');
    await comesToMatch(user.code, /<xl-stack [^>]*inputs="pointer sensors keyboard"/);
    await user.click('valley-pines.svg');
    await user.enter('#set-x-offset', '80');
    await user.enter('#set-y-offset', 'far');
    await comesToMatch(async () => (await user.texts('.problem')).join(), /^Not applied: expected a length.*2rem\.$/);
    await user.point(0.5, -0.5);
    await eventually(async () => assertNear((await user.layerShifts()).at(-1), [40, 11]));

    await user.click('Reset y-offset');
    await user.press('ArrowRight', 'ArrowRight');
    await user.enter('#set-z-rotation', '5');
    await user.click('#set-cover');
    await comesToMatch(
      user.code,
      /<x-layer x-offset="80" y-offset="2" z-rotation="5deg">\s+<img src="images\/valley-pines/,
    );
  });

  it('shows in the controls what a preset gives', async () => {
    await open();
    await user.click('All attributes');
    await browser.evaluate(() => document.querySelector('#set-preset').focus());
    await user.press('w');
    await comesToMatch(user.code, /preset="wiggler"/);
    await user.click('valley-sky.svg');
    // The first child of a wiggler turns by 0.25 radians.
    await becomes(() => browser.evaluate(() => document.querySelector('#set-x-rotation')?.placeholder), '14.32deg');
  });

  it('reorders layers by keyboard, by dragging and by button', async () => {
    await open();
    await user.drop(cat, dog);
    await user.click('Keep the sample behind');
    await becomes(user.layers, ['my cat.png', 'dog.png', ...VALLEY]);
    await becomes(middleColour, RED);

    await browser.evaluate(() => document.querySelector('.handle').focus());
    await user.press('ArrowDown', 'ArrowDown');
    await becomes(user.layers, ['dog.png', VALLEY[0], 'my cat.png', ...VALLEY.slice(1)]);
    await becomes(middleColour, BLUE);

    const [from, to] = [await user.find('li:nth-child(3) .handle'), await user.find('li:nth-child(1) .handle')];
    await browser.mouseMove(...from);
    await browser.mouseDown();
    await browser.mouseMove(...to);
    await browser.mouseUp();
    await becomes(user.layers, ['my cat.png', 'dog.png', ...VALLEY]);
    await becomes(middleColour, RED);

    await user.click('Back');
    await becomes(user.layers, ['dog.png', 'my cat.png', ...VALLEY]);
  });

  it('adds the good files, names the bad ones in one message, and loses nothing', async () => {
    await open();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    await user.drop(
      file('notes.png', 'words'),
      file('blank.jpg', ''),
      file('10.png', svg),
      file('9', readFileSync(cat)),
    );
    await becomes(user.layers, ['10.png.svg', '9']);
    assert.match(
      await user.notice(),
      /^Could not add “blank.jpg”: empty\. Could not add “notes.png”: damaged, or not an image.*Added “9” and “10.png.svg”\.$/,
    );
  });

  async function allowClipboard(test) {
    const context = browser.page.browserContext();
    await context.overridePermissions(site.server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    test.after(() => context.clearPermissionOverrides());
  }

  it('takes a pasted image', skipUnless(isChromium(browser.name), 'its paste events carry no files'), async (test) => {
    await open();
    await allowClipboard(test);
    await user.paste(cat);
    await becomes(user.layers, ['image.png']);
    await becomes(middleColour, RED);
  });

  it('takes files from the pickers', skipUnless(browser.name !== 'webkit', 'no file picker'), async () => {
    const pick = async (panel, path) => (await browser.page.$(`${panel} [type=file]`)).uploadFile(path);
    await open();
    await pick('.layers', cat);
    await becomes(user.layers, ['my cat.png']);
    await pick('.layers', cat);
    await user.click('Keep both');
    await becomes(user.layers, ['my cat.png', 'my cat.png']);
    await pick('.inspector', dog);
    await becomes(user.layers, ['dog.png', 'my cat.png']);
    await becomes(middleColour, BLUE);
    await pick('.inspector', file('huge.png', Buffer.alloc(25e6 + 1)));
    await becomes(user.notice, 'Could not add “huge.png”: larger than 25 MB.');
    await becomes(middleColour, BLUE);
  });

  it('takes a folder, up to the limit of layers', skipUnless(isChromium(browser.name), 'no real drag'), async () => {
    const folder = newFolder();
    file('.DS_Store', 'hidden', folder);
    for (let number = 1; number <= 33; number++) file(`${number}.png`, readFileSync(cat), folder);
    await open();
    await user.drop(folder);
    await comesToMatch(user.notice, /^Could not add “33.png”: the playground holds at most 32 layers\. Added “1.png”/);
    assert.equal((await user.layers()).length, 32);
  });

  it('can undo removing a layer and starting again', async () => {
    await open();
    await user.drop(cat);
    await becomes(user.layers, ['my cat.png']);
    for (const loss of ['Remove my cat.png', 'Empty']) {
      await user.click(loss);
      assert.ok(!(await user.layers()).includes('my cat.png'));
      await user.click('Undo');
      await becomes(middleColour, RED);
    }
  });

  it('opens a version 1 link, and waits for the images that a link cannot hold', async () => {
    await open(VERSION_1_LINK);
    assert.equal(await user.notice(), 'A link holds no images. Add “my cat.png” to fill the empty layers.');
    await user.click('Download page');
    await comesToMatch(user.notice, /^To download, first add “my cat.png”/);
    await user.drop(cat);
    await becomes(middleColour, RED);
    assert.deepEqual(await user.layers(), ['my cat.png', 'planet.svg', 'desert-sky.svg']);
  });

  it('moves the preview with the on-screen phone', async () => {
    await open(VERSION_1_LINK);
    // 25 px is 15°, which is half of the default tilt range.
    await dragPhone(browser, -25, 0);
    await shiftsBecome([
      [5, 0],
      [-20, 0],
      [0, -15],
    ]);
    await browser.mouseUp();
  });

  it('keeps the design in the address, for another visit', async () => {
    await open();
    await user.click('Card');
    await user.enter('#set-duration', '1.5s');
    await user.click('Copy link');
    const [code, link] = [await user.code(), await browser.evaluate(() => location.href)];
    assert.match(code, /duration="1.5s"[^]*card-fox/);
    await user.open(link);
    assert.equal(await user.code(), code);

    await user.enter('#set-duration', '2s');
    await eventually(async () => assert.notEqual(await browser.evaluate(() => location.href), link));
    await user.open(await browser.evaluate(() => location.href));
    assert.match(await user.code(), /duration="2s"/);
  });

  it('copies the link and the code', skipUnless(browser.name === 'chromium', 'no clipboard to read'), async (test) => {
    await open();
    await allowClipboard(test);
    const clipboard = () => browser.evaluate(async () => (await navigator.clipboard.readText()).trim());
    await user.click('Copy link');
    await comesToMatch(clipboard, /\/dist\/playground\.html#v1\./);
    await user.click('Svelte');
    await user.click('Copy code');
    await becomes(clipboard, await user.code());
  });

  it('gives a message and the defaults for a damaged link', async () => {
    const message = 'This link is damaged: part of it is missing or has been changed.';
    await open(VERSION_1_LINK.slice(0, -30));
    assert.equal(await user.notice(), message);
    assert.deepEqual(await user.layers(), VALLEY);

    // Pasted over work in progress, it changes nothing.
    await user.drop(cat);
    await becomes(user.layers, ['my cat.png']);
    await browser.evaluate(() => void (location.hash = 'v1.%zz<b>'));
    await becomes(user.notice, message);
    assert.deepEqual(await user.layers(), ['my cat.png']);
  });

  it('opens a link that is pasted just before an edit reaches the address bar', async () => {
    await open();
    await browser.evaluate((link) => {
      const { setTimeout } = window;
      const delayed = [];
      window.setTimeout = (callback) => delayed.push(callback);
      document.querySelector('[aria-label="Remove valley-sky.svg"]').click();
      window.setTimeout = setTimeout;
      // `hashchange` comes in a later task, so a timer that is due can run first.
      location.hash = link;
      for (const callback of delayed) callback();
    }, VERSION_1_LINK);
    await becomes(user.layers, ['my cat.png', 'planet.svg', 'desert-sky.svg']);
    assert.equal(await browser.evaluate(() => location.hash), `#${VERSION_1_LINK}`);
  });

  it('downloads a page that opens from disk and moves as the preview does', async () => {
    const poses = [
      [0.5, -0.5],
      [-0.8, 0.4],
    ];
    // The corners of a turned picture show the turn too.
    const planet = () =>
      user.inPreview((page) => {
        const { width, height } = page.querySelector('p-layer img').getBoundingClientRect();
        return [width, height];
      });
    async function tour() {
      const sizes = [];
      for (const [x, y] of poses) {
        await user.point(x, y);
        await shiftsBecome([
          [-10 * x, 0],
          [40 * x, 20 * y],
          [0, 30 * x],
        ]);
        sizes.push(await planet());
      }
      return sizes;
    }
    await open(VERSION_1_LINK);
    await user.drop(cat);
    await becomes(middleColour, RED);
    const inPreview = await tour();

    const page = await user.download('Download page', 'parallax.html');
    await browser.open(pathToFileURL(page).href);
    await becomes(middleColour, RED);
    assertNear(await tour(), inPreview);
    const sources = await browser.evaluate(() =>
      [...document.querySelectorAll('[src], [href]')].map((image) => [image.src.slice(0, 5), image.naturalWidth > 0]),
    );
    assert.deepEqual(sources, Array(3).fill(['data:', true]));
  });

  it('keeps names and descriptions as text, in the page, a link and both downloads', async () => {
    const name = `{{a}} #1 %20 & 'b' @if é.png`;
    const alt = `"><b id=x>{{1}}</b> &amp; $& </script>`;
    const lastImage = () =>
      user.inPreview((page) => {
        const { alt, naturalWidth } = [...page.querySelectorAll('xl-stack img')].at(-1);
        const hasMarkup = [page, document].some((some) => some.querySelector('#x'));
        return [alt, naturalWidth, hasMarkup, !!page.defaultView.customElements.get('xl-stack')];
      });
    await open();
    await user.drop(file(name, readFileSync(cat)));
    await becomes(user.layers, [name]);
    await user.click('#set-alt');
    // The drivers cannot all type these characters.
    await browser.evaluate((text) => document.execCommand('insertText', false, text), alt);
    await user.press('Enter');
    await becomes(lastImage, [alt, 60, false, true]);

    const snippetPage = file('snippet.html', `<!doctype html><meta charset="utf-8">${await user.code()}`);
    const zip = unzipSync(readFileSync(await user.download('Download zip', 'parallax-files.zip')));
    mkdirSync(`${dirname(snippetPage)}/images`);
    for (const [path, bytes] of Object.entries(zip)) file(path, bytes, dirname(snippetPage));
    const wholePage = await user.download('Download page', 'parallax.html');
    await user.click('Copy link');
    await comesToMatch(user.notice, /names of your images, not the images/);

    await user.open(await browser.evaluate(() => location.href));
    assert.deepEqual(await user.layers(), [name]);
    assert.equal((await lastImage())[0], alt);
    for (const page of [snippetPage, wholePage]) {
      await browser.open(pathToFileURL(page).href);
      await becomes(lastImage, [alt, 60, false, true]);
    }
  });

  it('passes an accessibility audit', async () => {
    async function violations() {
      const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    }
    site.server.pages.set('/axe.js', { body: readFileSync('node_modules/axe-core/axe.min.js') });
    await open(VERSION_1_LINK);
    await browser.evaluate(
      () =>
        new Promise((onload) =>
          document.head.append(
            Object.assign(document.createElement('script'), { src: '/axe.js', onload: () => onload() }),
          ),
        ),
    );
    await user.click('All attributes');
    assert.deepEqual(await browser.evaluate(violations), []);
    await user.click('planet.svg');
    await user.enter('#set-x-offset', 'far');
    assert.deepEqual(await browser.evaluate(violations), []);
    await user.drop(dog, file('depth.png', plainPng(60, 60, [9, 9, 9])));
    await user.click('Show map');
    assert.deepEqual(await browser.evaluate(violations), []);
    await user.click('Story');
    assert.deepEqual(await browser.evaluate(violations), []);
    await user.click('Designs');
    await user.find('.designs li');
    assert.deepEqual(await browser.evaluate(violations), []);
  });

  it(
    'works by touch on a phone, with the preview in view',
    skipUnless(browser.name === 'chromium', 'no touch'),
    async () => {
      await open();
      await browser.page.setViewport({ width: 390, height: 844, isMobile: true, hasTouch: true });
      const { touchscreen } = browser.page;
      await user.stackBox();
      const [x, y] = await user.find('.handle');
      // The times make it a flick however busy the machine is, and a flick must not use up the next tap.
      const startSeconds = Date.now() / 1000;
      for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchEnd'].entries()) {
        const touchPoints = type === 'touchEnd' ? [] : [{ x, y: y + 25 * step }];
        await browser.devtools('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: startSeconds + 0.008 * step,
        });
      }
      await becomes(user.layers, [VALLEY[1], VALLEY[0], ...VALLEY.slice(2)]);

      await touchscreen.tap(...(await user.find('Settings')));
      await touchscreen.tap(...(await user.find('#set-height-slider')));
      await comesToMatch(user.code, /height: 4[6-9]0px/);
      const view = await browser.evaluate(() => [
        scrollY > 100,
        document.querySelector('.stage').getBoundingClientRect().top,
      ]);
      assert.deepEqual(view, [true, 0]);
    },
  );
});
