// Every example on the site is copied into an empty page on another origin, and downloaded and opened from disk.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { eventually, inEachBrowser, isChromium, serve, WATCHER } from '../support/e2e.mjs';
import { DEMO_PAGES, MANUAL_PAGES, useSite } from '../support/site.mjs';

const site = useSite();
const scratch = mkdtempSync(join(tmpdir(), 'xl-examples-'));
const elsewhere = await serve(scratch);
after(() => {
  elsewhere.close();
  rmSync(scratch, { recursive: true });
});

function hasExamples(page) {
  const markdown = page.replace('manual/', 'docs/').replace('docs/index', 'README').replace(/html$/, 'md');
  const source = readFileSync(DEMO_PAGES.includes(page) ? `demo/${page}` : markdown, 'utf8');
  return /<demo-example|data-recipe/.test(source.replace(/`.*`/g, '')) || /^```html( page| scroll)?$/m.test(source);
}

/** What is wrong with the page, once everything in it has loaded. */
async function faults() {
  const all = [...document.body.querySelectorAll('*')];
  const loaders = all.filter((each) => each.matches('xl-photo, :is(xl-scene, xl-material):is([src], [base])'));
  for (const each of [...loaders, ...document.images]) each.loading = 'eager';
  await new Promise(requestAnimationFrame);
  const named = (elements, fault) => elements.map((each) => `${each.outerHTML.slice(0, 80)} ${fault}`);
  return [
    ...window.problems,
    ...named(
      all.filter((each) => !each.matches(':defined')),
      'is not defined',
    ),
    ...named(
      [...document.images].filter((image) => image.naturalWidth === 0),
      'is broken',
    ),
    ...named(
      [...document.querySelectorAll('video')].filter((video) => video.readyState === 0),
      'is broken',
    ),
    ...named(
      loaders.filter((each) => !window.loaded.has(each)),
      'has not loaded',
    ),
    ...(document.querySelector('script[src]') ? [] : ['there is no script']),
  ];
}

/** The colour, font and size of each piece of text. */
function textStyles(root) {
  const hasText = (each) => [...each.childNodes].some((node) => node.nodeType === node.TEXT_NODE && node.data.trim());
  return [...root.querySelectorAll(':not(style, script, xl-sensor-button)')].filter(hasText).map((each) => {
    const { color, fontFamily, fontSize, fontWeight } = getComputedStyle(each);
    return `${each.localName}: ${color} ${fontWeight} ${fontSize} ${fontFamily}`;
  });
}

inEachBrowser(
  'an example',
  (browser) => {
    let tab;
    let failedRequests;
    before(async () => {
      await browser.open(site.url('art/logo.svg'));
      const context = browser.page.browserContext();
      await context.overridePermissions(site.server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      tab = await context.newPage();
      await tab.setViewport(browser.page.viewport());
      await tab.evaluateOnNewDocument(
        `${WATCHER}; loaded = new Set(); addEventListener('xl-load', ({ target }) => loaded.add(target))`,
      );
      tab.on('response', (response) => response.status() >= 400 && failedRequests.push(response.url()));
      tab.on(
        'requestfailed',
        (request) => /NOT_FOUND/.test(request.failure().errorText) && failedRequests.push(request.url()),
      );
    });

    /** Presses an example's two buttons. */
    async function take(row) {
      const [copy, download] = await row.$$('button');
      const downloadPath = mkdtempSync(join(scratch, 'download-'));
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      // From the keyboard, since a frame that is still growing moves the buttons.
      await copy.press('Enter');
      await eventually(async () => assert.equal(await copy.evaluate(({ textContent }) => textContent), 'Copied'));
      const markup = await browser.evaluate(() => navigator.clipboard.readText());
      await download.press('Enter');
      const zip = await eventually(() =>
        join(
          downloadPath,
          readdirSync(downloadPath).find((name) => name.endsWith('.zip')),
        ),
      );
      const stage = await row.evaluateHandle((each) => each.closest('demo-example')?.querySelector('.stage'));
      return { markup, zip, styles: stage.asElement() && (await stage.evaluate(textStyles)) };
    }

    function unpack(zip) {
      const files = Object.entries(unzipSync(readFileSync(zip))).map(([path, bytes]) => [
        join(dirname(zip), path),
        bytes,
      ]);
      for (const [path, bytes] of files) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, bytes);
      }
      return files.find(([path]) => path.endsWith('index.html'))[0];
    }

    async function expectToWork(url, title) {
      failedRequests = [];
      await tab.goto(url);
      await eventually(async () => assert.deepEqual([...(await tab.evaluate(faults)), ...failedRequests], [], title));
    }

    for (const page of [...DEMO_PAGES, ...MANUAL_PAGES].filter(hasExamples)) {
      it(`of ${page} works when it is pasted, and as a download`, async () => {
        await browser.open(site.url(page));
        await browser.evaluate(() => {
          // Only the buttons are needed here, and running examples would take the CPU from them.
          for (const frame of document.querySelectorAll('iframe')) frame.remove();
          for (const stage of document.querySelectorAll('.stage, #stage')) stage.style.display = 'none';
          for (const details of document.querySelectorAll('details')) details.open = true;
        });
        const examples = [];
        for (const row of await browser.page.$$('.example-buttons')) examples.push(await take(row));
        assert.ok(examples.length > 0);

        await browser.page.goto('about:blank');
        await tab.bringToFront();
        for (const { markup, zip, styles } of examples) {
          const title = markup.replace(/data:[^"']+/g, 'data:…');
          assert.doesNotMatch(title, /<style>.{40}/, 'its CSS is on one line');
          elsewhere.pages.set('/pasted.html', { body: `<!doctype html>${markup}` });
          await expectToWork(`${elsewhere.origin}/pasted.html`, title);
          if (styles) assert.deepEqual(await tab.$eval('.xl-example', textStyles), styles, title);
          await expectToWork(pathToFileURL(unpack(zip)).href, title);
        }
        await tab.goto('about:blank');
      });
    }
  },
  isChromium,
);
